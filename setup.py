"""Compiles the C engine and the shipped packs into the package. The rest of the build is in pyproject.toml."""

import subprocess
import sys

from setuptools import setup
from setuptools.command.build_ext import build_ext

_PREBUILD = "import sys; sys.path.insert(0, sys.argv[1]); from analyzer.prebuild import prebuild; prebuild()"


class BuildEngineAndPacks(build_ext):
    """The packs come second, because their compiled form holds the engine's own codes."""

    def run(self) -> None:
        super().run()
        # `build_ext --inplace` by hand is for working on the engine, and should be quick.
        if self.inplace and not self.editable_mode:
            return
        root = "." if self.editable_mode else self.build_lib
        if subprocess.run([sys.executable, "-B", "-c", _PREBUILD, root], check=False).returncode:
            # As when building for another kind of machine. The first run of each command then compiles its packs.
            self.warn("the shipped packs could not be compiled ahead of time")


setup(cffi_modules=["engine_c/binding.py:builder"], cmdclass={"build_ext": BuildEngineAndPacks})
