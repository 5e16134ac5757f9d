"""Keys, positions and the methods of the standard containers."""

import collections
import itertools


class A: ...


class B: ...


class C: ...


pair = (A(), B())
left, right = pair  # right: B
table = {"a": A(), "b": B()}
KEY = "b"
by_literal = table["a"]  # by_literal: A
by_constant = table[KEY]  # by_constant: B
by_unknown = table["ab".strip("b")]  # by_unknown: A, B
by_method = table.get("a", C())  # by_method: A, C
merged = {**table, "c": C()}["b"]  # merged: B
copied = dict(table, c=C())["c"]  # copied: C
for key, value in table.items():  # key: str; value: A, B
    pass

row = [A(), B(), C()]
sliced = row[1:][0]  # sliced: B
head, *rest = row  # head: A
third = rest[1]  # third: C

moving = [A(), B()]
moving.reverse()
moved = moving[0]  # moved: A, B

apples, bananas = [], []
apples.append(A())
add = bananas.append
add(B())
apple = apples.pop()  # apple: A
banana = max(bananas)  # banana: B
joined = (apples + bananas)[0]  # joined: A, B
for index, (one, other) in enumerate(zip([A()], {C()}, strict=True)):  # index: int; one: A; other: C
    pass
chained = next(itertools.chain([A()], [C()]))  # chained: A, C

groups = collections.defaultdict(list)
groups["x"].append(A())
grouped = groups["x"][0]  # grouped: A
queue = collections.deque([B()])
queued = queue.popleft()  # queued: B
cache = {}
cached = cache.setdefault("k", C())  # cached: C


class Registry(dict):
    def __setitem__(self, key, value):
        super().__setitem__(key, value)


registry = Registry()
registry["a"] = A()  # calls: Registry.__setitem__
registered = registry["a"]  # registered: A

match {"kind": pair, "more": C()}:
    case {"kind": (A() as matched, *others), **more}:  # matched: A
        remaining = others[0]  # remaining: B
        extra = more["more"]  # extra: C
