// A callback takes ownership of what it was only lent.
use std::ffi::c_void;

struct Context {
    hits: u32,
    log: Vec<String>,
}

extern "C" fn on_event(data: *mut c_void) {
    #[cfg(not(fixed))]
    let mut context = unsafe { Box::from_raw(data as *mut Context) };
    #[cfg(fixed)]
    let context = unsafe { &mut *(data as *mut Context) };
    context.hits += 1;
    context.log.push(format!("hit {}", context.hits));
}

fn fire(callback: extern "C" fn(*mut c_void), data: *mut c_void, times: u32) {
    for _ in 0..times {
        callback(data) // finding: use-after-free
    }
}

fn main() {
    let raw = Box::into_raw(Box::new(Context { hits: 0, log: Vec::new() }));
    fire(on_event, raw.cast(), 2);
    let context = unsafe { Box::from_raw(raw) };
    assert_eq!(context.hits, 2);
}
