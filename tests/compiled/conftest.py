import pytest

from analyzer.compiled import loading
from analyzer.datalog import compiler


@pytest.fixture
def compilations(monkeypatch):
    """The names of the programs that go through the front end. Nothing is remembered, as in a new process."""
    names, compile_text = [], compiler.compile_text

    def counting(text, name, *others):
        names.append(name)
        return compile_text(text, name, *others)

    monkeypatch.setattr(compiler, "compile_text", counting)
    monkeypatch.setattr(loading, "_recall", lambda *_: None)
    return names
