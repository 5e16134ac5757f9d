"""From bytes to the lean tree of `syntax.py`, in one walk over libcst's tree."""
