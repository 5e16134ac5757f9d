import enum
from typing import Literal


class Status(enum.Enum):
    OPEN = "open"


class Label(enum.StrEnum):
    OPEN = "open"


class Queue:
    def is_empty(self):
        return True

    def size(self):
        return 0


def settled(status: Status, mode: Literal["r", "w"], queue: Queue):
    if input() == 5:  # finding: pointless-test
        pass
    if status == "open":  # finding: pointless-test
        pass
    if mode == "a":  # finding: pointless-test
        pass
    if queue.is_empty:  # finding: pointless-test
        pass
    return queue.size == 0  # finding: pointless-test


def open_questions(label: Label, mode: Literal["r", "w"], queue: Queue, data: str | int):
    if label == "open" or mode == "r" or queue.is_empty() or data == 1:
        pass
