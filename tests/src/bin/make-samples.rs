//! Writes `samples/` anew: `cargo run -p piaf-tests --bin make-samples`.

use std::{error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../samples");
    for (name, bytes) in piaf_tests::assemble_samples()? {
        fs::write(
            folder.join(format!("{name}.txt")),
            piaf_tests::tree(&bytes)?.to_string(),
        )?;
        fs::write(folder.join(format!("{name}.bin")), bytes)?;
    }
    Ok(())
}
