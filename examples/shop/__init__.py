"""A small project for the examples to analyse."""
