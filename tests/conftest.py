def pytest_make_parametrize_id(val, argname):
    """Compressed data holds the time, and parallel workers must all give a test the same name."""
    return argname if isinstance(val, bytes) else None
