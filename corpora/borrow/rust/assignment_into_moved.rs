struct Form {
    title: String,
}

fn field(mut form: Form) {
    drop(form);
    form.title = String::new(); // finding: use-after-move
}

fn through_a_reference(slot: &mut i32) {
    let taken = slot;
    *slot = 1; // finding: use-after-move
}

fn whole(mut form: Form) {
    drop(form);
    form = Form { title: String::new() };
}

fn through_a_field(pair: (u8, &mut u8)) {
    let taken = pair.1;
    *pair.1 = 1; // finding: use-after-move
}
