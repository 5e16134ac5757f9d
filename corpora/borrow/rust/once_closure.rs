fn called_twice(text: String) {
    let consume = || drop(text);
    consume();
    consume(); // finding: use-after-move
}

fn called_once(text: String) {
    let consume = || drop(text);
    consume();
}
