//! The files of `samples/` are what the assembly makes.

use std::{fs, path::Path};

use piaf_tests::{assemble_samples, samples};

use crate::support::{tree, warnings};

const HINT: &str = "to accept the change: cargo run -p piaf-tests --bin make-samples";

#[test]
fn the_samples_are_as_assembled() {
    let (committed, made) = (samples(), assemble_samples().unwrap());
    assert_eq!(committed.len(), made.len(), "{HINT}");
    for ((name, bytes), (made_name, made_bytes)) in committed.iter().zip(&made) {
        assert_eq!((name.as_str(), bytes), (*made_name, made_bytes), "{HINT}");
    }
}

#[test]
fn each_sample_has_its_dump_beside_it() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../samples");
    for (name, bytes) in samples() {
        let expected = fs::read_to_string(folder.join(format!("{name}.txt"))).unwrap();
        let found = tree(&bytes).to_string();
        for (number, (found, expected)) in (1..).zip(found.lines().zip(expected.lines())) {
            assert_eq!(found, expected, "{name}.txt:{number}; {HINT}");
        }
        assert_eq!(
            found.lines().count(),
            expected.lines().count(),
            "{name}.txt; {HINT}"
        );
    }
}

#[test]
fn no_sample_has_a_fault() {
    for (name, bytes) in samples() {
        assert_eq!(warnings(&bytes), [], "{name}");
        let tree = tree(&bytes);
        assert_eq!(
            tree.nodes().find(|node| node.problem.is_some()),
            None,
            "{name}"
        );
    }
}
