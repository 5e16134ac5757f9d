import pymongo
from flask import request

from .records import User

users = pymongo.MongoClient().shop.users


def find():
    body = request.get_json()
    users.find_one({"name": body["name"]})  # finding: nosql-injection
    users.find_one({"name": {"$eq": body["name"]}})
    users.find_one({"name": str(body["name"])})
    users.find_one({"name": request.args["name"]})
    users.find(body)  # finding: nosql-injection
    users.find({"$where": f"this.name == '{request.args['name']}'"})  # finding: nosql-injection
    if isinstance(body["name"], str):
        users.find_one({"name": body["name"]})


def change(user):
    User(**request.json)  # finding: mass-assignment
    User.objects.filter(id=1).update(**request.form.to_dict())  # finding: mass-assignment
    User(age=request.json["age"])
    for field, value in request.json.items():
        setattr(user, field, value)  # finding: mass-assignment
        if field in ("age", "city"):
            setattr(user, field, value)
