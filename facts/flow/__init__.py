"""The order in which a function does things, in one form for Python and LLVM IR."""
