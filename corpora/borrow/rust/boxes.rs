fn refilled(mut boxed: Box<String>) -> Box<String> {
    drop(*boxed);
    *boxed = String::new();
    boxed
}

fn left_empty(boxed: Box<String>) -> Box<String> {
    drop(*boxed);
    boxed // finding: use-after-move
}
