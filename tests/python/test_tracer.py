"""Whatever a sample is seen to do when it runs must be in the static result."""

import functools
import inspect
import re
import runpy
import sys
import types

import pytest
from analysis import CORPUS, SAMPLES, analyse, analyse_sample

RESUMABLE = inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR
INLINED = re.compile(r"\.?<(locals|listcomp|setcomp|dictcomp|genexpr|module)>")
PLAIN_TYPES = (type(None), bool, int, float, str, bytes, list, tuple, dict, set)
RUNNABLE = [sample for sample in SAMPLES if sample.stem != "outside_callers"]


def qualified(module, name):
    return f"{module}.{INLINED.sub('', name)}".replace("..", ".").rstrip(".")


def without_lambda_numbers(name):
    return re.sub(r"<lambda\d+>", "<lambda>", name)


def describe(value, sample):
    """As `Result.described` would, or None for a value of a library's own class."""
    if isinstance(value, types.FunctionType) and value.__code__.co_filename == str(sample):
        return f"function {qualified(sample.stem, value.__code__.co_qualname)}"
    if isinstance(value, type):
        return f"class {qualified(sample.stem, value.__qualname__)}" if value.__module__ == sample.stem else None
    if type(value).__module__ == sample.stem:
        return qualified(sample.stem, type(value).__qualname__)
    return f"builtins.{type(value).__name__}" if type(value) in PLAIN_TYPES else None


@functools.cache
def observe(sample):
    calls, values = set(), set()

    def is_function(code):
        return code.co_flags & inspect.CO_OPTIMIZED and not INLINED.fullmatch(code.co_name)

    def caller_of(frame):
        while (frame := frame.f_back) is not None:
            code = frame.f_code
            if code.co_filename == str(sample) and (is_function(code) or code.co_name == "<module>"):
                return qualified(sample.stem, code.co_qualname)

    def trace(frame, event, _):
        code = frame.f_code
        if code.co_filename != str(sample):
            return None
        scope = qualified(sample.stem, code.co_qualname)
        if event == "call" and is_function(code) and not code.co_flags & RESUMABLE:
            calls.add((caller_of(frame), scope))
        for name, value in list(frame.f_locals.items()):
            if name.isidentifier() and not name.startswith("_") and name not in code.co_freevars:
                values.add((f"{scope}.{name}", describe(value, sample)))
        return trace

    previous = sys.gettrace()
    sys.modules[sample.stem] = types.ModuleType(sample.stem)
    sys.settrace(trace)
    try:
        runpy.run_path(str(sample), run_name=sample.stem)
    finally:
        sys.settrace(previous)
        del sys.modules[sample.stem]
    return calls, {(name, value) for name, value in values if value}


def unexplained(sample, result):
    calls, values = observe(sample)
    assert calls and values
    edges = {(without_lambda_numbers(caller), without_lambda_numbers(callee)) for caller, callee in result.edges}
    static = {}
    for name, _ in result.values:
        static.setdefault(without_lambda_numbers(name), set()).update(
            map(without_lambda_numbers, result.described(name))
        )

    def is_explained(name, value):
        # An external stands for any built-in value, but never for one of the sample's own.
        is_external = any(each.startswith("external ") for each in static[name])
        return value in static[name] or (is_external and value.startswith("builtins."))

    return calls - edges | {(name, value) for name, value in values if not is_explained(name, value)}


@pytest.mark.parametrize("analysis", ["andersen", "steensgaard", "1-call-site"])
@pytest.mark.parametrize("sample", RUNNABLE, ids=lambda sample: sample.stem)
def test_observed_calls_and_values_are_found(sample, analysis):
    assert unexplained(sample, analyse_sample(sample, analysis)) == set()


@pytest.mark.parametrize("analysis", ["andersen", "2-object"])
def test_nothing_is_lost_among_the_other_samples(analysis):
    files = {sample.name: sample.read_bytes() for sample in CORPUS.glob("*.py")}
    result = analyse(files, analysis)
    assert set().union(*(unexplained(sample, result) for sample in RUNNABLE)) == set()
