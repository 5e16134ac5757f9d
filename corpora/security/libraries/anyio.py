import anyio

from . import TEXT

anyio.run_process(TEXT)  # finding: command-injection
anyio.run_process(["ls", TEXT])
