fn stores<'a>(names: &mut Vec<&'a str>, name: &'a str) {
    let mut add = || names.push(name);
    add();
}

fn stores_a_shorter_one<'a, 'b>(names: &mut Vec<&'a str>, name: &'b str) {
    let mut add = || names.push(name); // finding: undeclared-outlives
    add();
}

fn leaks_its_argument(visit: fn(&mut dyn FnMut(&str))) {
    let mut last = None;
    visit(&mut |word| last = Some(word)); // finding: undeclared-outlives
}
