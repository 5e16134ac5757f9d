fn changes_the_subject(mut state: Option<i32>) -> i32 {
    match state {
        None => 0,
        Some(_) if { state = None; false } => 1, // finding: illegal-access
        Some(_) => 2,
    }
}

fn changes_it_in_the_arm(mut state: Option<i32>) -> Option<i32> {
    match state {
        Some(level) if level > 0 => state = None,
        _ => {}
    }
    state
}
