struct Guard<'a>(&'a mut i32);

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        *self.0 = 0;
    }
}

fn still_guarded() {
    let mut depth = 1;
    let _guard = Guard(&mut depth);
    depth = 2; // finding: illegal-access
}

fn released() {
    let mut depth = 1;
    let guard = Guard(&mut depth);
    drop(guard);
    depth = 2;
}
