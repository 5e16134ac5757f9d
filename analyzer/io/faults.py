"""Says why a field is no value of its column, in whichever format it came."""

from analyzer.datalog import core
from analyzer.engine.delimited import Problem
from analyzer.io.messages import quoted

_WANTED = {
    "number": "a number",
    "unsigned": "an unsigned number",
    "float": "a float",
    "long": "a long",
    "double": "a double",
    "unsigned long": "an unsigned number",
}
_RANGES = {
    "number": "a number is from -2147483648 to 2147483647",
    "unsigned": "an unsigned number is from 0 to 4294967295",
    "float": "a float is 0, or from 1e-45 to 3.4e38 in size",
    "long": "a long is from -9223372036854775808 to 9223372036854775807",
    "unsigned long": "an unsigned number is from 0 to 18446744073709551615",
    "double": "a double is 0, or from 5e-324 to 1.8e308 in size",
}


def field_headline(relation: str, column: core.Column, problem: Problem, field: str) -> str:
    subject = f"column `{column.name}` of `{relation}`"
    if problem.fault == "range":
        return f"{quoted(field.strip())} is out of range for {subject}: {_RANGES[column.type]}"
    if problem.fault == "record":
        return f"{subject} needs a value of type `{column.type}`, but has {quoted(field)}: expected {problem.expected}"
    return f"{subject} needs {_WANTED[column.type]}, but {f'has {quoted(field)}' if field.strip() else 'is empty'}"
