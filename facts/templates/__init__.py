"""Jinja and Django templates, as facts."""
