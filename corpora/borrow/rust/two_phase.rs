fn reads_in_the_argument(sizes: &mut Vec<usize>) {
    sizes.push(sizes.len());
}

fn writes_in_the_argument(sizes: &mut Vec<usize>) {
    sizes.push(sizes.pop().unwrap()); // finding: illegal-access
}
