// Trait objects, function pointers and slices. It is `no_std`, which keeps its IR small.
#![no_std]

static A: u8 = 1;
static mut B: u8 = 2;

trait Animal {
    fn legs(&self) -> u8;
    fn tag(&self) -> *const u8;
}

struct Dog(*const u8);
struct Bird;

impl Animal for Dog {
    fn legs(&self) -> u8 { 4 }
    fn tag(&self) -> *const u8 { self.0 }
}

impl Animal for Bird {
    fn legs(&self) -> u8 { 2 }
    fn tag(&self) -> *const u8 { &A }
}

struct Handlers { start: fn(), stop: fn(), _count: usize }

fn start() {}
fn stop() {}

fn count(animal: &dyn Animal) -> u8 {
    animal.legs() // calls: <traits::Bird as traits::Animal>::legs, <traits::Dog as traits::Animal>::legs
}

fn finish(handlers: Handlers) {
    (handlers.stop)() // calls: traits::stop
}

#[no_mangle]
pub extern "C" fn main() -> i32 {
    let dog = Dog(&raw const B);
    count(&dog);
    count(&Bird);
    let animal: &dyn Animal = &dog;
    let _tag = animal.tag(); // points to: @traits::B
    let handlers = Handlers { start, stop, _count: 0 };
    (handlers.start)(); // calls: traits::start
    finish(handlers);
    0
}
