"""Turns the options of I/O directives into channels: where a relation's facts come from or go, and in what form."""

from __future__ import annotations

from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from analyzer.datalog import core
from analyzer.datalog.diagnostics import did_you_mean
from analyzer.engine.delimited import Layout
from analyzer.errors import AnalyzerError
from analyzer.io.messages import Warn, located, quoted
from analyzer.text import counted

Form: TypeAlias = Literal["delimited", "json", "sqlite", "size"]

MOST_FIELDS = 65536
_OPTIONS = (
    *("IO", "filename", "dbname", "name", "delimiter", "headers", "columns", "rfc4180", "compress", "format"),
    "attributeNames",
)
# For each value of `IO`, the form and the default file name's suffix. Standard input and output have none.
_Media = dict[str, tuple[Form, str | None]]
_TWO_WAY: _Media = {"jsonfile": ("json", ".json"), "json": ("json", None), "sqlite": ("sqlite", ".sqlite")}
_INPUTS: _Media = {"file": ("delimited", ".facts"), "stdin": ("delimited", None), **_TWO_WAY}
_OUTPUTS: _Media = {
    "file": ("delimited", ".csv"),
    "stdout": ("delimited", None),
    **_TWO_WAY,
    "stdoutprintsize": ("size", None),
}


class Channel(NamedTuple):
    """One directive, checked. `path` is None for standard input or output, and `headers` when it was not given."""

    relation: core.Relation
    span: core.Span
    form: Form
    path: Path | None
    name: str
    layout: Layout
    headers: bool | None
    heading: str
    compress: bool
    as_objects: bool

    @property
    def place(self) -> str:
        return "<stdin>" if self.path is None else str(self.path)


class Channels(NamedTuple):
    inputs: list[Channel]
    outputs: list[Channel]


class _OptionError(ValueError):
    """A headline, then notes."""


def channels_of(program: core.Program, fact_folder: Path, output_folder: Path | None, warn: Warn) -> Channels:
    """With no output folder, every output goes to standard output. All faulty directives are reported together."""
    channels = Channels([], [])
    errors = []
    for directive in program.directives:
        for option in directive.options:
            if option not in _OPTIONS:
                headline = f"`.{directive.action}` has no option `{option}`, so it is ignored"
                warn(located(headline, directive.span, *did_you_mean(option, _OPTIONS)))
        is_input = directive.action == "input"
        same_way = channels.inputs if is_input else channels.outputs
        try:
            channel = _channel(directive, program, fact_folder if is_input else output_folder)
        except _OptionError as error:
            errors.append(located(f"error: {error.args[0]}", directive.span, *error.args[1:]))
        else:
            same_way.append(channel)
    errors += _clashes(channels)
    if errors:
        raise AnalyzerError("\n\n".join(errors))
    return channels


def _channel(directive: core.Directive, program: core.Program, folder: Path | None) -> Channel:
    relation, options = program.relations[directive.relation], dict(directive.options)
    if directive.action == "printsize":
        options["IO"] = "stdoutprintsize"
    elif folder is None:
        options |= {"IO": "stdout", "headers": "true"}
    media = _INPUTS if directive.action == "input" else _OUTPUTS
    form, suffix = media[_choice(options, "IO", tuple(media), f"`.{directive.action}`")]
    if form == "sqlite" and not relation.columns:
        raise _OptionError(f"`{relation.name}` has no columns, and an SQLite table needs one")
    name, layout = options.get("name", relation.name), _layout(options, relation)
    compress = bool(_flag(options, "compress"))
    path = None
    if suffix is not None and folder is not None:
        suffix += ".gz" if compress and directive.action == "output" and form != "sqlite" else ""
        path = _path(folder, options.get("filename", options.get("dbname", name + suffix)), form)
    return Channel(
        relation,
        directive.span,
        form,
        path,
        name,
        layout,
        headers=_flag(options, "headers"),
        heading=options.get("attributeNames", layout.delimiter.join(column.name for column in relation.columns)),
        compress=compress,
        as_objects=_choice(options, "format", ("list", "object"), "JSON") == "object",
    )


def _choice(options: dict[str, str], option: str, allowed: tuple[str, ...], owner: str) -> str:
    value = options.get(option, allowed[0])
    if value not in allowed:
        raise _OptionError(f"{owner} has no `{option}={quoted(value)}`", f"help: use one of {', '.join(allowed)}")
    return value


def _flag(options: dict[str, str], option: str) -> bool | None:
    if option not in options:
        return None
    if options[option].lower() not in ("true", "false"):
        raise _OptionError(f"`{option}` must be true or false, not {quoted(options[option])}")
    return options[option].lower() == "true"


def _layout(options: dict[str, str], relation: core.Relation) -> Layout:
    rfc4180 = bool(_flag(options, "rfc4180"))
    delimiter = options.get("delimiter", "," if rfc4180 else "\t").replace("\\t", "\t")
    if not delimiter or any(character in delimiter for character in "\r\n\0"):
        raise _OptionError("a `delimiter` needs at least one character, and cannot hold a line break")
    if rfc4180 and '"' in delimiter:
        raise _OptionError("with `rfc4180`, a `delimiter` cannot hold a quote")
    return Layout(delimiter, rfc4180, _fields(options["columns"], relation) if options.get("columns") else None)


def _fields(text: str, relation: core.Relation) -> tuple[int, ...]:
    parts = [part.strip() for part in text.split(":")]
    advice = 'help: give the field for each column, counting from 0, as in `columns="2:0"`'
    if not all(part.isdecimal() and len(part) < 10 and int(part) < MOST_FIELDS for part in parts):
        raise _OptionError(f"`columns={quoted(text)}` is not a list of numbers below {MOST_FIELDS}", advice)
    fields = tuple(map(int, parts))
    if len(fields) != len(relation.columns) or len(set(fields)) != len(fields):
        needed = counted(len(relation.columns), "different field")
        raise _OptionError(f"`columns={quoted(text)}` must name {needed} for `{relation.name}`", advice)
    return fields


def _path(folder: Path, name: str, form: Form) -> Path:
    if form == "sqlite" and name.startswith("file:"):
        from urllib.parse import unquote, urlsplit

        folder, name = Path(), unquote(urlsplit(name).path)
    if not name or "\0" in name or (form == "sqlite" and name == ":memory:"):
        raise _OptionError(f"{quoted(name)} is not the name of a file")
    return folder / name


def _clashes(channels: Channels) -> list[str]:
    """Directives of which one would lose its facts to another."""
    errors = []
    readers = [channel for channel in channels.inputs if channel.path is None]
    for channel in readers[1:]:
        headline = f"error: `{readers[0].relation.name}` has already read all of standard input"
        errors.append(located(headline, channel.span, f"help: read `{channel.relation.name}` from a file"))
    earlier: dict[Path, list[Channel]] = {}
    for channel in channels.outputs:
        if channel.path is None or channel.path.is_relative_to("/dev"):
            continue
        sharers = earlier.setdefault(channel.path.absolute(), [])
        if rival := next((other for other in sharers if _overwrites(channel, other)), None):
            headline = f"error: `{channel.relation.name}` would overwrite `{rival.relation.name}` in {channel.path}"
            errors.append(located(headline, channel.span, "help: give one of them another `filename`"))
        sharers.append(channel)
    return errors


def _overwrites(channel: Channel, other: Channel) -> bool:
    if (channel.form == "sqlite") != (other.form == "sqlite"):
        return True
    shares_place = channel.form != "sqlite" or channel.name.lower() == other.name.lower()
    return shares_place and channel.relation is not other.relation
