"""Ordinary use of Flask, through its test client."""

import flask
from flask.views import MethodView

app = flask.Flask("shop")
app.config.from_mapping(SECRET_KEY="for the workload", TESTING=True)  # analyze: ignore[hardcoded-secret]
orders = flask.Blueprint("orders", "shop", url_prefix="/orders")


@orders.get("/<int:number>")
def order(number):
    flask.session["last"] = (number, b"raw")
    flask.flash("seen")
    return flask.jsonify(number=number, link=flask.url_for("orders.order", number=number))


class Basket(MethodView):
    def get(self):
        return flask.render_template_string("{{ get_flashed_messages() }} {{ g.user }}")

    def post(self):
        return flask.request.get_json(), 201, {"X-Kind": "basket"}


@app.before_request
def sign_in():
    flask.g.user = "ann"


@app.after_request
def stamp(response):
    return response


@app.errorhandler(404)
def not_found(error):
    return flask.redirect(flask.url_for("basket"))


@app.cli.command("hello")
def hello():
    print(flask.current_app.name)


app.add_url_rule("/basket", view_func=Basket.as_view("basket"))
app.register_blueprint(orders)
with app.test_client() as client:
    client.get("/orders/7").get_json()
    client.get("/basket")
    client.post("/basket", json={"tea": 2})
    client.get("/nowhere", follow_redirects=True)
    client.options("/basket")
    with client.session_transaction() as session:
        session.get("last")
app.test_cli_runner().invoke(args=["hello"], catch_exceptions=False)
