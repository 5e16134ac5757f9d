"""LLVM IR: finding or building it, and reading it in a worker process."""
