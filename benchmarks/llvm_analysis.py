"""Measures the analysis of LLVM IR, and exits with 1 if a target is missed.

It needs checkouts of github.com/SVF-tools/Test-Suite and github.com/lua/lua. For Lua it needs clang and nm, and it
runs the interpreter. Run it on a quiet Linux machine.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
import tempfile
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from python_analysis import Bench, Result

PARTS = ("speed", "aliases", "lua")
# The seconds that SVF's `wpa -ander` took on two cores.
SVF_SECONDS = {"libcurl.so.bc": 21, "bash.bc": 31, "tmux.bc": 52}
MOST_MEGABYTES = 1000
# For each folder: the options, and the share of NOALIAS pairs that must hold.
ALIAS_SUITES = {
    "basic_c_tests": ((), 0.9),
    "cs_tests": (("-k", "2"), 14 / 42),
    "fs_tests": (("--analysis", "strong-update"), 0.9),
}
MARKER = re.compile(r"(?<=void @)(?:_Z\d+)?(MAY|MUST|NO)ALIAS(?:PvS_)?(?=\()")
TRACER = r"""
#include <stdio.h>
static void *seen[1 << 16][2];
void __cyg_profile_func_exit(void *callee, void *site) {}
void __cyg_profile_func_enter(void *callee, void *site) {
    void **slot = seen[((size_t)callee * 31 + (size_t)site) & 0xffff];
    if (slot[0] != callee || slot[1] != site)
        fprintf(stderr, "%p %p\n", slot[1] = site, slot[0] = callee);
}
"""
LUA_WORKLOAD = """
for _, library in ipairs{string, table, math, utf8, coroutine} do
  for _, each in pairs(library) do pcall(each, "text", 1); pcall(each, {3, 1, 2}); pcall(each, 2, 3) end
