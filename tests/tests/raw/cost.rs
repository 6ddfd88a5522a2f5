//! What is allocated grows with the input and no faster, up to the largest EDID.

use piaf::{inspect::diff, write::redact};
use piaf_tests::{assert_accounted_for, packed_with_modes};

use crate::support::{MONITOR, builder, patched, tree};

/// Checks that five times the extensions take at most six times the memory, in total and at once.
#[track_caller]
fn assert_proportional<T>(prepare: impl Fn(u8) -> T, work: impl Fn(&T)) {
    let [fifth, whole] = [51, 255].map(|extensions| {
        let input = prepare(extensions);
        allocation_counter::measure(|| work(&input))
    });
    assert!(
        whole.bytes_total <= 6 * fifth.bytes_total,
        "{fifth:?}, then {whole:?}"
    );
    assert!(
        whole.bytes_max <= 6 * fifth.bytes_max,
        "{fifth:?}, then {whole:?}"
    );
}

#[test]
fn the_largest_edid_is_accounted_for() {
    let bytes = packed_with_modes(255);
    assert_accounted_for(&tree(&bytes), &bytes);
}

#[test]
fn walking_and_printing() {
    assert_proportional(packed_with_modes, |bytes| {
        assert!(tree(bytes).to_string().len() > bytes.len());
    });
}

#[test]
fn comparing() {
    let two_trees = |extensions| {
        let bytes = packed_with_modes(extensions);
        (tree(&bytes), tree(&patched(&bytes, 128 * 20 + 13, &[100])))
    };
    assert_proportional(two_trees, |(before, after)| {
        assert_eq!(diff(before, after).len(), 1);
    });
}

#[test]
fn building() {
    assert_proportional(packed_with_modes, |bytes| {
        assert_eq!(&builder(bytes).retain(|_| true).build().unwrap(), bytes);
    });
}

#[test]
fn redacting() {
    let with_surplus = |copies: u8| MONITOR.repeat(copies.into());
    for prepare in [packed_with_modes, with_surplus] {
        assert_proportional(prepare, |bytes| {
            assert_eq!(redact(bytes).unwrap().len(), bytes.len());
        });
    }
}
