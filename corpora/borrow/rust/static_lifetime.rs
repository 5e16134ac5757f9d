fn forever(name: &str) -> &'static str {
    name // finding: undeclared-outlives
}

fn leaked(name: &str) -> &'static str {
    String::from(name).leak()
}
