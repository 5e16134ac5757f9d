"""Proofs, rebuilt on demand from an evaluated database. `explain.Explainer` is the way in."""
