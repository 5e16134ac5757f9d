"""Datalog source in, a checked core program out."""
