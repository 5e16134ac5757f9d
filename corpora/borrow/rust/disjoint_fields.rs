struct Pair {
    left: Vec<u8>,
    right: Vec<u8>,
}

fn apart(pair: &mut Pair) {
    let left = &mut pair.left;
    pair.right.push(1);
    left.push(2);
}

fn whole(pair: &mut Pair) {
    let left = &mut pair.left;
    let all = &*pair; // finding: illegal-access
    left.push(2);
}
