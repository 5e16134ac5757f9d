"""Random values and rows, shaped to reach each of the engine's ways of storing a set."""

from analyzer.datalog.core import Branch

from .functors import fit
from .syntax import RECORDS, SUMS

_EXTREMES = (0, 1, -1, 2**31 - 1, -(2**31), 2**31 - 2, -2, 63, 64, 65535, 65536)
_WORDS = ("", "a", "b", "ab", "ba", "abc", "a b", "B", "7", "é")


def value_pools(random, size):
    """About `size` distinct values of each type, for a program's facts and constants to share."""
    pools = {
        "number": _integers(random, size, "number"),
        "unsigned": _integers(random, size, "unsigned"),
        "float": [quarters / 4 for quarters in random.sample(range(-2 * size, 3 * size), size)],
        "symbol": [*random.sample(_WORDS, min(size, 4)), *(f"s{number}" for number in range(size - 4))],
    }

    def nested(type_name, depth):
        if type_name in RECORDS:
            if depth == 0 or random.random() < 0.15:
                return None
            return tuple(nested(field, depth - 1) for field in RECORDS[type_name])
        if type_name in SUMS:
            name, fields = random.choice([each for each in SUMS[type_name].items() if depth or not each[1]])
            return Branch(name, tuple(nested(field, depth - 1) for field in fields))
        return random.choice(pools[type_name])

    for type_name in (*RECORDS, *SUMS):
        pools[type_name] = list(dict.fromkeys(nested(type_name, random.randint(1, 3)) for _ in range(size + 2)))
    return pools


def _integers(random, size, type_name):
    match random.choice(("small", "small", "small", "straddling", "strided", "sparse", "clusters")):
        case "small":
            values = range(size)
        case "straddling":
            middle = random.choice((0, 256, 4096, 65536, 2**31))
            values = range(middle - size // 2, middle - size // 2 + size)
        case "strided":
            stride = random.choice((3, 17, 64, 1000, 65536))
            values = range(0, size * stride, stride)
        case "sparse":
            values = [*random.sample(_EXTREMES, 3), *(random.getrandbits(32) for _ in range(size - 3))]
        case "clusters":
            centres = [random.choice((*_EXTREMES, random.getrandbits(32))) for _ in range(3)]
            values = [random.choice(centres) + offset for offset in range(size)]
    return list(dict.fromkeys(fit(value, type_name) for value in values))


def random_rows(random, pools, types, count, shapes):
    """Up to about `count` rows, in a random order."""
    shape = random.choice(shapes) if len(types) > 1 else uniform
    columns = list(range(len(types)))
    random.shuffle(columns)
    shaped = shape(random, [pools[types[column]] for column in columns], count)
    rows = list(dict.fromkeys(tuple(row[columns.index(column)] for column in range(len(types))) for row in shaped))
    random.shuffle(rows)
    return tuple(rows)


def uniform(random, pools, count):
    if len(pools) == 1:
        count = min(count, random.choice((1, len(pools[0]) // 2 + 1, 2 * len(pools[0]))))
    return [[random.choice(pool) for pool in pools] for _ in range(count)]


def skewed(random, pools, count):
    return [[pool[int(len(pool) * random.random() ** 4)] for pool in pools] for _ in range(count)]


def chain(random, pools, count):
    """A path with few shortcuts: recursion over it takes many rounds, and sets grow by little in each."""
    sources, targets, *others = pools
    length = min(count, len(sources), len(targets) - 1)
    links = [[sources[i], targets[i + 1], *(random.choice(pool[:3]) for pool in others)] for i in range(length)]
    return links + uniform(random, pools, random.randint(0, 2))


def fans(random, pools, count):
    """A few keys, near the two ends of a chain, with sets of very different sizes."""
    *keys, elements = pools
    rows = []
    for _ in range(random.randint(1, 4)):
        key = [pool[random.randint(-2, 2) % len(pool)] for pool in keys]
        size = min(len(elements), random.choice((1, 1, 20, count // 4)))
        rows += [[*key, element] for element in random.sample(elements, size)]
    return rows


def shared_sets(random, pools, count):
    """Many keys with the same few large sets, some of them with one more element."""
    *keys, elements = pools
    sets = [random.sample(elements, random.randint(1, min(len(elements), max(1, count // 2)))) for _ in range(3)]
    rows = []
    while len(rows) < count:
        key = [random.choice(pool) for pool in keys]
        extra = [random.choice(elements)] * (random.random() < 0.3)
        rows += [[*key, element] for element in random.choice(sets) + extra]
    return rows
