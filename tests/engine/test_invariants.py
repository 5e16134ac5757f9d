"""The suite's engine has its checks on, and the installed one does not pay for them."""

import shutil
import subprocess
import sys

import pytest

from analyzer.engine.native import ffi, lib

from .running import opened

COPY = '.decl given, copied(x: symbol) given("word"). copied(x) :- given(x).'


@pytest.mark.skipif(not shutil.which("make"), reason="needs make")
def test_only_the_suite_has_assertions():
    assert lib.dl_has_assertions()
    asking = "from analyzer.engine.native import lib; print(lib.dl_has_assertions())"
    assert subprocess.check_output([sys.executable, "-c", asking], text=True) == "False\n"


@pytest.mark.parametrize("verify", [False, True])
def test_damage_is_found_between_rounds_when_asked(verify):
    with opened(COPY, verify=verify) as database:
        symbol = database.codec.encode("damaged", "symbol")
        ffi.cast("char *", lib.dl_symbol_text(database.handle, symbol, ffi.new("uint32_t *")))[0] = b"r"
        if verify:
            with pytest.raises(AssertionError, match=r"interner\.c:\d+: expected"):
                database.run()
        else:
            assert database.rows("copied") == [("word",)]
