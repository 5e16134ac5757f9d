"""Where the three analyses differ."""


class A: ...


class B: ...


class Box:
    def put(self, value):
        self.value = value

    def put_through(self, value):
        self.put(value)


def identity(value):
    return value


def repacked(value):
    box = [value]
    return box[0]


def twice_removed(value):
    return repacked(value)


def new_box():
    return Box()


same_a = identity(A())  # same_a: A
same_b = identity(B())
a = repacked(A())  # a: A, B; 1-call-site a: A
b = repacked(B())
far_a = twice_removed(A())  # 1-call-site far_a: A, B; 2-call-site far_a: A
far_b = twice_removed(B())

one, other = new_box(), new_box()
one.tag, other.tag = A(), B()
tag = one.tag  # tag: A, B; 1-call-site tag: A

left, right = Box(), Box()
left.put_through(A())
right.put_through(B())
stored = left.value  # stored: A, B; 1-call-site stored: A, B; 1-object stored: A


def unified(flag):
    first, second = A(), B()
    either = first if flag else second
    alone = first  # alone: A; steensgaard alone: A, B
    apart = Box()  # steensgaard apart: Box
    return either, alone, apart


unified(True)
