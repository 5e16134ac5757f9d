"""Compiles the C, C++ and Rust samples to the IR that is kept beside them. Run it after changing one."""

from __future__ import annotations

import subprocess
from pathlib import Path

CORPORA = Path(__file__).resolve().parent
SOURCES = sorted(file for pattern in ("c/**/*.c", "cpp/*.cpp", "rust/*.rs") for file in CORPORA.glob(pattern))


def compile_sample(source: Path, output: Path, *flags: str) -> None:
    """The debug information names the file alone, and no folder of this machine."""
    if source.suffix == ".rs":
        command = [
            "rustc",
            "--edition=2021",
            "--crate-type=lib",
            "--emit=llvm-ir",
            "-Cpanic=abort",
            "-Cdebug-assertions=no",
        ]
        command += [f"--remap-path-prefix={source.parent}=.", "-Awarnings"]
    else:
        command = ["clang", "-S", "-emit-llvm", "-fdebug-compilation-dir=.", "-w"]
        command += ["-O2" if source.stem == "optimised" else "-O0"]
    subprocess.run([*command, "-g", *flags, source.name, "-o", output], cwd=source.parent, check=True)


if __name__ == "__main__":
    for each in SOURCES:
        compile_sample(each, each.with_suffix(".ll"))
