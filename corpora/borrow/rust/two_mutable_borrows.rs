fn overlapping(total: &mut i32) {
    let first = &mut *total;
    let second = &mut *total; // finding: illegal-access
    *first += 1;
    *second += 1;
}

fn in_turn(total: &mut i32) {
    let first = &mut *total;
    *first += 1;
    let second = &mut *total;
    *second += 1;
}
