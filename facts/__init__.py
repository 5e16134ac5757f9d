"""Extractors: source code in, tables of facts out."""
