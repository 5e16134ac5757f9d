fn grows(queue: &mut Vec<u32>) {
    for job in queue.iter() {
        queue.push(*job); // finding: illegal-access
    }
}

fn grows_and_leaves(queue: &mut Vec<u32>) {
    for &job in queue.iter() {
        queue.push(job);
        break;
    }
}
