"""Datalog from Python: what stands behind the public names of `analyzer`."""
