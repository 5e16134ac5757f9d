"""`analyze check`: rule packs, settings, findings, suppressions and baselines."""
