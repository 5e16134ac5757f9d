fn undeclared<'a, 'b>(_: &'a str, other: &'b str) -> &'a str {
    other // finding: undeclared-outlives
}

fn declared<'a, 'b: 'a>(_: &'a str, other: &'b str) -> &'a str {
    other
}

fn transitive<'a, 'b: 'a, 'c: 'b>(_: &'a str, _: &'b str, other: &'c str) -> &'a str {
    other
}

fn implied<'a, 'b>(nested: &'a &'b str) -> &'a str {
    *nested
}
