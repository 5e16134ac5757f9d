"""Tables in files. Each format has one reader, which serves both `.input` and tables that infer their columns."""
