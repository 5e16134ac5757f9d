"""Describes the extension module `analyzer.engine._native` to cffi. Run from the top of the tree.

setup.py builds it. Run as a script, this writes the C of the binding to the file that it is given.
"""

import re
import sys
from pathlib import Path

from cffi import FFI

ENGINE = Path("engine_c")
CALLBACKS = """
extern "Python" bool poll_host(void *host);
extern "Python" bool call_host(void *host, dl_call *call);
extern "Python" bool compile_steps(void *host, const dl_step *steps, uint32_t count, uint32_t bytes, double forgone,
                                   dl_kernel *kernel);
extern "Python" bool storage_insert(void *state, const dl_value *rows, size_t count, dl_sink *delta);
extern "Python" bool storage_look_up(void *state, uint64_t known, const dl_value *pattern, dl_sink *found);
extern "Python" bool storage_size(void *state, uint64_t *facts);
"""


def engine_files(pattern: str) -> list[str]:
    return sorted(str(path) for path in ENGINE.rglob(pattern) if path.parent.name != "tests")


builder = FFI()
builder.cdef(re.sub(r"^#.*", "", (ENGINE / "engine.h").read_text(), flags=re.MULTILINE) + CALLBACKS)
builder.set_source(
    "analyzer.engine._native",
    '#include "engine.h"',
    sources=engine_files("*.c"),
    depends=engine_files("*.h"),
    libraries=["m"],
    # -iquote keeps the engine's headers from shadowing the system's. Set bodies are read as both words and values.
    extra_compile_args=["-std=gnu11", "-O3", "-iquote", str(ENGINE), "-fno-strict-aliasing", "-fvisibility=hidden"],
    extra_link_args=["-pthread"],
)

if __name__ == "__main__":
    builder.emit_c_code(sys.argv[1])
