"""Finding and reading the files of a project, whatever its language."""
