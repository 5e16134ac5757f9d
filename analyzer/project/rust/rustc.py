"""Has rustc write the facts or the IR of some crates to a scratch folder."""

from __future__ import annotations

import os
import subprocess
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.facts.rust.diagnostics import Diagnostic, read_errors
from analyzer.progress import Deadline, ShowProgress, share
from analyzer.project.files.selection import shown_name
from analyzer.project.rust.crates import FLAG, Crate
from analyzer.project.rust.hollowing import hollow_copy
from analyzer.project.rust.toolchain import find_rustc
from analyzer.text import printable, some_of

FACTS_FOLDER = "nll-facts"
MIR_FOLDER = "mir_dump"
IR_FILE = "crate.bc"
_FLAGS = ("--error-format=json", "--cap-lints=allow")
_CODE = ("-g", "-Ccodegen-units=1", "-Clink-dead-code")
_DUMPS = ("-Znll-facts", "-Zdump-mir=nll", "-Zmir-include-spans=on")
# `env!` can put any variable into a message, so rustc gets only those that it needs to start.
_NEEDED_VARIABLES = ("PATH", "HOME", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "CARGO_HOME", "LD_LIBRARY_PATH")


@dataclass(frozen=True, slots=True)
class Compiled:
    """`folder` has what rustc wrote. `library` is the file for other crates. `broken` are those it lacks."""

    folder: Path
    errors: Sequence[Diagnostic]
    library: Path | None
    search: frozenset[Path]
    broken: Sequence[str] = ()

    def failure(self, crate: Crate, errors: Sequence[Diagnostic]) -> tuple[list[str], str]:
        """The errors in words, and what may help."""
        if self.broken:
            advice = f"it uses {some_of(self.broken)}, which does not compile"
        elif crate.lacks:
            advice = f"it was read without {some_of(crate.lacks)}; {FLAG} has Cargo build that, which runs its code"
        else:
            advice = f"it was read as the root file of a crate of edition {crate.edition}"
        return list(map(_described, errors)), advice


class Compilations:
    """They start at once. rustc runs in the scratch folder, so rustup does not obey a toolchain file of a crate's.

    Nothing is linked. rustc is shown no library but those built here or by Cargo, so by itself it loads no macro.
    """

    def __init__(self, crates: Sequence[Crate], scratch: Path, jobs: int, stack: ExitStack, makes_ir: bool) -> None:
        self._makes_ir = makes_ir
        self._rustc = find_rustc(crates[0].root) if crates else ""
        self._used = {each for crate in crates for each in crate.externs.values()}
        self._lock = threading.Lock()
        self._processes: list[subprocess.Popen[bytes]] | None = []
        self._threads = ThreadPoolExecutor(jobs)
        stack.callback(self._stop)
        self._futures: dict[Crate, Future[Compiled]] = {}
        for number, crate in enumerate(crates):
            self._futures[crate] = self._threads.submit(self._compile, crate, scratch / f"crate-{number}")

    def finish(self, deadline: Deadline, show_progress: ShowProgress) -> Iterator[tuple[Crate, Compiled]]:
        for done, (crate, future) in enumerate(self._futures.items()):
            show_progress("Running rustc", done, len(self._futures), share(done, len(self._futures), "crate"))
            while not wait([future], deadline.remaining("waiting for rustc")).done:
                pass
            yield crate, future.result()

    def _stop(self) -> None:
        with self._lock:
            processes, self._processes = self._processes or [], None
        for process in processes:
            process.kill()
        self._threads.shutdown(cancel_futures=True)

    def _compile(self, crate: Crate, folder: Path) -> Compiled:
        folder.mkdir()
        flags, search, broken = [f"-Cmetadata={folder.name}"], set(crate.search), []
        for name, extern in crate.externs.items():
            library = extern
            if isinstance(extern, Crate):
                compiled = self._futures[extern].result()
                search |= compiled.search
                if not compiled.library:
                    broken.append(name)
                    continue
                library = compiled.library
            flags.append(f"--extern={name}={library}")
        flags += (f"-Ldependency={each}" for each in sorted(search))
        library = folder / f"lib{crate.name}.{'rlib' if self._makes_ir else 'rmeta'}"
        errors = self._run(crate, folder, [*flags, *self._outputs(crate)])
        if errors and crate in self._used and not self._makes_ir and all(each.kind != "fatal" for each in errors):
            with suppress(OSError):
                files = {Path(os.path.normpath(span.file)) for each in errors for span in each.spans}
                hollow_copy(crate.folder, files, copy := folder / "copy")
                hollow = replace(crate, root=copy / os.path.relpath(crate.root, crate.folder), is_wanted=False)
                self._run(
                    hollow, folder, [*flags, *self._outputs(hollow), f"--remap-path-prefix={copy}={crate.folder}"]
                )
        is_usable = crate.kind == "lib" and library.is_file() and library.stat().st_size > 0
        return Compiled(folder, errors, library if is_usable else None, frozenset({*search, folder}), broken)

    def _outputs(self, crate: Crate) -> list[str]:
        if crate.kind in ("proc-macro", "test", "bench"):
            kind = ["--crate-type=proc-macro", "--extern=proc_macro"] if crate.kind == "proc-macro" else ["--test"]
        else:
            kind = [f"--crate-type={'bin' if self._makes_ir and crate.kind != 'lib' else 'lib'}"]
        if not self._makes_ir:
            # A program may have the name of its library, and is no second candidate for it.
            name = "" if crate in self._used or not crate.is_wanted else "=program.meta"
            return [*kind, f"--emit=metadata{name}", *(_DUMPS if crate.is_wanted else ())]
        return [*kind, f"--emit=llvm-bc={IR_FILE}{',link' * (crate.kind == 'lib')}", *_CODE]

    def _run(self, crate: Crate, folder: Path, flags: Sequence[str]) -> list[Diagnostic]:
        command = [self._rustc, *_FLAGS, *flags, f"--edition={crate.edition}", f"--crate-name={crate.name}"]
        command += [*(f"--cfg={each}" for each in crate.cfgs), str(crate.root)]
        variables = {name: value for name, value in crate.variables.items() if "=" not in name}
        variables |= {name: os.environ[name] for name in _NEEDED_VARIABLES if name in os.environ}
        variables |= {"RUSTUP_AUTO_INSTALL": "0", "TMPDIR": str(folder), "CARGO_TARGET_TMPDIR": str(folder)}
        if not self._makes_ir:
            # It unlocks the flags for facts. It would also change how symbols are named.
            variables["RUSTC_BOOTSTRAP"] = "1"
        with self._lock:
            if self._processes is None:
                raise AnalyzerError("rustc was stopped")
            process = subprocess.Popen(
                command,
                cwd=folder,
                env=variables,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
            )
            self._processes.append(process)
        output, status = process.communicate()[0].decode(errors="replace"), process.returncode
        errors = list(read_errors(output))
        if status not in (0, 1) or (status and not errors):
            cause = next((line for line in output.splitlines() if line.strip() and line[0] != "{"), "no message")
            return [Diagnostic("fatal", f"rustc stopped with status {status}: {cause}", [])]
        return errors


def _described(error: Diagnostic) -> str:
    place = f"{shown_name(Path(error.spans[-1].file))}:{error.spans[-1].line}: " if error.spans else ""
    return place + printable(error.text, full=False)
