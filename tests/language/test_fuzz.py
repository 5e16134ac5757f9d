"""Damaged programs either compile or get a ProgramError."""

import random
import re
from pathlib import Path

from analyzer.datalog.compiler import ProgramError, compile_source
from analyzer.datalog.printing import format_rule

SAMPLES = [
    re.findall(r'"[^"\n]*"|[.#]?\w+|:-|\s+|.', re.sub(r"//.*", "", path.read_text("utf-8")))
    for path in sorted(Path(__file__).parent.glob("*/*.dl"))
]
ODD_PIECES = ["\0", "\\", '"', "/*", "##", "@[", "é", "\u0663", "9" * 70, "...", "_", "nil", "\n#define x(y) #y y\n"]


def damaged(rng):
    pieces = list(rng.choice(SAMPLES))
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(pieces) + 1)
        donor = rng.choice([pieces or ODD_PIECES, ODD_PIECES, rng.choice(SAMPLES)])
        start = rng.randrange(len(donor))
        pieces[at : at + rng.choice([0, 1, 1, 4])] = donor[start : start + rng.choice([0, 1, 1, 12])]
    return "".join(pieces)


def test_no_crash():
    rng = random.Random(1)
    tried = accepted = 0
    # Few damaged programs compile, so it goes on until enough have. The bound is many times what that takes.
    while tried < 1500 or accepted < 20:
        tried += 1
        assert tried < 20_000
        try:
            program = compile_source(damaged(rng))
        except ProgramError as error:
            assert re.match(r"error: .*\n +--> <program>:\d+:\d+\n", str(error))
        else:
            accepted += 1
            assert all(format_rule(rule).endswith(".") for rule in program.rules)
