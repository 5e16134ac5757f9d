fn stale(scores: &mut Vec<i32>) -> i32 {
    let best = &scores[0];
    scores.push(1); // finding: illegal-access
    *best
}

fn read_first(scores: &mut Vec<i32>) -> i32 {
    let best = &scores[0];
    let value = *best;
    scores.push(1);
    value
}
