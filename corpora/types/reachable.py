"""Each `works_` function has a failing type that cannot arrive, and each `fails_` function a twin where it can."""

import functools
import math
import operator
import re
import typing

if typing.TYPE_CHECKING:
    from typing_extensions import Protocol
else:
    Protocol = object


def works_after_tests_of_a_group(a: str | None = "a", b: str | None = "b"):
    if None not in (a, b):
        print(a.upper(), b.upper())
    if all([a, b]):
        print(a.upper(), b.upper())
    if all(isinstance(each, str) for each in (a, b)):
        print(a.upper(), b.upper())
    if not any(not each for each in (a, b)):
        print(a.upper(), b.upper())
    both = (a, b)
    if any(each is None for each in both):
        return
    print(a.upper(), b.upper())


def fails_outside_the_group(a: str | None = "a", b: str | None = None):
    if None not in (a, "b"):
        b.upper()  # finding: none-use


def fails_where_one_of_the_group_is_enough(a: str | None = "a", b: str | None = None):
    if any(each is not None for each in (a, b)):
        b.upper()  # finding: none-use


def cells() -> list[str | None]:
    return ["a", None]


def works_after_a_test_of_all_items():
    row = cells()
    if None in row:
        return []
    return [cell.strip() for cell in row]  # finding: unchecked-none


def fails_where_the_test_of_all_items_is_passed_by():
    row = cells()
    if None not in row:
        print("full")
    return [cell.strip() for cell in row]  # finding: none-use


def works_after_loops_that_run():
    last = None
    for turn in range(3):
        last = str(turn)
    best, lowest = None, math.inf
    for word in ["one", "three"]:
        if len(word) < lowest:
            best, lowest = word, len(word)
    longest = None
    for word in "a bc".split(" "):
        if longest is None or len(word) > len(longest):
            longest = word
    last.upper()  # finding: unchecked-none
    best.upper()  # finding: unchecked-none
    longest.upper()  # finding: unchecked-none


def fails_after_a_loop_that_may_not_run(words=()):
    last = None
    for word in words:
        last = str(word)
    return last.upper()  # finding: none-use


def fails_after_a_search():
    found = None
    for word in ("one", "two"):
        if len(word) > 3:
            found = word
    return found.upper()  # finding: none-use


def fails_in_the_first_turn():
    previous = None
    for word in ("one", "two"):
        previous.upper()  # finding: none-use
        previous = word


def works_in_a_handler_that_never_sees_none():
    word = "x"
    try:
        int(word)
        word = None
    except ValueError:
        word.upper()  # finding: unchecked-none


def fails_in_a_handler_that_sees_none():
    word = "x"
    try:
        word = None
        int("x")
    except ValueError:
        word.upper()  # finding: none-use


def trimmed(text: str | None = None) -> str | None:
    if text is None:
        return None
    return text.strip()


def first_word(text: str | None) -> str | None:
    if text is None or not text.split():
        return None
    return text.split()[0]


def works_where_none_is_only_handed_back():
    return trimmed(" a").upper()  # finding: unchecked-none


def fails_where_none_is_handed_back():
    return trimmed().upper()  # finding: none-use


def fails_where_none_has_another_cause():
    return first_word(" ").upper()  # finding: none-use


put = object.__setattr__


class Point:
    def __init__(self):
        put(self, "across", 1)


class Bound:
    def __init__(self):
        functools.partial(setattr, self)("height", 1)


class Slotted:
    __slots__ = ("depth",)

    def __init__(self):
        vars(Slotted)["depth"].__set__(self, 1)


def works_with_attributes_that_are_set_indirectly():
    return Point().across, Bound().height, Slotted().depth


def fails_on_an_attribute_that_no_setter_names():
    return Point().down  # finding: missing-attribute


def works_with_a_namespace_that_exec_fills():
    scope = {"getter": operator.itemgetter}
    exec("Pair = tuple", scope)
    left, right = scope["Pair"]((1, 2))
    return left, right


def works_with_an_empty_entry_among_others():
    page = {"title": "", "rows": []}
    return [row.name for row in page["rows"]]


def fails_where_no_entry_would_do():
    page = {"title": "a", "rows": ["b"]}
    return [row.name for row in page["rows"]]  # finding: missing-attribute


class Sized(Protocol):
    def __len__(self) -> int: ...


def measure(thing: Sized) -> int:
    return len(thing)


def works_with_a_protocol_that_has_a_stand_in():
    return measure([1])


MARGIN = re.compile(r"\s*#?")


def works_with_patterns_that_match_anything():
    re.match(r"^([ \t]*)", "a").group(1)  # finding: unchecked-none
    MARGIN.match("a").end()  # finding: unchecked-none


def fails_with_a_pattern_that_needs_a_character():
    re.match(r"\s*\*", "a").end()  # finding: none-use


def fails_with_a_pattern_that_must_reach_the_end():
    re.match(r"\s*$", "a").end()  # finding: none-use
