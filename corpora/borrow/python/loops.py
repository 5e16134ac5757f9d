"""Each function whose name starts with `bad_` raises when it is run, and each `good_` one runs clean."""

import json
import os
from collections import deque

HANDLERS = {"a": 1, "b": 2}


class Registry:
    def __init__(self):
        self.entries = {"a": 1, "b": 2}

    def __iter__(self):
        return iter(self.entries)

    def names(self):
        for name in self.entries:
            yield name

    def forget(self, name):
        del self.entries[name]

    def put(self, name, value):
        self.entries[name] = value

    def prune(self):
        for name, value in self.entries.items():
            if value == 1:
                self.forget(name)  # finding: resized-while-iterating

    def double(self):
        for name, value in self.entries.items():
            self.put(name, value * 2)

    def subtract(self, other):
        for name in other.entries:
            self.forget(name)


class Bus:
    def __init__(self):
        self.listeners = set()

    def publish(self):
        for listener in self.listeners:
            listener.notify()  # finding: resized-while-iterating


class Once:
    def __init__(self, bus):
        self.bus = bus

    def notify(self):
        self.bus.listeners.discard(self)


def evict(table, key):
    table.pop(key)


def unregister(name):
    HANDLERS.pop(name)


def bad_delete():
    stock = {"tea": 0, "pie": 1}
    for item, count in stock.items():
        if count == 0:
            del stock[item]  # finding: resized-while-iterating


def bad_new_key():
    names = {"A": 1}
    for name in names:
        names[name.lower()] = 2  # finding: resized-while-iterating


def bad_missing_key():
    graph = {"a": ["b"]}
    for node in graph:
        for target in graph[node]:
            if target not in graph:
                graph[target] = []  # finding: resized-while-iterating


def bad_set():
    seen = {1, 2}
    for number in seen:
        seen.add(number + 10)  # finding: resized-while-iterating


def bad_alias():
    stock = {"tea": 0, "pie": 1}
    same = stock
    for item in stock:
        same.pop(item)  # finding: resized-while-iterating


def bad_callee():
    stock = {"tea": 0, "pie": 1}
    for item in stock:
        evict(stock, item)  # finding: resized-while-iterating


def bad_method():
    Registry().prune()


def bad_global():
    for name in HANDLERS:
        unregister(name)  # finding: resized-while-iterating


def bad_closure():
    stock = {"tea": 0, "pie": 1}

    def sell(item):
        del stock[item]

    for item in stock:
        sell(item)  # finding: resized-while-iterating


def bad_own_iterator():
    registry = Registry()
    for name in registry:
        registry.forget(name)  # finding: resized-while-iterating


def bad_generator():
    registry = Registry()
    for name in registry.names():
        registry.forget(name)  # finding: resized-while-iterating


def bad_listener():
    bus = Bus()
    bus.listeners.add(Once(bus))
    bus.publish()


def bad_list_skips():
    numbers = [2, 2, 3]
    for number in numbers:
        if number == 2:
            numbers.remove(number)  # finding: resized-while-iterating
    assert numbers == [3]


def bad_list_never_ends():
    numbers = [1]
    for position, number in enumerate(numbers):
        assert position < 100
        numbers.append(number)  # finding: resized-while-iterating


def bad_explicit_iterator():
    stock = {"tea": 0, "pie": 1}
    items = iter(stock)
    stock.pop(next(items))  # finding: resized-while-iterating
    next(items)


def bad_comprehension():
    stock = {"tea": 0, "pie": 1}
    return [stock.pop(item) for item in stock]  # finding: resized-while-iterating


def bad_deque():
    jobs = deque([1, 2])
    for job in jobs:
        if job == 1:
            jobs.append(3)  # finding: resized-while-iterating


def bad_unknown_type():
    settings = json.loads('{"a": null, "b": 1}')
    for name in settings:
        if settings[name] is None:
            del settings[name]  # finding: resized-while-iterating


def bad_inner_break():
    stock = {"tea": 0, "pie": 1}
    for item in stock:
        for _ in range(2):
            del stock[item]  # finding: resized-while-iterating
            break


def good_copies():
    stock = {"tea": 0, "pie": 1, "jam": 2}
    for item in list(stock):
        del stock[item]
    numbers = [1, 2]
    for number in numbers[:]:
        numbers.remove(number)
    for item in stock.copy():
        stock.pop(item)


def good_leaves():
    stock = {"tea": 0, "pie": 1, "jam": 2}
    for item in stock:
        try:
            del stock[item]
            break
        except KeyError:
            continue
        finally:
            print(item)
    for item in stock:
        return stock.pop(item)


def good_flag():
    stock = {"tea": 0, "pie": 1}
    for item in stock:
        found = False
        if item == "tea":
            del stock[item]
            found = True
        if found:
            break


def good_same_keys():
    stock = {"tea": 0, "total": 1}
    for item, count in stock.items():
        stock[item] = count + 1
        stock["total"] = count
        stock[item] += 1
        stock.update({item: 0})
    for position, item in enumerate(stock):
        stock[item] = position
    Registry().double()


def good_list_items():
    numbers = [1, 2]
    for position, number in enumerate(numbers):
        numbers[position - 1] = number


def good_rebound():
    numbers = [1, 2]
    for number in numbers:
        numbers = list(numbers)
        numbers.remove(number)


def good_two_of_a_kind():
    Registry().subtract(Registry())
    rows = [[1, 2] for _ in range(2)]
    for number in rows[0]:
        rows[1].remove(number)


def good_one_after_the_other():
    stock = {"tea": 0, "pie": 1}
    keys = stock.keys()
    empty = [item for item in stock if not stock[item]]
    for item in empty:
        del stock[item]
    for item in keys:
        print(item)


def good_next_round():
    stock = {"tea": 0, "pie": 1}
    while stock:
        for item in stock:
            last = item
        del stock[last]


def good_in_rounds():
    pending = (number for number in [2])
    while pending:
        later = []
        for number in pending:
            later.insert(0, number - 1)
        pending = later if later[0] else []


def good_work_list():
    pending = [3]
    for number in pending:
        if number:
            pending.append(number - 1)  # finding: list-grown-while-iterating


def good_backwards():
    numbers = [1, 2]
    for number in reversed(numbers):
        numbers.remove(number)
    assert not numbers


def good_environment():
    for name in os.environ:
        if name == "NO_SUCH_VARIABLE":
            del os.environ[name]


def good_removal_ahead():
    numbers = [1, 2, 1]
    for here, number in enumerate(numbers):
        for later in range(here + 1, len(numbers)):
            if numbers[later] == number:
                del numbers[later]
                break
    assert numbers == [1, 2]


def bad_removal_at_the_index():
    numbers = [1, 1, 2]
    for here, number in enumerate(numbers):
        if number == 1:
            del numbers[here]  # finding: resized-while-iterating
    assert numbers == [2]
