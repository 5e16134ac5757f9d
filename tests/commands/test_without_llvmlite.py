"""llvmlite has no wheel on some platforms, and only LLVM IR and a forced JIT need it."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

HOT = """
.decl n, r(x: number)
.printsize r
n(x) :- x = range(0, 3000).
r((x * y + 1) % 7) :- n(x), n(y), (x * 3 + y) % 5 != 1.
"""


@pytest.fixture(params=["ModuleNotFoundError", "OSError"], ids=["absent", "broken"])
def run(request, write):
    """A package that fails to load hides the real one, in worker processes too."""
    write({f"hidden/{name}.py": f"raise {request.param}('no {name} here')" for name in ("llvmlite", "pycxxfilt")})
    write({"app.py": "def f(): ...\nf()\n", "hot.dl": HOT, "app.ll": "define void @main() {\n  ret void\n}\n"})
    path = os.pathsep.join([os.path.abspath("hidden"), os.environ["PYTHONPATH"]])

    def run_command(*arguments):
        command = [sys.executable, "-m", "analyzer", *arguments]
        return subprocess.run(command, env=os.environ | {"PYTHONPATH": path}, capture_output=True, text=True)

    return run_command


def test_python_and_datalog_need_none(run):
    done = run("call-graph", "app.py", "--no-cache")
    assert (done.returncode, done.stderr) == (0, "") and "app.f" in done.stdout
    done = run("run", "hot.dl")
    assert (done.returncode, done.stderr, done.stdout) == (0, "", "r\t7\n")


@pytest.mark.parametrize("arguments", [["points-to", "app.ll"], ["check", "app.ll"], ["run", "hot.dl", "--jit=always"]])
def test_what_needs_it_says_so(run, arguments):
    done = run(*arguments)
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert "llvmlite" in done.stderr and "pip install" in done.stderr


@pytest.mark.parametrize(
    ("system", "machine", "has_wheel"),
    [
        ("linux", "x86_64", True),
        ("linux", "aarch64", True),
        ("darwin", "arm64", True),
        ("darwin", "x86_64", False),
        ("linux", "riscv64", False),
        ("freebsd14", "amd64", False),
    ],
)
def test_it_is_required_only_where_it_has_wheels(system, machine, has_wheel):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    platform = {"sys_platform": system, "platform_machine": machine, "platform_python_implementation": "CPython"}
    requirements = map(Requirement, project["dependencies"])
    needed = {each.name for each in requirements if not each.marker or each.marker.evaluate(platform)}
    assert needed & {"llvmlite", "pycxxfilt"} == ({"llvmlite", "pycxxfilt"} if has_wheel else set())
