// Plain rustc refuses the first two functions.
use std::collections::HashMap;

fn get_or_insert(names: &mut HashMap<u32, String>, id: u32) -> &String {
    if let Some(name) = names.get(&id) {
        return name;
    }
    names.insert(id, String::new());
    &names[&id]
}

fn first_or_push(items: &mut Vec<u8>) -> &u8 {
    let first = &items[0];
    if *first > 0 {
        return first;
    }
    items.push(1);
    &items[0]
}

fn returns_after_the_push(items: &mut Vec<u8>) -> &u8 {
    let first = &items[0];
    if *first == 0 {
        items.push(1); // finding: illegal-access
    }
    first
}
