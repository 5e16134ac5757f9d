from commands.conftest import analyze, shared_cache, workspace, write  # noqa: F401
