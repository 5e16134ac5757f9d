"""A second walk over a module, after its lowering, for the order of what each function does."""
