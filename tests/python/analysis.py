"""Runs a pack on source text, without the command line."""

import functools
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import analyzer
from analyzer.datalog.compiler import compile_file
from analyzer.engine.database import Database
from analyzer.facts.python.extract import extract_model, extract_module
from analyzer.facts.python.library import model_files, model_module

PACKAGE = Path(analyzer.__file__).parent
CORPUS = Path(__file__).parents[2] / "corpora" / "python"
SAMPLES = sorted(CORPUS.glob("*.py"))


@dataclass(frozen=True)
class Result:
    """`values` maps a variable's name and line to its objects, and `calls` a file and line to the callees there."""

    values: dict
    calls: dict
    objects: dict
    functions: set
    edges: set
    unresolved: dict

    def described(self, name, line=None):
        """What a variable may hold, worded as in the samples' comments, but with full names."""
        ids = {
            id for (variable, at), ids in self.values.items() if variable == name and line in (None, at) for id in ids
        }
        kinds = [self.objects[id][:2] for id in ids]
        return {type if kind in ("instance", "constant") else f"{kind} {type}" for kind, type in kinds}

    def callees(self, caller):
        return {callee for each, callee in self.edges if each == caller}


@functools.cache
def program(pack, cap=None):
    macros = {} if cap is None else {"MOST_OBJECTS": str(cap)}
    return compile_file(PACKAGE / "rules" / f"{pack}.dl", include_dirs=[PACKAGE], macros=macros)


@functools.cache
def shipped_models():
    return [extract_model(file.read_bytes(), module=model_module(file)) for file in model_files()]


def analyse(files, analysis="andersen", entries=(), models=None, cap=None):
    """`analysis` is andersen, steensgaard, or a depth and a kind of context, as in 2-call-site."""
    depth, _, kind = analysis.partition("-")
    facts = [extract_model(text.encode(), module=name) for name, text in (models or {}).items()]
    for path, source in files.items():
        module = path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
        data = source if isinstance(source, bytes) else source.encode()
        facts.append(extract_module(data, path=path, module=module, is_package=path.endswith("__init__.py")))
    tables = defaultdict(list)
    for each in [*shipped_models(), *facts]:
        for relation, rows in each.tables.items():
            tables[relation].append(rows)

    with Database(program("kcfa" if kind else analysis, cap), threads=1) as database:
        for relation, parts in tables.items():
            database.load(relation, b"".join(parts), relation)
        database.insert("entry", [(name,) for name in entries])
        if kind:
            database.insert("context_depth", [(int(depth),)])
            database.insert("context_kind", [(kind,)])
        return _read(database)


def _read(database):
    held = defaultdict(set)
    for variable, id in database.rows("points_to"):
        held[variable].add(id)
    calls = defaultdict(set)
    for _, callee, file, line in database.rows("call_at"):
        calls[file, line].add(callee)
    lines = {site: line for site, _, _, line, _ in database.rows("call_site")}
    return Result(
        values={(name, line): held[id] for id, name, _, line in database.rows("variable")},
        calls=calls,
        objects={id: tuple(rest) for id, *rest in database.rows("object")},
        functions={name for _, name, _, _ in database.rows("function")},
        edges=set(database.rows("call_edge")),
        unresolved={lines[site]: reason for site, reason in database.rows("unresolved")},
    )


@functools.cache
def analyse_sample(sample, analysis="andersen"):
    return analyse({sample.name: sample.read_bytes()}, analysis)
