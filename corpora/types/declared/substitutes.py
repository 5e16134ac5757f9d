from typing import Final, Protocol, override

LIMIT: Final = 1
LIMIT = 2  # finding: read-only


class Closer(Protocol):
    def close(self, force: bool) -> int: ...


class Door:
    def close(self, force: bool, quietly: bool = False) -> bool:
        return True


class Lid:
    def close(self) -> int:
        return 1


class Tap:
    def close(self, force: bool) -> str:
        return ""


class Wall:
    pass


def shut(closer: Closer):
    closer.open()  # finding: missing-attribute


def protocols():
    shut(Door())
    shut(Lid())  # finding: argument-type
    shut(Tap())  # finding: argument-type
    shut(Wall())  # finding: argument-type


class Job:
    def __init__(self) -> None: ...

    def run(self, size: int) -> int:
        return size

    def name(self) -> str:
        return ""

    def feed(self, value: int | str) -> None: ...

    async def wait(self) -> int:
        return 1


class Careless(Job):
    def run(self) -> int:  # finding: incompatible-override
        return 1

    def name(self) -> int:  # finding: incompatible-override
        return 1

    def feed(self, value: int) -> None: ...  # finding: incompatible-override

    def wait(self) -> int:  # finding: incompatible-override
        return 1

    @override
    def nmae(self) -> str:  # finding: incompatible-override
        return ""


class Careful(Job):
    def __init__(self, size: int) -> None: ...

    @override
    def run(self, amount: float, *more: int) -> bool:
        return True

    def name(self, prefix: str) -> str:  # type: ignore[override]
        return prefix


class Report:
    def render(self):
        return self.header("title")

    def header(self, title):
        return title

    def __str__(self):
        return 1  # finding: return-type


class Memo(Report):
    def header(self):  # finding: incompatible-override
        return ""


class Note(Report):
    def render(self):
        return self.header()

    def header(self):
        return ""


Memo().render(), Note().render()


class Handler[Target: Job]:
    def handle(self, target: Target, others: list[Target]) -> None: ...

    def check(self, job: Job) -> None: ...


class CarefulHandler(Handler[Careful]):
    def handle(self, target: Careful, others: list[Careful]) -> None: ...

    def check(self, job: Careful) -> None: ...  # finding: incompatible-override


class Named(Protocol):
    name: str


class Room:
    name: int


room: Named = Room()  # finding: assignment-type
