fn twice(text: String) {
    drop(text);
    drop(text); // finding: use-after-move
}

fn assigned_between(mut text: String) {
    drop(text);
    text = String::new();
    drop(text);
}

fn only_mentioned(text: String) {
    drop(text);
    let _ = text;
}
