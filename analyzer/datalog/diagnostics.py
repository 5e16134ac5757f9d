"""Errors and warnings: collected from every stage, then shown in source order with an excerpt."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from analyzer.datalog.limits import MAX_SHOWN_ERRORS
from analyzer.datalog.source import Place, Placed, Sources
from analyzer.errors import AnalyzerError
from analyzer.text import display_width

_EXCERPT_WIDTH = 120
_MESSAGE_WIDTH = 400


class ProgramError(AnalyzerError):
    """The text is every error of the program, each starting with `error:`."""


class LocatedError(Exception):
    """Abandons one statement or directive. Whoever catches it passes it to `Report.add`."""

    def __init__(self, place: Placed, message: str, *notes: str) -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(Place(place.start, place.end), message, notes)


class Diagnostic(NamedTuple):
    place: Place
    message: str
    notes: tuple[str, ...]


class Report:
    def __init__(self, sources: Sources | None = None) -> None:
        self.sources = sources or Sources()
        # Names seen in declarations that did not parse: calling them unknown would repeat that error.
        self.damaged_names: set[str] = set()
        # One rule is checked once per alternative and per component instance, so equal messages collapse.
        self._errors: dict[tuple[int, str], Diagnostic] = {}
        self._warnings: dict[tuple[int, str], Diagnostic] = {}
        self.error_count = 0

    @property
    def has_room(self) -> bool:
        """False once there are more errors than can be shown, when a costly note is not worth finding."""
        return len(self._errors) < MAX_SHOWN_ERRORS

    def add(self, error: LocatedError) -> None:
        place, message, notes = error.diagnostic
        self.error(place, message, *notes)

    def error(self, place: Placed, message: str, *notes: str) -> None:
        self.error_count += 1
        self._errors.setdefault((place.start, message), Diagnostic(Place(place.start, place.end), message, notes))

    def warn(self, place: Placed, message: str, *notes: str) -> None:
        self._warnings.setdefault((place.start, message), Diagnostic(Place(place.start, place.end), message, notes))

    def unknown(self, place: Placed, what: str, name: str, known: Callable[[], Iterable[str]]) -> None:
        if name.rpartition(".")[2] not in self.damaged_names:
            notes = did_you_mean(name, known()) if self.has_room else ()
            self.error(place, f"unknown {what} `{name}`", *notes)

    def duplicate(self, place: Placed, message: str, first: Placed) -> None:
        self.error(place, message, f"note: the other is at {self.where(first)}")

    def where(self, place: Placed) -> str:
        span = self.sources.span(place)
        return f"{span.file}:{span.line}:{span.column}"

    def raise_errors(self) -> None:
        if self._errors:
            raise ProgramError("\n\n".join(self._render_all("error", self._errors.values())))

    def warnings(self) -> tuple[str, ...]:
        return tuple(self._render_all("warning", self._warnings.values()))

    def _render_all(self, level: str, diagnostics: Iterable[Diagnostic]) -> list[str]:
        ordered = sorted(diagnostics, key=lambda diagnostic: diagnostic.place.start)
        shown = [self._render(level, diagnostic) for diagnostic in ordered[:MAX_SHOWN_ERRORS]]
        if len(ordered) > len(shown):
            shown.append(f"{level}: {len(ordered) - len(shown):,} more are not shown")
        return shown

    def _render(self, level: str, diagnostic: Diagnostic) -> str:
        place = diagnostic.place
        span = self.sources.span(place)
        excerpt, carets = marked_excerpt(
            self.sources.holding(place.start).line(span.line), span.column - 1, span.length
        )
        gutter = " " * len(str(span.line))
        lines = [
            f"{level}: {_shortened(diagnostic.message)}",
            f"{gutter}--> {self.where(place)}",
            f"{span.line} | {excerpt}".rstrip(),
            f"{gutter} | {carets}",
            *(f"{gutter} = {_shortened(note)}" for note in diagnostic.notes),
        ]
        return "\n".join(map(_printable, lines))


def did_you_mean(name: str, known: Iterable[str]) -> tuple[str, ...]:
    from difflib import get_close_matches

    by_folded = {candidate.lower(): candidate for candidate in known}
    folded = name[:_EXCERPT_WIDTH].lower()
    qualified = [candidate for candidate in by_folded if candidate.endswith(f".{folded}")]
    close = qualified or get_close_matches(folded, by_folded, n=1)
    return (f"help: did you mean `{by_folded[close[0]]}`?",) if close else ()


def marked_excerpt(line: str, offset: int, length: int) -> tuple[str, str]:
    before, marked, after = line[:offset], line[offset : offset + length], line[offset + length :]
    if len(line) > _EXCERPT_WIDTH:
        third = _EXCERPT_WIDTH // 3
        if len(before) > third:
            before = "..." + before[-third:]
        if len(marked) > 2 * third:
            marked, after = marked[: 2 * third], "..."
        elif len(after) > third:
            after = after[:third] + "..."
    before, marked, after = _printable(before), _printable(marked), _printable(after)
    return before + marked + after, " " * display_width(before) + "^" * max(display_width(marked), 1)


def _shortened(text: str) -> str:
    half = _MESSAGE_WIDTH // 2
    return text if len(text) <= _MESSAGE_WIDTH else f"{text[:half]} ... {text[-half:]}"


def _printable(text: str) -> str:
    """Keep control characters in a program from reaching the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text.replace("\t", "    "))
