fn moved_away(text: String) -> usize {
    let view = &text;
    drop(text); // finding: illegal-access
    view.len()
}

fn cloned(text: String) -> usize {
    let view = &text;
    drop(text.clone());
    view.len()
}
