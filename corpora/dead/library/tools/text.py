from tools._impl import used


def public():
    used()


def _private(): ...  # finding: unreachable-function
