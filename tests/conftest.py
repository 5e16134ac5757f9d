import pytest


def pytest_make_parametrize_id(val, argname):
    """Compressed data holds the time, and parallel workers must all give a test the same name."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """No test fills the cache of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ANALYZER_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield
