"""Tables as delimited text: CSV, TSV and fact files."""
