"""A functor and a storage provider in C. This needs `cc`."""

import ctypes
import subprocess
import tempfile
from pathlib import Path

import analyzer

with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "libnative.so")
    source, header_folder = Path(__file__).with_name("native") / "native.c", Path(analyzer.__file__).parent
    subprocess.run(["cc", "-shared", "-fPIC", "-O2", "-I", header_folder, source, "-o", path], check=True)
    library = ctypes.CDLL(str(path))
    library.new_prefix.restype = ctypes.c_void_p

    class Prefix:
        def __init__(self):
            self.provider_address = library.new_prefix()

        def __del__(self, free=library.free_prefix, pointer=ctypes.c_void_p):
            free(pointer(self.provider_address))

    program = analyzer.Program(
        """
        .functor gcd(a: number, b: number): number
        .decl up_to(n: number) storage = prefix
        .decl coprime(n: number)
        up_to(12).
        coprime(n) :- up_to(n), @gcd(n, 12) = 1.
        """,
        libraries=[path],
        storage={"prefix": Prefix},
    )
    print(list(program.run()["coprime"]))  # => [(1,), (5,), (7,), (11,)]
