"""The one exception that means "could not do the job", as opposed to a bug in this package."""


class AnalyzerError(Exception):
    """A failure whose text, shown as it is, tells the user where it happened and why."""


def a_type_of(value: object) -> str:
    """For a message about a value of the wrong type: `a list`, `an int` or `None`."""
    name = type(value).__name__
    return "None" if value is None else f"{'an' if name[0].lower() in 'aeio' else 'a'} {name}"
