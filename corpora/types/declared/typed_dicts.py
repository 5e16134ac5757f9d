from typing import NotRequired, ReadOnly, Required, TypedDict


class Film(TypedDict):
    title: str
    year: int
    note: NotRequired[str]


class Rated(Film, total=False):
    stars: int
    source: Required[str]


class Shelf(TypedDict, total=False):
    films: list[Film]
    best: Film


def show(film: Film) -> None:
    film["year"] = "old"  # finding: assignment-type
    film["yeer"] = 1  # finding: wrong-key
    film["year"].upper()  # finding: missing-attribute
    film.get("note").upper()  # finding: none-use
    print(film.title)  # finding: missing-attribute
    print(film["name"])  # finding: wrong-key


def show_well(film: Film) -> None:
    print(film.get("note", "").upper(), film.get("title").upper(), film.get("extra"), film["stars"])
    if "note" in film:
        film.get("note").upper()
    for key, value in film.items():
        print(key, value)


def rate(film: Rated) -> None:
    show(film)


def make(film: Film) -> Shelf:
    show({"title": "a"})  # finding: wrong-key
    show({"title": "a", "year": "1"})  # finding: assignment-type
    show({"title": "a", "year": 1, "size": 2})  # finding: wrong-key
    rate({"title": "a", "year": 1, "stars": 2})  # finding: wrong-key
    Film(title="a")  # finding: wrong-arguments
    Film(title="a", year="b")  # finding: argument-type
    return {"films": [{"title": "a"}]}  # finding: wrong-key


def make_well(film: Film) -> Shelf:
    show(Film(title="a", year=1))
    show(Film({"title": "a", "year": 1}))
    show({**film, "year": 2})
    rate({"title": "a", "year": 1, "source": "b"})
    later = {"title": "a"}
    later["year"] = 1
    show(later)
    return {}


Headers = TypedDict("Headers", {"content-type": str, "length": int}, total=False)


def send(headers: Headers):
    send({"length": 1})
    send({"length": "long"})  # finding: assignment-type
    return headers["content_type"]  # finding: wrong-key


class Ticket(TypedDict):
    number: ReadOnly[int]


def renumber():
    ticket: Ticket
    ticket = {"number": 1}
    ticket["number"] = 2  # finding: read-only
