"""Python: naming modules, parsing them in worker processes, and caching their tables."""
