"""The second stage: statements to flat rules whose names, types and variables are known to be right."""
