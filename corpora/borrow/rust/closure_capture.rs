fn read_while_captured() -> i32 {
    let mut hits = 0;
    let mut record = || hits += 1;
    let seen = hits; // finding: illegal-access
    record();
    seen
}

fn read_afterwards() -> i32 {
    let mut hits = 0;
    let mut record = || hits += 1;
    record();
    hits
}
