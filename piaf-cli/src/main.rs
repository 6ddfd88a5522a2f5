//! The `piaf` command.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for source in std::env::args().skip(2) {
        let mut record = match piaf::decode(&std::fs::read(&source)?) {
            Ok(caps) => serde_json::to_value(caps)?,
            Err(error) => serde_json::json!({ "error": error.to_string() }),
        };
        record["source"] = source.into();
        println!("{record}");
    }
    Ok(())
}
