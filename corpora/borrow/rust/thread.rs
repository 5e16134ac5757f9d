fn borrows_from_the_frame() {
    let jobs = vec![1];
    std::thread::spawn(|| jobs.len());
} // finding: illegal-access

fn moves_into_the_thread() {
    let jobs = vec![1];
    std::thread::spawn(move || jobs.len());
}
