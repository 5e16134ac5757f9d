"""Loads, validates and dumps records with marshmallow."""

import enum

from marshmallow import EXCLUDE, Schema, ValidationError, fields, post_load, pre_dump, validate, validates_schema


class Kind(enum.Enum):
    BOOK = 1
    FILM = 2


class Author(Schema):
    name = fields.Str(required=True, validate=validate.Length(min=1, max=20))
    email = fields.Email()
    site = fields.Url(allow_none=True)


class Work(Schema):
    class Meta:
        unknown = EXCLUDE

    id = fields.UUID()
    kind = fields.Enum(Kind)
    year = fields.Int(validate=[validate.Range(1400, 2100), validate.NoneOf([1900])])
    price = fields.Decimal(places=2, as_string=True)
    rating = fields.Float(load_default=0.0)
    is_out = fields.Bool(data_key="out")
    added = fields.DateTime()
    day = fields.Date()
    length = fields.TimeDelta()
    author = fields.Nested(Author)
    editors = fields.List(fields.Pluck(Author, "name"))
    tags = fields.Dict(keys=fields.Str(validate=validate.Regexp("[a-z]+")), values=fields.Int())
    size = fields.Tuple((fields.Int(), fields.Str(validate=validate.OneOf(["cm", "in"]))))
    label = fields.Method("make_label", dump_only=True)

    def make_label(self, work):
        return str(work["year"])

    @validates_schema
    def check(self, data, **_):
        if data.get("rating", 0) < 0:
            raise ValidationError("negative", "rating")

    @post_load
    @pre_dump
    def keep(self, data, **_):
        return data


GOOD = {
    "id": "12345678-1234-5678-1234-567812345678",
    "kind": "BOOK",
    "year": 1999,
    "price": "3.5",
    "out": "yes",
    "added": "2020-01-02T03:04:05+00:00",
    "day": "2020-01-02",
    "length": 90,
    "author": {"name": "A", "email": "a@example.com", "site": "https://example.com"},
    "editors": ["B"],
    "tags": {"new": 1},
    "size": [3, "cm"],
}
works = Work(many=True).load([GOOD, GOOD])
print(Work(many=True).dumps(works), Work(only=("year", "author.name")).dump(works[0]))
print(Work().validate({key: [None] for key in GOOD}), Work().validate(GOOD | {"year": 1, "rating": -1}, partial=True))
print(Schema.from_dict({"n": fields.Int()})().loads('{"n": 1}'))
