fn each_turn(text: String) {
    for _ in 0..2 {
        drop(text); // finding: use-after-move
    }
}

fn last_turn(text: String) {
    for turn in 0..2 {
        if turn == 1 {
            drop(text);
            break;
        }
    }
}
