//! Inputs for tests and benchmarks: our samples, the corpus, and the largest EDIDs.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use piaf::layouts::{checksum, edid::HEADER};
use proptest::test_runner::{Config, RngSeed};

/// The settings of a property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0xED1D),
        failure_persistence: None,
        ..Config::default()
    }
}

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("a readable folder");
    let mut files: Vec<_> = entries
        .map(|entry| entry.expect("an entry").path())
        .collect();
    files.retain(|path| path.extension().is_some_and(|own| own == extension));
    files.sort();
    assert!(
        !files.is_empty(),
        "no *.{extension} in {}",
        folder.display()
    );
    files
}

/// The files of `samples/`, each with its name.
///
/// # Panics
///
/// If there are none.
pub fn samples() -> Vec<(String, Vec<u8>)> {
    let read = |path: PathBuf| {
        let name = path
            .file_stem()
            .expect("a name")
            .to_string_lossy()
            .into_owned();
        (name, fs::read(path).expect("a readable sample"))
    };
    files_in(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("../samples"),
        "bin",
    )
    .into_iter()
    .map(read)
    .collect()
}

/// Every EDID of the corpus, with its id.
///
/// `PIAF_CORPUS` names a folder of sets. Tests that need it are `#[ignore]`d.
///
/// # Panics
///
/// If there is no corpus, so that such a test cannot pass on nothing.
pub fn corpus() -> Vec<(String, Vec<u8>)> {
    let folder = env::var_os("PIAF_CORPUS").expect("PIAF_CORPUS should name the corpus folder");
    files_in(folder.as_ref(), "hex")
        .iter()
        .flat_map(|path| read_set(path))
        .collect()
}

/// The EDIDs of a file that has an id and hex digits on each line.
///
/// # Panics
///
/// If it is no such file.
pub fn read_set(path: &Path) -> Vec<(String, Vec<u8>)> {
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

/// The modes in each extension of [`packed_with_modes`].
pub const MODES_PER_EXTENSION: u8 = 19;

/// An EDID whose extensions are full of DisplayID Type IX timings, no two alike.
pub fn packed_with_modes(extensions: u8) -> Vec<u8> {
    fn seal(mut bytes: Vec<u8>) -> Vec<u8> {
        bytes.resize(127, 0);
        bytes.push(checksum(&bytes));
        bytes
    }

    let mut base = [&HEADER[..], &[0x41, 0x26], &[0; 8], &[1, 4, 0x80]].concat();
    base.resize(126, 0);
    base.push(extensions);
    let mut edid = seal(base);
    let mut widths = 640_u16..;
    for index in 0..extensions {
        let (payload_len, further) = (
            6 * MODES_PER_EXTENSION,
            if index == 0 { extensions - 1 } else { 0 },
        );
        let mut section = vec![0x20, 3 + payload_len, 2, further, 0x24, 0, payload_len];
        for width in widths.by_ref().take(MODES_PER_EXTENSION.into()) {
            let [low, high] = width.to_le_bytes();
            section.extend([2, low, high, 0x37, 0x04, 59]);
        }
        section.push(checksum(&section));
        edid.extend(seal([&[0x70], &section[..]].concat()));
    }
    edid
}
