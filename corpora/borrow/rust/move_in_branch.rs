fn after_the_join(text: String, discard: bool) -> usize {
    if discard {
        drop(text);
    }
    text.len() // finding: use-after-move
}

fn in_the_other_branch(text: String, discard: bool) -> usize {
    if discard {
        drop(text);
        return 0;
    }
    text.len()
}
