"""Rust: finding crates, and reading the facts that rustc writes."""
