"""Compiles the C engine into the package. Everything else about the build is in pyproject.toml."""

from setuptools import setup

setup(cffi_modules=["engine_c/binding.py:builder"])
