"""Rules as Python values: functions from relations to relations."""

from analyzer import Program
from analyzer.builder import Relation, variables

x, y, z = variables("x y z")


def closure(step):
    path = Relation(f"{step.name}_plus", step.columns)
    return path.define(
        path(x, y).when(step(x, y)),
        path(x, z).when(path(x, y), step(y, z)),
    )


def avoiding(step, node):
    rest = Relation(f"{step.name}_avoiding", step.columns)
    return rest.define(rest(x, y).when(step(x, y), x != node, y != node))


road = Relation("road", {"start": str, "end": str})
route, detour = closure(road), closure(avoiding(road, 'the "old" bridge'))

result = Program([route, detour]).run({road: [("a", 'the "old" bridge'), ('the "old" bridge', "c"), ("c", "d")]})
print(("a", "d") in result[route])  # => True
print(list(result[detour]))  # => [('c', 'd')]
