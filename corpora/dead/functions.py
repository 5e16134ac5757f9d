import functools
import threading


def main():
    first()
    threading.Thread(target=in_background).start()
    HANDLERS["save"]()
    retry()


def first():
    def nested():
        return second()

    def nested_and_unused():  # finding: unreachable-function
        return only_from_nested()

    return nested()


def second(key=lambda: from_lambda()): ...
def from_lambda(): ...
def in_background(): ...
def on_save(): ...
def on_load(): ...
def fallback(): ...
def retry(action=fallback): ...
def only_from_nested(): ...  # finding: unreachable-function


def unused():  # finding: unreachable-function
    def inside_dead_code(): ...

    return only_from_unused(), inside_dead_code


def only_from_unused(): ...  # finding: unreachable-function


def ping():  # finding: unreachable-function
    pong()


def pong():  # finding: unreachable-function
    ping()


@functools.lru_cache(maxsize=1)
def cached_and_unused(): ...  # finding: unreachable-function


async def never_awaited(): ...  # finding: unreachable-function


HANDLERS = {"save": on_save, "load": on_load}

if __name__ == "__main__":
    main()
