import os

from flask_restful import Api, Resource


class Item(Resource):
    def get(self, name, size):
        os.system(f"show {size}")
        os.system(name)  # finding: command-injection
        return name


Api().add_resource(Item, "/items/<name>/<int:size>")
