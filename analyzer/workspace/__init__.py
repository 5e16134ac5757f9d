"""Loads a project, runs packs on it, and answers. The commands, the REPL and the Python interface all go through here.

Nothing here reads a command line or prints. Warnings and progress go to functions that the caller gives, and a report
is a stream of text.
"""
