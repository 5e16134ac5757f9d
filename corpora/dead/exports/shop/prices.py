__all__ = ["net"]


def net(): ...
def gross(): ...  # finding: unreachable-function
