struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn last(mut node: &mut Node) -> &mut Node {
    while let Some(next) = &mut node.next {
        node = next;
    }
    node
}

fn cuts_under_the_cursor(node: &mut Node) -> i32 {
    let Some(next) = &node.next else { return 0 };
    node.next = None; // finding: illegal-access
    next.value
}
