"""The binding to the C engine: core programs in, relations out."""
