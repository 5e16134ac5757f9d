"""The facts of the workloads in which few keys have equal sets. Seeded, so repeatable."""

from collections import defaultdict
from random import Random

Tables = dict[str, list[tuple[int | str, ...]]]

CLASSES_IN_A_MODULE = 8
METHODS = 4


def context_points_to(rng: Random, scale: int) -> Tables:
    """Modules of classes that mostly use each other. The classes of the first are shared."""
    tables: Tables = defaultdict(list)
    for number in range(176 * scale):
        for name in range(METHODS):
            method = f"C{number}.m{name}"
            tables["dispatch"].append((f"C{number}", f"m{name}", method))
            _add_body(rng, tables, method, number)
            if number >= CLASSES_IN_A_MODULE and number % CLASSES_IN_A_MODULE == 0:
                tables["entry"].append((method,))
    return tables


def _add_body(rng: Random, tables: Tables, method: str, owner: int) -> None:
    known = [f"{method}/this", f"{method}/p"]
    for line in range(9):
        variable, kind = f"{method}/v{line}", rng.random()
        if line == 0 or kind < 0.05:
            is_shared = owner >= CLASSES_IN_A_MODULE and rng.random() < 0.01
            made = rng.randrange(CLASSES_IN_A_MODULE) + (0 if is_shared else owner - owner % CLASSES_IN_A_MODULE)
            tables["alloc"].append((variable, f"{method}/new{line}", method))
            tables["site_class"].append((f"{method}/new{line}", f"C{made}"))
        elif kind < 0.35:
            tables["move"].append((variable, rng.choice(known)))
        elif kind < 0.6:
            tables["load"].append((variable, rng.choice(known[:3]), f"f{rng.randrange(6)}"))
        elif kind < 0.78:
            tables["store"].append((rng.choice(known[:3]), f"f{rng.randrange(6)}", rng.choice(known)))
            continue
        else:
            base, name = rng.choice(known), f"m{rng.randrange(METHODS)}"
            tables["call"].append((f"{method}/call{line}", base, name, rng.choice(known), variable))
        known.append(variable)
    tables["signature"].append((method, known[0], known[1], rng.choice(known)))


def intervals(rng: Random, scale: int) -> Tables:
    count = 600_000 * scale
    return {
        "block": [(start, start + rng.randint(1, 80)) for start in rng.sample(range(40 * count), count)],
        "reference": [(source, rng.randrange(40 * count)) for source in range(count)],
    }


def bulk_rows(rng: Random, scale: int) -> Tables:
    users = [f"user{rng.getrandbits(40):x}" for _ in range(200_000 * scale)]
    return {
        "country": [(user, f"c{rng.randrange(200)}") for user in users],
        "event": [(n, rng.choice(users), *map(rng.getrandbits, (16, 25, 20))) for n in range(2_000_000 * scale)],
    }


def pagerank(rng: Random, scale: int) -> Tables:
    pages = 112_500 * scale
    return {"link": [(rng.randrange(pages), rng.randrange(pages)) for _ in range(8 * pages)]}


GENERATORS = (bulk_rows, context_points_to, intervals, pagerank)
