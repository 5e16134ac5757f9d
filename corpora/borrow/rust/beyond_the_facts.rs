fn moves_out_of_a_reference(name: &String) -> String {
    *name // finding: rustc-error
}

fn changes_an_immutable() {
    let items = Vec::new();
    items.push(1); // finding: rustc-error
}
