fn peeks() -> i32 {
    let mut count = 0;
    let counter = &mut count;
    let before = count; // finding: illegal-access
    *counter += 1;
    before
}

fn shares() -> i32 {
    let count = 0;
    let counter = &count;
    let before = count;
    *counter + before
}
