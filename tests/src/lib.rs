//! What the tests share.

use std::{env, fs, path::Path};

/// Every EDID of the corpus, with its id.
///
/// `PIAF_CORPUS` names a folder of `*.hex` files that have an id and the bytes on each line. Tests
/// that need it are `#[ignore]`d.
///
/// # Panics
///
/// If there is no corpus, so that such a test cannot pass on nothing.
pub fn corpus() -> Vec<(String, Vec<u8>)> {
    let folder = env::var_os("PIAF_CORPUS").expect("PIAF_CORPUS should name the corpus folder");
    let mut files: Vec<_> = fs::read_dir(folder)
        .expect("a readable folder")
        .map(|entry| entry.expect("an entry").path())
        .collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "hex"));
    files.sort();
    let edids: Vec<_> = files.iter().flat_map(|path| read_set(path)).collect();
    assert!(!edids.is_empty(), "the corpus is empty");
    edids
}

fn read_set(path: &Path) -> Vec<(String, Vec<u8>)> {
    let entry = |line: &str| {
        let (id, digits) = line.split_once(' ').expect("an id and bytes");
        let byte = |start| u8::from_str_radix(&digits[start..start + 2], 16).expect("hex digits");
        (
            id.to_owned(),
            (0..digits.len()).step_by(2).map(byte).collect(),
        )
    };
    fs::read_to_string(path)
        .expect("a readable set")
        .lines()
        .map(entry)
        .collect()
}
