"""Format strings, and the arguments that they get."""

import datetime
import logging

GREETING = "Hello {name}, {count} new"
PAIR = "%s=%s"


def fails_with_too_few():
    "%s owes %.2f" % ("ann",)  # finding: wrong-format


def fails_with_one_for_two():
    "%s of %s" % "ann"  # finding: wrong-format


def fails_with_a_named_format():
    PAIR % (1, 2, 3)  # finding: wrong-format


def fails_with_a_tuple_for_one():
    point = (1, 2)
    "at %s" % point  # finding: wrong-format


def fails_with_a_missing_key():
    "%(user)s" % {"name": "ann"}  # finding: wrong-format


def fails_with_a_missing_name():
    GREETING.format(name="ann")  # finding: wrong-format


def fails_with_a_missing_position():
    "{} and {}".format(1)  # finding: wrong-format


def fails_when_malformed():
    "%d%" % 5  # finding: wrong-format


def fails_with_text_for_a_number():
    "%d items" % "3"  # finding: wrong-format


def fails_in_an_f_string():
    price = "1.5"
    return f"{price:.2f}"  # finding: wrong-format


def fails_with_a_float_for_an_integer():
    "{:d}".format(1.5)  # finding: wrong-format


def works_with_what_fits():
    pair, names, price = (1, 2), {"a": 1}, "1.5"
    PAIR % pair, "%s %s" % (*pair,), "%(a)s" % names, "%*d%%" % (3, 1), "%s" % [1, 2], "%d" % 1.5, "%s" % {"a": 1}
    "{0}{0.real}{{}}".format(1, "spare"), "{:{}}".format(1, 3), GREETING.format(**{"name": 1, "count": 2})
    f"{price:>8} {price!r:5} {datetime.date.today():%d} {True:d} {1:.2f}", "%(a(b))s" % {"a(b)": 1}
    logging.getLogger().debug("100%"), logging.getLogger().debug("%(a)s", names)


def works_where_the_message_implies_a_limit(seconds: float | None = 2.5):
    return f"stopped after {seconds:g} s"
