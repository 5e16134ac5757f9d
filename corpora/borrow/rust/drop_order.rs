struct Logger<'a>(Option<&'a str>);

impl Drop for Logger<'_> {
    fn drop(&mut self) {}
}

fn declared_too_early() {
    let mut logger = Logger(None);
    let name = String::new();
    logger.0 = Some(&name);
} // finding: illegal-access

// Vec promises not to look at its elements when it is dropped.
fn may_dangle() {
    let mut names = Vec::new();
    let name = String::new();
    names.push(&name);
}
