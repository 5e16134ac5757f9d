"""Lowers functions to the small instruction set that the search for memory bugs follows, path by path."""
