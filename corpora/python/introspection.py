"""Objects and classes that are taken apart, copied or put together while the program runs."""

import enum
import sys


class Bolt:
    def turn(self): ...


class Nut(Bolt): ...


class Box:
    def __init__(self):
        self.content = Nut()

    def updated(self):
        clone = object.__new__(Box)
        clone.__dict__.update(self.__dict__)
        return clone

    def replaced(self):
        clone = object.__new__(Box)
        clone.__dict__ = self.__dict__.copy()
        return clone


updated = Box().updated().content  # updated: Nut
replaced = Box().replaced().content  # replaced: Nut
for shown in vars(Box()).values():  # shown: Nut
    shown.turn()

for parent in Nut.__bases__:  # parent: class Bolt
    parent()
kinds = [kind for kind in Nut.__mro__ if kind is not object]  # kind: class Nut, class Bolt


class Declarative(type):
    def __new__(cls, name, bases, namespace):
        for field in list(namespace.values()):
            if isinstance(field, Bolt):
                field.turn()  # calls: Bolt.turn
        namespace["added"] = Nut()
        return super().__new__(cls, name, bases, namespace)


class Form(metaclass=Declarative):
    size = Bolt()


added = Form.added  # added: Nut


class Proxy:
    def __init__(self):
        object.__setattr__(self, "target", Bolt())

    def __getattr__(self, name):
        return getattr(object.__getattribute__(self, "target"), name)


Proxy().turn()  # calls: Proxy.__init__, Proxy.__getattr__, Bolt.turn
sys.modules[__name__].Box()  # calls: Box.__init__


def loosen():
    return Bolt()


type("Made", (Nut,), {"loosen": staticmethod(loosen)}).loosen()  # calls: loosen


def sizes():
    class Size(enum.Enum):
        SMALL = enum.auto()

        @classmethod
        def _missing_(cls, value):
            return cls.SMALL

    Size(9)  # calls: sizes.Size._missing_
    return list(Size.__members__.values())


size = sizes()[0]  # size: sizes.Size


class Visitor:
    def visit(self, kind):
        return getattr(self, "on_" + kind)()  # calls: ignore


def ignore(self): ...


for suffix in str.split("bolt nut"):
    setattr(Visitor, "on_" + suffix, ignore)
Visitor().visit("bolt")
Visitor().on_nut()  # calls: ignore