end
for word in ("a b c"):gmatch("%a") do word:gsub(".", string.upper) end
table.sort({3, 1, 2}, function(a, b) return a > b end)
local turn = coroutine.wrap(function() pcall(coroutine.yield, 1); xpcall(error, debug.traceback) end)
turn(); turn()
load(string.dump(load("return 1 + '2', select('#', next({}))")))()
local file = io.tmpfile(); file:write("line\\n", 1); file:seek("set"); for _ in file:lines() do end; file:close()
debug.sethook(function() end, "c"); tostring(setmetatable({}, {__gc = rawlen})); debug.sethook()
pcall(require, "absent"); warn("@on"); warn("@off"); os.date(); os.time(); os.clock(); collectgarbage()
string.rep("x", 5000):format(); print(utf8.char(228), math.random(5))
"""


def speed_results(bench: Bench, cases: Path) -> Iterator[Result]:
    for name, theirs in SVF_SECONDS.items():
        runs = [bench.analyze("call-graph", cases / "crux-bc" / name, "-j", "2") for _ in range(bench.repeats)]
        seconds, megabytes = sorted(run.seconds for run in runs)[len(runs) // 2], max(run.megabytes for run in runs)
        figure, target = f"{seconds:.1f} s, {megabytes:.0f} MB", f"{theirs / 2:g} s, {MOST_MEGABYTES} MB"
        yield Result(f"{name}: call-graph", figure, target, seconds <= theirs / 2 and megabytes <= MOST_MEGABYTES)


def alias_results(bench: Bench, cases: Path) -> Iterator[Result]:
    """Two pairs that the suite calls aliases are so only if a variable keeps the value that was overwritten."""
    for folder, (options, share) in ALIAS_SUITES.items():
        for promotion in [()] if "strong-update" in options else [(), ("--no-promote",)]:
            counts: Counter[tuple[bool, bool]] = Counter()
            for file in sorted((cases / folder).glob("*.bc")):
                counts.update(_verdicts(bench, file, *options, *promotion))
            found, missed = counts[True, True], counts[True, False]
            held, broken = counts[False, False], counts[False, True]
            figure = f"{found} of {found + missed} aliases, {held} of {held + broken} NOALIAS"
            target = f"{'all aliases, ' * bool(promotion)}{share:.0%} of NOALIAS"
            is_met = held >= share * (held + broken) and not (promotion and missed)
            yield Result(" ".join((folder, *options, *promotion)), figure, target, is_met)


def lua_results(bench: Bench, sources: Path) -> Iterator[Result]:
    program = bench.scratch / "lua.bc"
    _run("clang", "-w", "-g", "-c", "-emit-llvm", sources / "onelua.c", "-o", program)
    real = _traced_edges(bench.scratch, sources)
    for options in ((), ("-k", "1")):
        run = bench.analyze("call-graph", program, "--format", "json", "-j", "2", *options)
        edges = {(edge["caller"], edge["callee"]) for edge in _report(bench)["edges"]}
        figure = f"{run.seconds:.1f} s, {run.megabytes:.0f} MB, {len(real & edges)} of {len(real)} traced edges"
        yield Result(" ".join(("Lua: call-graph", *options)), figure, "all traced edges", bool(real) and real <= edges)


def _verdicts(bench: Bench, file: Path, *options: str) -> Iterator[tuple[bool, bool]]:
    """For each marked pair: whether it should alias, and whether it does. Each marker gets a function of its own."""
    kinds: list[str] = []

    def own_function(marker: re.Match[str]) -> str:
        kinds.append(marker[1])
        return f"pair{len(kinds)}"

    lines = [MARKER.sub(own_function, line) if line.startswith(" ") else line for line in file.read_text().splitlines()]
    if not kinds:
        return
    lines += [f"define void @pair{number}(ptr %p, ptr %q) {{ ret void }}" for number in range(1, len(kinds) + 1)]
    (marked := bench.scratch / "marked.ll").write_text("\n".join(lines))
    bench.analyze("points-to", marked, "--var", "pair*", "--format", "json", *options)
    held = {variable["name"]: set(variable["points_to"]) for variable in _report(bench)["variables"]}
    for number, kind in enumerate(kinds, 1):
        yield kind != "NO", bool(held[f"pair{number}:%p"] & held[f"pair{number}:%q"])


def _traced_edges(scratch: Path, sources: Path) -> set[tuple[str, str]]:
    """The calls between the interpreter's own functions in a real run."""
    (scratch / "tracer.c").write_text(TRACER)
    _run("clang", "-c", scratch / "tracer.c", "-o", scratch / "tracer.o")
    interpreter = scratch / "lua"
    _run(
        "clang",
        "-w",
        "-no-pie",
        "-finstrument-functions",
        sources / "onelua.c",
        scratch / "tracer.o",
        "-lm",
        "-o",
        interpreter,
    )
    symbols = [line.split() for line in _run("nm", "--numeric-sort", "--defined-only", interpreter).stdout.splitlines()]
    starts = [int(address, 16) for address, _, _ in symbols]
    calls = (
        line.split() for line in _run(interpreter, "-e", LUA_WORKLOAD).stderr.splitlines() if line.startswith("0x")
    )
    edges = {
        (symbols[bisect_right(starts, int(site, 16)) - 1][2], symbols[starts.index(int(callee, 16))][2])
        for site, callee in calls
    }
    return {edge for edge in edges if edge[1] != "main"}


def _run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, check=True, capture_output=True, text=True, stdin=subprocess.DEVNULL)


def _report(bench: Bench) -> dict:
    return json.loads((bench.scratch / "output").read_bytes())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--suite", type=Path, help="the checkout of SVF-tools/Test-Suite")
    parser.add_argument("--lua", type=Path, help="the checkout of lua/lua")
    parser.add_argument("--only", action="append", choices=PARTS, help="measure this, and not everything")
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median time is taken")
    options = parser.parse_args()
    cases = options.suite and options.suite / "test_cases_bc"
    parts = {"speed": (speed_results, cases), "aliases": (alias_results, cases), "lua": (lua_results, options.lua)}
    chosen = [parts[name] for name in options.only or PARTS]
    if not all(folder for _, folder in chosen):
        parser.error("speed and aliases need --suite, and lua needs --lua")
    are_all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        print("| measurement | result | target |\n|---|---|---|")
        for measure, folder in chosen:
            for result in measure(Bench(Path(scratch), options.repeats), folder):
                print(
                    f"| {result.name} | {result.figure} | {result.target}{' (missed)' * (not result.is_met)} |",
                    flush=True,
                )
                are_all_met &= result.is_met
    return 0 if are_all_met else 1


if __name__ == "__main__":
    sys.exit(main())
