union Slot {
    text: std::mem::ManuallyDrop<String>,
    byte: u8,
}

unsafe fn refilled(mut slot: Slot) -> Slot {
    let text = slot.text;
    slot.byte = 1;
    slot
}

fn never_filled() {
    let mut slot: Slot;
    slot.byte = 1; // finding: use-after-move
}
