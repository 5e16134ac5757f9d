"""Compiles a program once, and keeps the result under the content of all that it was made from."""
