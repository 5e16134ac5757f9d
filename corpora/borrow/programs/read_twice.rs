fn main() {
    let names = vec![String::from("ann"), String::from("bob")];
    #[cfg(not(fixed))]
    let first = unsafe { std::ptr::read(names.as_ptr()) };
    #[cfg(fixed)]
    let first = names[0].clone();
    println!("{first}");
} // finding: double-free
