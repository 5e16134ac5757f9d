fn dropped_at_the_semicolon() -> usize {
    let word = String::from("a b").as_str().trim(); // finding: illegal-access
    word.len()
}

fn extended() -> usize {
    let text = &String::from("a b");
    text.len()
}
