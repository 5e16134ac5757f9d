"""From the lean tree to the rows of `schema.dl`."""
