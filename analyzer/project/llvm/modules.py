"""Reads and lowers modules, each in a process of its own, unless the cache has the result."""

from __future__ import annotations

import hashlib
import json
import os
import stat
import zlib
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import analyzer.facts.llvm
from analyzer.facts.llvm import loading, names
from analyzer.facts.llvm.extract import extract_slice
from analyzer.facts.llvm.interface import interface_of
from analyzer.facts.llvm.linking import Binding, Interface, Symbol
from analyzer.facts.llvm.module import read_module
from analyzer.facts.llvm.program import Program
from analyzer.facts.llvm.signatures import Signatures
from analyzer.facts.llvm.tables import InputError
from analyzer.project.llvm.children import Task, run_apart
from analyzer.project.store import Store, version_of

CACHE_FORMAT = 1
MAX_FILE_SIZE = 2**30
# A module that is more than one process's share of the work is cut into slices, each of which reads it anew.
LEAST_SLICE_SIZE = 2**20
# The text is up to ten times as long as the bitcode. Past this much input, it is printed again instead of being kept.
MAX_BYTES_WITH_TEXT = 64 * 2**20


@dataclass(frozen=True, slots=True)
class _File:
    """`text` is where its printed form may be kept."""

    path: str
    size: int
    digest: str
    text: Path | None


class Modules:
    def __init__(self, scratch: Path, cache: Path | None, jobs: int, skip: Callable[[str, InputError], None]) -> None:
        self._scratch = scratch
        self._store = Store(cache / f"llvm-{CACHE_FORMAT}", _extractor_version()) if cache else None
        self._jobs = jobs
        self._skip = skip
        self._files: dict[str, _File] = {}

    def interfaces(self, paths: Mapping[str, str]) -> dict[str, Interface]:
        """Of the files that can be read."""
        total = 0
        for number, (name, path) in enumerate(paths.items()):
            try:
                content = read_file(path)
            except InputError as error:
                self._skip(name, error)
                continue
            text = self._scratch / f"{number}.ll" if total < MAX_BYTES_WITH_TEXT else None
            self._files[name] = _File(path, len(content), hashlib.sha256(content).hexdigest(), text)
            total += len(content)
        keys = dict.fromkeys(self._files, "interface")
        stored = self._stored(keys)
        tasks = {name: [partial(_interface, file)] for name, file in self._files.items() if name not in stored}
        packed = stored | self._made(tasks, keys)
        return {name: _unpacked(packed[name]) for name in paths if name in packed}

    def tables(
        self,
        modules: Mapping[str, Interface],
        bindings: Mapping[str, Mapping[str, Binding]],
        signatures: Signatures,
        options: Mapping[str, bool],
        context: str,
    ) -> dict[str, bytes]:
        """The packed slices of each module that could be lowered. `context` stands for the signatures."""
        keys = {name: json.dumps([name, bindings[name], options, context]) for name in modules}
        stored = self._stored(keys)
        sizes = {
            name: sum(each.size for each in module.symbols if bindings[name][each.spelling].is_described)
            for name, module in modules.items()
            if name not in stored
        }
        share = max(sum(sizes.values()) // self._jobs, LEAST_SLICE_SIZE) + 1
        tasks = {}
        for name, size in sizes.items():
            count = size // share + 1
            lower = partial(_slice, self._files[name], name, bindings[name], signatures, options, count)
            tasks[name] = [partial(lower, number) for number in range(count)]
        return stored | self._made(tasks, keys)

    def prune(self) -> None:
        if self._store:
            self._store.prune()

    def _entry(self, name: str, key: str) -> bytes:
        """`key` is whatever a result depends on besides the file. Sources are named from the working directory."""
        return json.dumps([self._files[name].digest, os.getcwd(), key]).encode()

    def _stored(self, keys: Mapping[str, str]) -> dict[str, bytes]:
        found = {name: self._store and self._store.get(self._entry(name, key)) for name, key in keys.items()}
        return {name: content for name, content in found.items() if content}

    def _made(self, work: Mapping[str, Sequence[Callable[[], bytes]]], keys: Mapping[str, str]) -> dict[str, bytes]:
        """For each file, the results of its tasks end to end."""
        tasks = [
            Task((name, number), run, self._files[name].size)
            for name, runs in work.items()
            for number, run in enumerate(runs)
        ]
        pieces: defaultdict[str, dict[int, bytes]] = defaultdict(dict)
        made, failures = {}, {}
        for (name, number), result in run_apart(sorted(tasks, key=lambda task: -task.size), self._jobs):
            if isinstance(result, InputError):
                failures[name, number] = result
                continue
            pieces[name][number] = result
            if len(pieces[name]) == len(work[name]):
                made[name] = b"".join(piece for _, piece in sorted(pieces.pop(name).items()))
                if self._store:
                    self._store.put(self._entry(name, keys[name]), made[name])
        for name, failure in {key[0]: failures[key] for key in sorted(failures, reverse=True)}.items():
            self._skip(name, failure)
        return made


def read_file(path: str) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise InputError("is not a regular file")
        if status.st_size > MAX_FILE_SIZE:
            raise InputError(f"is larger than the limit of {MAX_FILE_SIZE // 2**30} GiB")
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise InputError(f"cannot be read: {os.strerror(error.errno or 0).lower()}") from None


def _printed(file: _File) -> str:
    content = read_file(file.path)
    if hashlib.sha256(content).hexdigest() != file.digest:
        raise InputError("is being written: it changed while it was read")
    return loading.as_printed(content)


def _interface(file: _File) -> bytes:
    text = _printed(file)
    if file.text:
        file.text.write_bytes(text.encode())
    return json.dumps(interface_of(read_module(text))).encode()


def _unpacked(interface: bytes) -> Interface:
    pointer_size, symbols = json.loads(interface)
    return Interface(pointer_size, [Symbol(*each) for each in symbols])


def _slice(
    file: _File,
    name: str,
    bindings: Mapping[str, Binding],
    signatures: Signatures,
    options: Mapping[str, bool],
    count: int,
    number: int,
) -> bytes:
    """Compressed: a line of JSON with the sizes of the tables, and then the tables."""
    text = file.text.read_bytes().decode() if file.text and file.text.exists() else _printed(file)
    extracted = extract_slice(Program(read_module(text), name, bindings, **options), signatures, number, count)
    head = [extracted.instructions, {relation: len(rows) for relation, rows in extracted.tables.items()}]
    return zlib.compress(b"".join([json.dumps(head).encode(), b"\n", *extracted.tables.values()]), 1)


def _extractor_version() -> bytes:
    found = (each for each in Path(analyzer.facts.llvm.__file__).parent.rglob("*") if each.suffix != ".dl")
    files = sorted(each for each in found if each.is_file() and "__pycache__" not in each.parts)
    return version_of([*files, Path(__file__)]) + f"{loading.LLVM_VERSION} {names.LLVM_VERSION}".encode()
