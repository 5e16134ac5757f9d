"""Ordinary use of Flask, through its test client."""

import datetime

import flask
from flask.views import MethodView

app = flask.Flask(__name__)
app.config.from_mapping(SECRET_KEY="not a secret")
app.logger.disabled = True
shop = flask.Blueprint("shop", __name__, url_prefix="/shop")


@shop.before_request
def load_user():
    flask.g.user = flask.session.get("user", "nobody")


@shop.get("/<int:id>")
def item(id):
    if not id:
        flask.abort(404)
    flask.flash("seen")
    return flask.render_template_string("{{ g.user }} {{ url_for('.item', id=2) }} {{ get_flashed_messages() }}")


class Login(MethodView):
    def post(self):
        flask.session.update(user=flask.request.json["name"], cart=[(1, b"x")], since=datetime.datetime.now())
        flask.session.permanent = True
        return flask.redirect(flask.url_for("shop.item", id=1))


@app.errorhandler(404)
def missing(error):
    return flask.jsonify(error=str(error), day=datetime.date.today()), 404


@app.route("/fail")
def fail():
    raise ValueError


@app.route("/stream")
def stream():
    flask.after_this_request(lambda response: response)
    return flask.stream_with_context(iter(["a", "b"]))


@app.cli.command("count")
def count():
    print(flask.current_app.name)


app.teardown_appcontext(lambda error: None)
app.add_url_rule("/login", view_func=Login.as_view("login"))
app.register_blueprint(shop)
with app.test_client() as client:
    print(client.post("/login", json={"name": "ann"}, follow_redirects=True).text)
    for target in ("/shop/0", "/fail", "/stream", "/static/none.css"):
        print(client.get(target).data, client.options(target).allow)
    with client.session_transaction() as session:
        session.clear()
with app.test_request_context("/shop/1?a=b"):
    print(flask.request.blueprint, flask.make_response({"a": 1}, 201), flask.json.loads("[1]"))
print(app.test_cli_runner().invoke(args=["count"]).output)
