fn one_branch(known: bool) -> i32 {
    let level: i32;
    if known {
        level = 1;
    }
    level // finding: use-after-move
}

fn both_branches(known: bool) -> i32 {
    let level: i32;
    if known {
        level = 1;
    } else {
        level = 2;
    }
    level
}
