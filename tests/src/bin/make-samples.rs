//! Writes `samples/` anew: `cargo run -p piaf-tests --bin make-samples`.

use std::{error::Error, fs, path::Path};

use piaf::{STANDARD_HANDLERS, inspect::Tree};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../samples");
    for (name, bytes) in piaf_tests::assemble_samples()? {
        let tree = Tree::from_bytes(&bytes, STANDARD_HANDLERS)?;
        fs::write(folder.join(format!("{name}.txt")), tree.to_string())?;
        fs::write(folder.join(format!("{name}.bin")), bytes)?;
    }
    Ok(())
}
