fn dangling<'a>() -> &'a i32 {
    let answer = 42;
    &answer
} // finding: illegal-access

fn promoted<'a>() -> &'a i32 {
    &42
}
