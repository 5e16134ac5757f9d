import fcntl
import os
import shutil
import subprocess
import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parents[1]


def load_engine_with_assertions():
    """Builds it apart from the installed engine, which stays fast, and which the tests' subprocesses still run."""
    if not shutil.which("make"):
        return
    folder = REPOSITORY / "build" / "engine_c" / "python"
    folder.mkdir(parents=True, exist_ok=True)
    command = ["make", "-s", f"-j{os.cpu_count()}", "-C", REPOSITORY / "engine_c", "module", f"PYTHON={sys.executable}"]
    with open(folder / "lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        done = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "MAKEFLAGS": ""})
    if done.returncode:
        raise pytest.UsageError(f"the engine does not build:\n{done.stderr}")
    spec = spec_from_file_location("analyzer.engine._native", folder / "_native.so")
    sys.modules[spec.name] = module_from_spec(spec)


# Before any other conftest.py imports the engine.
load_engine_with_assertions()


def pytest_make_parametrize_id(val, argname):
    """Compressed data holds the time, and parallel workers must all give a test the same name."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """No test fills the cache of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ANALYZER_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield
