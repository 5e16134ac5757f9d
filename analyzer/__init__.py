"""Static analysis in Datalog, with a proof for every result."""
