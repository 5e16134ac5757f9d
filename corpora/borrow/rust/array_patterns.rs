fn overlapping(names: [String; 3]) {
    let [first, _, _] = names;
    let [most @ .., _] = names; // finding: use-after-move
}

fn apart(names: [String; 3]) {
    let [first, _, _] = names;
    let [_, rest @ ..] = names;
}
