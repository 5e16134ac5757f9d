"""`%%datalog` and `%datalog`, for IPython and Jupyter."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterable
from typing import Any, NoReturn

from IPython.core.magic import no_var_expand
from IPython.display import display

from analyzer.embedding.result import Proof
from analyzer.embedding.session import Session
from analyzer.embedding.tables import Table
from analyzer.errors import AnalyzerError, a_type_of
from analyzer.explore.console import Console, Output
from analyzer.explore.entries import classify
from analyzer.terminal.messages import print_warning
from analyzer.text import printable

_USAGE = "%%datalog [SESSION] [--load VARIABLE]... [--extend]"


class CellError(AnalyzerError):
    """A fault of the Datalog, which no Python traceback would explain."""

    def _render_traceback_(self) -> list[str]:
        return [printable(line, full=True) for line in str(self).split("\n")]


class _Options(ArgumentParser):
    def __init__(self) -> None:
        super().__init__(add_help=False)
        self.add_argument("session", nargs="?")
        self.add_argument("--load", action="append", default=[])
        self.add_argument("--extend", action="store_true")

    def error(self, message: str) -> NoReturn:
        raise AnalyzerError(f"{message}\n  = help: write `{_USAGE}`")


def register(shell: Any) -> None:
    own = Session(functions=shell.user_ns)

    def variable(name: str) -> Any:
        if name not in shell.user_ns:
            raise AnalyzerError(f"the notebook has no variable `{name}`")
        return shell.user_ns[name]

    def run_cell(line: str, cell: str) -> Table | Proof | None:
        options = _Options().parse_args(line.split())
        session = variable(options.session) if options.session else own
        if not isinstance(session, Session):
            raise AnalyzerError(f"`{options.session}` is {a_type_of(session)}, not a Session")
        for name in options.load:
            session.load(name, variable(name))
        return _show(Console(session, print_warning).run_cell(cell, extend=options.extend))

    def datalog(line: str, cell: str | None = None) -> Table | Proof | Session | None:
        """%%datalog [SESSION] [--load VARIABLE]... [--extend]

        Runs a cell of rules, queries and `why`, and gives its last table or proof. SESSION is a variable that holds a
        Session or an Analysis. --load makes a relation of a variable's data. With --extend, rules are added to the
        earlier ones of their relations instead of replacing them.

        `%datalog ENTRY` runs one entry, such as `:help`, and `%datalog` alone gives the notebook's Session.
        """
        try:
            if cell is not None:
                return run_cell(line, cell)
            return _show(Console(own, print_warning).enter(classify(line))) if line.strip() else own
        except AnalyzerError as error:
            # The traceback of a function that a rule called is worth seeing.
            if error.__cause__ is not None:
                raise
            raise CellError(str(error) if str(error).startswith("error:") else f"error: {error}") from None

    shell.register_magic_function(no_var_expand(datalog), "line_cell", "datalog")


def _show(outputs: Iterable[Output]) -> Table | Proof | None:
    """The last table or proof is left to be the cell's value."""
    last: Table | Proof | None = None
    for output in outputs:
        if last is not None:
            display(last)
        last = output if isinstance(output, Table | Proof) else None
        if last is None:
            print(output, flush=True)
        elif isinstance(last, Table):
            # Evaluated here, so that a fault is the cell's error and not the display's.
            len(last)
    return last
