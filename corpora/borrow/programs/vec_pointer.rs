fn main() {
    let mut numbers: Vec<u64> = Vec::with_capacity(2);
    numbers.push(1);
    let first = numbers.as_ptr();
    for number in 0..50 {
        numbers.push(number);
    }
    #[cfg(fixed)]
    let first = numbers.as_ptr();
    let seen = unsafe { *first }; // finding: use-after-free
    println!("{seen}");
}
