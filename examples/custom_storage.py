"""Storage of your own: a symmetric relation that keeps each pair once."""

from analyzer import Program, check_storage


class Undirected:
    def __init__(self):
        self.pairs = set()

    def insert(self, rows):
        new = {tuple(sorted(row)) for row in rows} - self.pairs
        self.pairs |= new
        # The law: the mirror images hold now too, so they belong in the delta.
        return new | {pair[::-1] for pair in new}

    def look_up(self, pattern):
        return [row for row in self if all(wanted in (..., value) for wanted, value in zip(pattern, row, strict=True))]

    def support(self, row):
        return [row[::-1]]

    def __iter__(self):
        return iter(self.pairs | {pair[::-1] for pair in self.pairs})

    def __len__(self):
        return sum(1 if a == b else 2 for a, b in self.pairs)


check_storage(Undirected, [("a", "b"), ("b", "a"), ("c", "c")], expected=[("a", "b"), ("b", "a"), ("c", "c")])

program = Program(
    """
    .decl knows(one: symbol, other: symbol) storage = undirected
    .decl heard(person: symbol)
    heard("cy").
    heard(other) :- heard(one), knows(one, other).
    """,
    storage={"undirected": Undirected},
)
result = program.run({"knows": [("ann", "bob"), ("bob", "cy")]})
print(list(result["heard"]))  # => [('ann',), ('bob',), ('cy',)]
print(result.explain("heard", "ann", lineage=True))
# => heard("cy").
# => knows("ann", "bob").
# => knows("bob", "cy").
