"""The one exception that means "could not do the job", as opposed to a bug in this package."""


class AnalyzerError(Exception):
    """A failure whose text, shown as it is, tells the user where it happened and why."""
