"""CSV and JSON files as relations, with inferred columns, in a session whose rules change."""

from pathlib import Path

from analyzer import Session

DATA = Path(__file__).parent / "data"

session = Session()
session.load("flight", DATA / "flights.csv")
session.load("city", DATA / "cities.json")
print(session["flight"].columns)  # => {'from': 'symbol', 'to': 'symbol', 'km': 'number'}
print(list(session["city"].columns))  # => ['name', 'country_code', 'country_euro']

session.define("""
    leg(a, b) :- flight(from: a, to: b).
    route(a, b) :- leg(a, b).
    route(a, c) :- route(a, b), leg(b, c).
""")
question = 'route(start, end), city(name: end, country_euro: "true")'
print(list(session.query(question, start="Oslo")))  # => [('Berlin',), ('Rome',)]

outdated = session.define("leg(a, b) :- flight(a, b, km), km < 1000.")
print(sorted(outdated))  # => ['leg', 'route']
print(list(session.query(question, start="Oslo")))  # => [('Berlin',)]
