"""How arguments find their parameters."""


class A: ...


class B: ...


class C: ...


def plain(
    first,  # first: A
    /,
    second,  # second: B
    *,
    third=C,  # third: class C
    fourth=None,  # fourth: A
):
    return first


def collecting(head, *rest, **options):
    one = rest[0]  # one: B
    two = rest[1]  # two: C
    colour = options["colour"]  # colour: A
    size = options.get("size")  # size: B, None
    return one, two, colour, size


def forwarding(*args, **options):
    return target(*args, **options)  # calls: target


def target(
    left,  # left: A
    right,  # right: B
    extra=None,  # extra: C, None
):
    return right


def unpacking(
    one,  # one: A, B
    two,  # two: A, B
):
    return one


def on_save(): ...


def on_load(): ...


def pick(one, other):
    return one or other


plain(A(), second=B(), fourth=A())
collecting(A(), B(), C(), colour=A(), size=B())
result = forwarding(A(), B(), extra=C())  # result: B
unpacking(*(each for each in [A(), B()]))
handler = pick(on_save, on_load)
handler()  # calls: on_save, on_load
(lambda callback: callback())(on_load)  # calls: <lambda1>, on_load
