struct User {
    name: String,
    email: String,
    age: u8,
}

fn other_fields(user: User) -> usize {
    drop(user.name);
    user.email.len() + user.age as usize
}

fn whole_borrowed(user: User, show: fn(&User)) {
    drop(user.name);
    show(&user); // finding: use-after-move
}

fn put_back(mut user: User) -> User {
    drop(user.name);
    user.name = String::new();
    user
}
