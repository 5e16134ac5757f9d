from flask import request
from flask.views import MethodView


class Page(MethodView):
    def get(self, title):
        with open(f"pages/{title}") as file:  # finding: path-traversal
            return file.read()

    def post(self, title):
        return self.preview(request.form["text"])  # finding: xss

    def preview(self, text):
        return f"<article>{text}</article>"


def register(app):
    app.add_url_rule("/pages/<path:title>", view_func=Page.as_view("page"))

    @app.route("/about")
    def about():
        return "About " + request.args["what"]  # finding: xss
