async fn pause() {}

async fn holds_a_borrow() -> usize {
    let text = String::new();
    let view = &text;
    pause().await;
    view.len()
}

async fn changes_it_after_the_pause() -> usize {
    let mut text = String::new();
    let view = &text;
    pause().await;
    text.clear(); // finding: illegal-access
    view.len()
}
