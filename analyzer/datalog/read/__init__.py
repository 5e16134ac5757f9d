"""The first stage: files to statements, through tokens, includes and macros."""
