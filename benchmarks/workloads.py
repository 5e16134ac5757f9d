"""The facts of the engine's workloads. Seeded, so repeatable."""

import lzma
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from random import Random

import wide_workloads

Facts = Mapping[str, Sequence[tuple[int | str, ...]]]
Generator = Callable[[Random, int], Facts]

PROGRAMS = Path(__file__).parent / "programs"
# Pointer facts extracted from the LLVM IR of these programs, which are not part of this repository.
STORED = {"andersen": "htop", "andersen_lua": "lua", "value_flow": "bc"}
# Positions and lengths, which are the same in every copy of a workload.
_NOT_IDENTIFIERS = {("argument", 1), ("parameter", 1), ("edge", 2)}


def random_rows(rng: Random, count: int, *ranges: int) -> list[tuple[int, ...]]:
    return [tuple(rng.randrange(size) for size in ranges) for _ in range(count)]


def closure_dense(rng: Random) -> Facts:
    return {"edge": random_rows(rng, 15_000, 5_000, 5_000)}


def closure_sparse(rng: Random, scale: int) -> Facts:
    label = rng.sample(range(1 << 30), 1_000_000 * scale)
    return {"parent": [(label[n], label[rng.randrange(n)]) for n in range(1, len(label))]}


def long_chain(rng: Random, scale: int) -> Facts:
    return {"edge": [(n, n + 1) for n in range(1_000_000 * scale)]}


def same_generation(rng: Random) -> Facts:
    return {"edge": [(rng.randrange(n // 2, n), n) for n in range(1, 16_000)]}


def triangles(rng: Random, scale: int) -> Facts:
    nodes = 20_000 * scale
    hubs = [edge for n in range(1, nodes) for edge in ((0, n), (n, 0), (n, n + 1))]
    return {"edge": hubs + random_rows(rng, 10 * nodes, nodes, nodes)}


def walk(rng: Random) -> Facts:
    return {"edge": [(i, j, 5) for i in range(1024) for j in range(1024) if (i + j) % 50 < 2]}


def field_alias(rng: Random) -> Facts:
    count, variables, objects, fields = 3000, 750, 300, 10
    return {
        "new": random_rows(rng, count, variables, objects),
        "copy": random_rows(rng, count, variables, variables),
        "load": random_rows(rng, count, variables, variables, fields),
        "store": random_rows(rng, count, variables, variables, fields),
    }


def random_term(rng: Random) -> Facts:
    """A random closed term: a chain of lets, each binding a small term over earlier ones."""
    tables: dict[str, list[tuple[int | str, ...]]] = {"ref": [], "lambda": [], "apply": [], "free": []}
    ids: Iterator[int] = iter(range(1 << 30))

    def ref(scope: list[int]) -> tuple[int, set[int]]:
        expr, var = next(ids), rng.choice(scope[-6:])
        tables["ref"].append((expr, var))
        return expr, {var}

    def function(scope: list[int], depth: int, lets: int = 0) -> tuple[int, set[int]]:
        expr, var = next(ids), next(ids)
        body, free = let([*scope, var], lets - 1) if lets else term([*scope, var], depth - 1)
        tables["lambda"].append((expr, var, body))
        tables["free"] += [(expr, name) for name in sorted(free - {var})]
        return expr, free - {var}

    def applied(expr: int, left: tuple[int, set[int]], right: tuple[int, set[int]]) -> tuple[int, set[int]]:
        tables["apply"].append((expr, left[0], right[0]))
        return expr, left[1] | right[1]

    def term(scope: list[int], depth: int) -> tuple[int, set[int]]:
        if depth <= 0:
            return ref(scope)
        if rng.random() < 0.35:
            return function(scope, depth)
        return applied(next(ids), term(scope, depth - 1), term(scope, depth - 1))

    def let(scope: list[int], lets: int) -> tuple[int, set[int]]:
        expr, rest = next(ids), function(scope, 3, lets)
        return applied(expr, rest, term(scope, 3) if len(scope) > 3 else function(scope, 3))

    let([], 300)
    return dict(tables)


def shortest_paths(rng: Random, scale: int) -> Facts:
    nodes = 400_000 * scale
    return {"edge": [(x, y, w + 1) for x, y, w in random_rows(rng, 5 * nodes, nodes, nodes, 100)]}


def name_report(rng: Random, scale: int) -> Facts:
    names = 400_000 * scale

    def module() -> str:
        return f"project.part{rng.randrange(50)}.module{rng.randrange(200)}"

    def name(n: int) -> str:
        return f"{'_' * (n % 7 == 0)}symbol_{n:x}"

    return {
        "defines": [(module(), name(n)) for n in range(names)],
        "uses": [(module(), name(int(rng.random() ** 3 * names)), rng.randrange(2000)) for _ in range(5 * names)],
    }


def arithmetic(rng: Random, scale: int) -> Facts:
    return {"limit": [(100_000 * scale,)]}


def stored(file: Path) -> Facts:
    """Reads lines of the form `relation<TAB>columns`."""
    tables: dict[str, list[tuple[int | str, ...]]] = {}
    with lzma.open(file, "rt") as lines:
        for line in lines:
            relation, *columns = line.split("\t")
            tables.setdefault(relation, []).append(tuple(map(int, columns)))
    return tables


def in_copies(generate: Callable[[Random], Facts]) -> Generator:
    """Scales a workload whose output would explode on a larger graph, by laying disjoint copies side by side."""

    def scaled(rng: Random, scale: int) -> Facts:
        facts = generate(rng)
        stride = 1 + max(int(value) for rows in facts.values() for row in rows for value in row)
        return {
            relation: [
                tuple(
                    int(value) + copy * stride * ((relation, at) not in _NOT_IDENTIFIERS)
                    for at, value in enumerate(row)
                )
                for copy in range(scale)
                for row in rows
            ]
            for relation, rows in facts.items()
        }

    return scaled


def term_cfa(rng: Random, scale: int) -> Facts:
    """Each copy of the term hangs off a chain of applications of a stuck variable, so all are reached."""
    facts = {relation: list(rows) for relation, rows in in_copies(random_term)(rng, scale).items()}
    if scale == 1:
        return facts
    roots = sorted(
        {row[0] for row in facts["apply"]}
        - {row[2] for row in facts["lambda"]}
        - {v for row in facts["apply"] for v in row[1:]}
    )
    moved = 1 << 30
    facts["apply"] = [(moved if row[0] == 0 else row[0], *row[1:]) for row in facts["apply"]]
    for link, root in enumerate((moved, *roots[1:])):
        facts["apply"].append((moved + link if link else 0, moved + link + 1, root))
    return facts


def generators(data: Path | None) -> dict[str, Generator]:
    """Every workload, less those whose stored facts are not in the folder `data`."""
    found: dict[str, Generator] = {
        **{generate.__name__: in_copies(generate) for generate in (closure_dense, field_alias, same_generation, walk)},
        **{
            g.__name__: g
            for g in (arithmetic, closure_sparse, long_chain, name_report, shortest_paths, term_cfa, triangles)
        },
        **{generate.__name__: generate for generate in wide_workloads.GENERATORS},
    }
    for name, source in STORED.items():
        if data and (file := data / f"{source}.tsv.xz").exists():
            found[name] = in_copies(lambda _, file=file: stored(file))
    return dict(sorted(found.items()))


def program_of(name: str) -> Path:
    return PROGRAMS / f"{name.removesuffix('_lua')}.dl"


def write_facts(facts: Facts, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for relation, rows in facts.items():
        with (folder / f"{relation}.facts").open("w") as file:
            file.writelines("\t".join(map(str, row)) + "\n" for row in rows)
