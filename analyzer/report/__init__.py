"""Turns the relations of an evaluated pack into text, JSON and DOT. Each report is a stream of strings."""
