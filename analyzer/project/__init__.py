"""From the paths that a user names to an evaluated rule pack: discovery, extraction, the cache and loading."""
