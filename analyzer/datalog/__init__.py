"""Datalog source in, a checked core program out.

`compiler.py` runs the stages `read/`, `check/` and `lower/`. Each may import the stages before it, and the other
modules here, which import no stage.
"""
