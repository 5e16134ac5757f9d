"""The engine's folders depend on each other one way, and so do its modules.

A module is a header with the source of the same name, and any sources without a header that extend its name, as
draft_atoms.c does. It depends on what it includes, and on whichever module defines a function that it names, so a
declaration in a lower header hides nothing.
"""

import re
from graphlib import CycleError, TopologicalSorter
from pathlib import Path, PurePosixPath

import pytest

REPOSITORY = Path(__file__).parents[2]
ENGINE = REPOSITORY / "engine_c"
# Each may use those before it. The last is the top folder, which implements engine.h.
LAYERS = ["runtime", "sets", "values", "tables", "relations", "storage", "planning", "evaluation", "io", ""]
FILES = {
    path.relative_to(ENGINE).as_posix(): path.read_text("utf-8")
    for path in ENGINE.rglob("*.[ch]")
    if path.parent.name != "tests" and path.name != "engine.h"
}


def module_of(file, files):
    name = file[:-2]
    while f"{name}.h" not in files and "_" in PurePosixPath(name).name:
        name = name.rpartition("_")[0]
    return name if f"{name}.h" in files else file[:-2]


def dependencies(files):
    code = {file: re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL) for file, text in files.items()}
    definition = re.compile(r"^(?!static|ALWAYS_INLINE|AVX2|typedef)\w[\w *]*?(\w+)\([^;{]*\{", re.MULTILINE)
    definer = {name: file for file, text in code.items() for name in definition.findall(text)}
    graph = {module_of(file, files): set() for file in files}
    for file, text in code.items():
        used = set(re.findall(r'#include "(?!engine\.h)(.*)"', text))
        named = set(re.findall(r"(?<![.>\w])(\w+)\(", text)) - set(re.findall(r"\bstatic [\w *]*?(\w+)\(", text))
        used |= {definer[name] for name in named & definer.keys()}
        graph[module_of(file, files)] |= {module_of(other, files) for other in used} - {module_of(file, files)}
    return graph


def faults(files):
    def layer(module):
        return LAYERS.index(module.rpartition("/")[0])

    graph = dependencies(files)
    found = [f"{user} uses {used}" for user in graph for used in graph[user] if layer(used) > layer(user)]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        found.append(f"a circle: {' <- '.join(error.args[1])}")
    return found


def test_dependencies_run_one_way():
    assert faults(FILES) == []


@pytest.mark.parametrize(
    ("file", "addition", "fault"),
    [
        ("sets/set.c", '#include "tables/table.h"', "sets/set uses tables/table"),
        ("runtime/heap.h", "void collect_garbage(Worker *w);", "runtime/heap uses tables/collector"),
        ("runtime/worker.c", '#include "runtime/pool.h"', "a circle"),
        ("planning/draft_head.c", "static void f(void) { planner_prepare(0, 0); }", "a circle"),
    ],
)
def test_a_dependency_the_other_way_is_found(file, addition, fault):
    assert fault in "\n".join(faults({**FILES, file: f"{FILES[file]}\n{addition}\n"}))


def test_few_sources_stand_at_the_top():
    assert len(list(ENGINE.glob("*.c"))) <= 12


def test_the_manual_lists_the_folders_in_order():
    manual = (REPOSITORY / "docs" / "architecture.md").read_text("utf-8")
    assert re.findall(r"^\| `engine_c/(\w+)/` ", manual, re.MULTILINE) == LAYERS[:-1]
