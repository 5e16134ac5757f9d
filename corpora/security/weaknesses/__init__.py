"""One sample for each file of rules/security/weaknesses/, under the same name."""
