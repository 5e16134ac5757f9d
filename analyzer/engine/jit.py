"""Compiles runs of plan steps to machine code, with llvmlite. Imported only once a rule has proved hot."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from llvmlite import binding  # type: ignore[import-untyped]

from analyzer.engine.kernel_source import kernel_source

binding.initialize_native_target()
binding.initialize_native_asmprinter()


class Compiler:
    """Owns one engine's kernels, which last as long as it does."""

    def __init__(self) -> None:
        target = binding.Target.from_triple(binding.get_process_triple())
        machine = target.create_target_machine(cpu=binding.get_host_cpu_name(), features=_host_features(), jit=True)
        self._code = binding.create_mcjit_compiler(binding.parse_assembly(""), machine)
        self._addresses: dict[str, int] = {}

    def compile(self, steps: Sequence[Any], column_bytes: int) -> int:
        """The address of the kernel. Planning a rule again often gives the same steps, and then the same kernel."""
        return self.load(kernel_source(steps, column_bytes))

    def load(self, source: str) -> int:
        """The address of the function `@kernel` that this LLVM IR defines."""
        if source not in self._addresses:
            name = f"kernel{len(self._addresses)}"
            module = binding.parse_assembly(source.replace("@kernel", f"@{name}"))
            module.verify()
            self._code.add_module(module)
            self._code.finalize_object()
            self._addresses[source] = self._code.get_function_address(name)
        return self._addresses[source]


def _host_features() -> str:
    try:
        return str(binding.get_host_cpu_features().flatten())
    except RuntimeError:
        return ""
