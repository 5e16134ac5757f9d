"""Each `fails_` function raises on the line of its finding, and each `works_` function runs clean."""

from __future__ import annotations

import builtins
import sys
from typing import Annotated, TypeVar

T = TypeVar("T")


def fails_on_a_misspelt_name(rows=()):
    return sum(rowz)  # finding: name-not-defined


def fails_on_a_module_that_is_not_imported():
    return json.dumps(1)  # finding: name-not-defined


def fails_on_a_misspelt_import():
    from os.path import jion  # finding: missing-attribute

    return jion


def works_with_an_import_that_may_fail():
    try:
        from os.path import joins
    except ImportError:
        joins = None
    return joins


def works_with_a_submodule():
    from xml import sax

    return sax


def works_with_a_global_that_a_function_binds():
    global late
    late = 1
    return late, __file__


def works_with_a_name_that_is_added_to_the_built_ins():
    builtins.added_by_a_sample = 1
    print(added_by_a_sample)
    del builtins.added_by_a_sample


def works_with_a_branch_for_python_2(length: Annotated[int, "metres"] = 1):
    return unicode(length) if sys.version_info[0] == 2 else str(length)


def same(value: T) -> T:
    return value


def first_or(values: list[T], fallback: T) -> T:
    return values[0] if values else fallback


def fails_on_the_result_of_a_generic_function():
    return same(1).upper()  # finding: missing-attribute


def works_with_the_results_of_generic_functions():
    return same("a").upper(), same(1).bit_length(), first_or(["a"], 0).upper()


def fails_after_a_handler():
    try:
        count = int("many")
    except ValueError:
        print("not a number")
    return count  # finding: name-not-defined


def works_after_a_handler_that_leaves():
    try:
        count = int("many")
    except ValueError:
        return 0
    return count
