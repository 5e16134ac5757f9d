"""Facts about Python source, one file at a time. `schema.dl` describes the tables."""
