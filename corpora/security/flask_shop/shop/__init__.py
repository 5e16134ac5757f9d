from flask import Flask, g, request

from . import pages, views


def create_app():
    app = Flask(__name__)
    app.register_blueprint(views.shop)
    pages.register(app)

    @app.before_request
    def choose_theme():
        g.theme = request.cookies.get("theme", "light")

    @app.errorhandler(404)
    def not_found(error):
        return f"<p>Nothing at {request.path}</p>", 404  # finding: xss

    return app
