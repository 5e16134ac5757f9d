fn moved_by_the_pattern(name: Option<String>) -> Option<String> {
    if let Some(text) = name {
        drop(text);
    }
    name // finding: use-after-move
}

fn borrowed_by_the_pattern(name: Option<String>) -> Option<String> {
    if let Some(ref text) = name {
        drop(text);
    }
    name
}
