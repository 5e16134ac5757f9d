"""The types of the built-ins and the standard library, as facts made from typeshed's stubs."""
