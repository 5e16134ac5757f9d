"""The types of the standard library and of installed packages, as facts made from their stubs."""
