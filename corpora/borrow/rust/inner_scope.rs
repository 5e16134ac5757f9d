fn outlived() -> usize {
    let view;
    {
        let text = String::new();
        view = &text;
    } // finding: illegal-access
    view.len()
}

fn used_inside() -> usize {
    let view;
    let length;
    {
        let text = String::new();
        view = &text;
        length = view.len();
    }
    length
}
