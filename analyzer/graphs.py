"""Reach, cycles and orderings in a graph. Nothing recurses, so a long chain is fine."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

_Node = TypeVar("_Node")


def reachable(starts: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]) -> set[_Node]:
    """The starts are among them."""
    reached = set(starts)
    pending = list(reached)
    while pending:
        for node in successors(pending.pop()):
            if node not in reached:
                reached.add(node)
                pending.append(node)
    return reached


def strongly_connected(graph: Mapping[str, Iterable[str]]) -> list[tuple[str, ...]]:
    """Tarjan's components, each after those that it has edges to. Every successor must be a key."""
    groups: list[tuple[str, ...]] = []
    lowest: dict[str, int] = {}
    unassigned: list[str] = []
    for root in graph:
        if root in lowest:
            continue
        lowest[root] = 0
        unassigned.append(root)
        path = [(root, iter(graph[root]), 0)]
        while path:
            node, successors, position = path[-1]
            for successor in successors:
                if successor not in lowest:
                    lowest[successor] = len(unassigned)
                    path.append((successor, iter(graph[successor]), len(unassigned)))
                    unassigned.append(successor)
                    break
                lowest[node] = min(lowest[node], lowest[successor])
            else:
                path.pop()
                if lowest[node] == position:
                    groups.append(tuple(unassigned[position:]))
                    lowest.update(dict.fromkeys(groups[-1], len(graph)))
                    del unassigned[position:]
                else:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[node])
    return groups


def is_cycle(group: tuple[str, ...], graph: Mapping[str, Iterable[str]]) -> bool:
    return len(group) > 1 or group[0] in graph[group[0]]


def shortest_path(graph: Mapping[str, Iterable[str]], start: str, goal: str) -> list[str]:
    """The nodes from `start` to `goal`, both included. There must be such a path."""
    previous = {start: start}
    queue = deque([start])
    while goal not in previous:
        node = queue.popleft()
        for successor in graph[node]:
            if successor not in previous:
                previous[successor] = node
                queue.append(successor)
    path = [goal]
    while path[-1] != start:
        path.append(previous[path[-1]])
    return path[::-1]
