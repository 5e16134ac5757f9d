"""Compiles LLVM IR to machine code, with llvmlite. Imported only once there is something to compile."""

from __future__ import annotations

from typing import Any

from llvmlite import binding  # type: ignore[import-untyped]

binding.initialize_native_target()
binding.initialize_native_asmprinter()


class Compiler:
    """Owns the code that it loads, which lasts as long as it does."""

    def __init__(self) -> None:
        self._code = binding.create_mcjit_compiler(binding.parse_assembly(""), _machine(jit=True))
        self._addresses: dict[str, int] = {}

    def load(self, source: str) -> int:
        """The address of the function `@kernel` that this LLVM IR defines."""
        if source not in self._addresses:
            name = f"kernel{len(self._addresses)}"
            self._code.add_module(_module(source.replace("@kernel", f"@{name}")))
            self._code.finalize_object()
            self._addresses[source] = self._code.get_function_address(name)
        return self._addresses[source]

    @staticmethod
    def object_file(source: str) -> bytes:
        """Code that can be loaded at any address."""
        return bytes(_machine(reloc="pic", codemodel="small").emit_object(_module(source)))


def _module(source: str) -> Any:
    module = binding.parse_assembly(source)
    module.verify()
    return module


def _machine(**options: object) -> Any:
    try:
        features = str(binding.get_host_cpu_features().flatten())
    except RuntimeError:
        features = ""
    target = binding.Target.from_triple(binding.get_process_triple())
    return target.create_target_machine(cpu=binding.get_host_cpu_name(), features=features, **options)
