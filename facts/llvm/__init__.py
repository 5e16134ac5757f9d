"""Turns LLVM IR into the tables of `schema.dl`. Only `loading` imports llvmlite."""
