"""Reads what rustc says about a crate: the facts of `-Znll-facts`, and the dumps of `-Zdump-mir=nll`."""
