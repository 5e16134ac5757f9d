struct Lock<'a>(&'a i32);

impl Drop for Lock<'_> {
    fn drop(&mut self) {}
}

fn released_on_one_path(early: bool) {
    let mut state = 0;
    let lock = Lock(&state);
    if early {
        drop(lock);
    }
    state = 1; // finding: illegal-access
}

fn released_on_both_paths(early: bool) {
    let mut state = 0;
    let lock = Lock(&state);
    if early {
        drop(lock);
    } else {
        std::mem::forget(lock);
    }
    state = 1;
}
