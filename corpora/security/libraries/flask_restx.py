import os

from flask_restx import Namespace, Resource

items = Namespace("items")


@items.route("/<name>")
class Item(Resource):
    def put(self, name):
        os.system(name)  # finding: command-injection
        eval(items.payload["sum"])  # finding: code-injection
        return name
