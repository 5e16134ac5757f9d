fn overwritten() -> i32 {
    let mut level = 1;
    let seen = &level;
    level = 2; // finding: illegal-access
    *seen + level
}

fn borrowed_again() -> i32 {
    let mut level = 1;
    let mut seen = &level;
    let before = *seen;
    level = 2;
    seen = &level;
    *seen + before
}
