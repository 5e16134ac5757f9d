"""Inheritance, binding, descriptors and the making of classes."""

import functools


class Item: ...


class Other: ...


class Root:
    def walk(self): ...

    def name(self): ...


class Left(Root):
    def walk(self):
        super().walk()  # calls: Right.walk, Root.walk


class Right(Root):
    def walk(self):
        super().walk()  # calls: Root.walk

    def name(self): ...


class Diamond(Left, Right): ...


Diamond().walk()  # calls: Left.walk
Diamond().name()  # calls: Right.name
Left().walk()


# C3 gives Z, K1, K2, K3, D, A, B, C, E here, unlike any depth-first order.
class A:
    def de(self): ...


class B:
    def be(self): ...


class C:
    def ce(self): ...


class D:
    def de(self): ...


class E:
    def be(self): ...

    def ce(self): ...


class K1(A, B, C): ...


class K2(D, B, E): ...


class K3(D, A): ...


class Z(K1, K2, K3): ...


Z().de(), Z().be(), Z().ce()  # calls: D.de, B.be, C.ce


class Box:
    def __init__(self):
        self._content = None

    @property
    def content(self):
        return self._content

    @content.setter
    def content(self, value):
        self._content = value

    @content.deleter
    def content(self): ...

    @functools.cached_property
    def spare(self):
        return Other()

    @classmethod
    def make(cls):
        return cls()

    @staticmethod
    def echo(value):
        return value

    def itself(self):
        return self


class Crate(Box): ...


box = Box.make()  # box: Box
crate = Crate.make()  # crate: Crate
box.content = Item()  # calls: Box.content
spare = box.spare  # spare: Other
del box.content  # calls: Box.content
echoed = box.echo(Item())  # echoed: Item
method = box.itself  # method: method Box.itself
method()  # calls: Box.itself

one, two = Item(), Item()
one.tag, two.tag = A(), B()
tag = one.tag  # tag: A


class Lazy:
    def __init__(self, compute):
        self.compute = compute

    def __set_name__(self, owner, name): ...

    def __get__(self, instance, owner):
        return self.compute(instance)

    def __set__(self, instance, value): ...


class Report:  # calls: Lazy.__set_name__
    @Lazy
    def head(self):
        return Item()

    @Lazy
    def tail(self):
        return Other()


head = Report().head  # head: Item
tail = Report().tail  # calls: Lazy.__get__
Report().tail = None  # calls: Lazy.__set__


class Proxy:
    def __init__(self, wrapped):
        object.__setattr__(self, "wrapped", wrapped)

    def __getattr__(self, name):
        return getattr(self.wrapped, name)

    def __setattr__(self, name, value): ...


proxy = Proxy(Right())
proxy.name()  # calls: Proxy.__getattr__, Right.name
proxy.colour = 1  # calls: Proxy.__setattr__


class Meta(type):
    def __new__(cls, name, bases, namespace, **options):
        return super().__new__(cls, name, bases, namespace, **options)  # calls: Plugin.__init_subclass__

    def __call__(cls):
        return super().__call__()  # calls: Plugin.__init__

    def describe(cls): ...


class Plugin(metaclass=Meta):  # calls: Meta.__new__
    def __init__(self): ...

    def __init_subclass__(cls, kind): ...


class Loader(Plugin, kind=Item):  # calls: Meta.__new__, Plugin.__init_subclass__
    pass


loader = Loader()  # loader: Loader
Loader.describe()  # calls: Meta.describe


class Single:
    def __new__(cls):
        return super().__new__(cls)

    def __init__(self): ...


Single()  # calls: Single.__new__, Single.__init__


def base_for(kind):
    return kind


class Computed(base_for(Right)): ...


Computed().name()  # calls: Right.name
same = type(one)()  # same: Item
