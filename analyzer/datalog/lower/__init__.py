"""The last stage: checked rules to the core language."""
