"""Each function whose name starts with `bad_` raises when it is run, and each `good_` one runs clean."""

import os
import pickle
import tempfile


def need(items):
    if not items:
        raise ValueError("nothing is left")


def numbers():
    yield from (1, 2)


def bad_sum_then_list():
    doubled = (each * 2 for each in (1, 2))
    sum(doubled)
    need(list(doubled))  # finding: exhausted-iterator


def bad_second_loop():
    stream = numbers()
    for each in stream:
        print(each)
    need([-each for each in stream])  # finding: exhausted-iterator


def bad_inner_loop():
    inner = map(str, (1, 2))
    for _ in range(2):
        need(sorted(inner))  # finding: exhausted-iterator


def shares(values):
    total = sum(values)
    return [each / total for each in values]  # finding: exhausted-iterator


def bad_in_a_callee():
    need(shares(numbers()))


def bad_second_read():
    with open(__file__) as file:
        sum(1 for _ in file)
        need(file.read())  # finding: exhausted-iterator


def bad_mode():
    with open(__file__) as file:
        file.write("text")  # finding: wrong-mode


def good_after_a_break():
    stream = numbers()
    for each in stream:
        if each:
            break
    need(list(stream))


def good_made_again():
    for _ in range(2):
        stream = numbers()
        need(list(stream))


def good_rewound():
    with open(__file__) as file:
        file.read()
        file.seek(0)
        need(file.read())


class Report:
    def __init__(self):
        self.rows = (each for each in (1, 2))

    def total(self):
        return sum(self.rows)

    def listed(self):
        return list(self.rows)

    def twice(self):
        sum(self.rows)
        need(list(self.rows))  # finding: exhausted-iterator


def bad_in_an_attribute():
    Report().twice()


def bad_through_two_methods():
    report = Report()
    report.total()
    need(report.listed())  # finding: exhausted-iterator


def good_with_two_objects():
    Report().total()
    need(Report().listed())


def bad_content():
    with open(os.devnull, "w") as file:
        pickle.dump(1, file)  # finding: wrong-mode


def bad_text_in_a_temporary_file():
    with tempfile.TemporaryFile() as file:
        file.write("text")  # finding: wrong-mode
