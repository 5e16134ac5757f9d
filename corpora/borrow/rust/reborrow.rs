fn points_elsewhere<'a>(mut cursor: &'a mut i32, other: &'a mut i32) -> i32 {
    let kept = &mut *cursor;
    cursor = other;
    *cursor = 1;
    *kept
}

fn writes_through_the_parent(cursor: &mut i32) -> i32 {
    let kept = &mut *cursor;
    *cursor = 1; // finding: illegal-access
    *kept
}
