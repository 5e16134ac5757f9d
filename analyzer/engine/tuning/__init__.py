"""Rewrites a program into one that gives the same facts sooner. Proofs need the rules as written, and go without."""

from __future__ import annotations

from analyzer.datalog import core
from analyzer.engine.encoding import depends_on_schedule
from analyzer.engine.tuning.closures import with_direct_closures
from analyzer.engine.tuning.merging import with_rules_merged
from analyzer.engine.tuning.packing import with_packed_columns
from analyzer.engine.tuning.spreading import with_direct_spreading
from analyzer.engine.tuning.sums import with_routed_sums


def tuned(program: core.Program) -> core.Program:
    # Other records, or another order of work, would change the ids that such a program sees.
    if core.FACT in program.types or any(map(depends_on_schedule, program.rules)):
        return program
    for rewrite in (
        with_direct_closures,
        with_direct_spreading,
        with_routed_sums,
        with_rules_merged,
        with_packed_columns,
    ):
        program = rewrite(program)
    return program
