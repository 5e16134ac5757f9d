fn reads_in_the_argument(sizes: &mut Vec<usize>) {
    sizes.push(sizes.len());
}

fn writes_in_the_argument(sizes: &mut Vec<usize>) {
    sizes.push(sizes.pop().unwrap()); // finding: illegal-access
}

fn shared_borrow_ends_in_the_argument(sizes: &mut Vec<usize>) {
    let first = &sizes[0];
    sizes.push(*first);
}

fn mutable_borrow_ends_in_the_argument(sizes: &mut Vec<usize>) {
    let first = &mut sizes[0];
    sizes.push(*first); // finding: illegal-access
}
