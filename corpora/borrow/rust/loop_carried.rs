fn keeps_each_borrow() {
    let mut slot = 0;
    let mut all = Vec::new();
    for _ in 0..2 {
        all.push(&mut slot); // finding: illegal-access
    }
}

fn borrows_afresh() {
    let mut slot = 0;
    for _ in 0..2 {
        let each = &mut slot;
        *each += 1;
    }
}
