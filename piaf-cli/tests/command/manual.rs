//! `docs/command.md` says what the command does.

use std::fs;

use crate::support::*;

fn manual() -> String {
    fs::read_to_string(samples_folder().join("../docs/command.md"))
        .unwrap()
        .replace('\r', "")
}

#[test]
fn its_summary_is_the_real_one() {
    assert!(manual().contains(&piaf(&[MONITOR]).run().text()));
}

#[test]
fn it_names_every_json_key() {
    let manual = manual();
    let caps = &piaf(&["--json", MONITOR]).run().records()[0];
    let raw = &piaf(&["raw", "--json", MONITOR]).run().records()[0];
    let diff = &piaf(&["diff", "--json", MONITOR, TELEVISION])
        .run()
        .records()[0];
    let leaf = &raw["tree"][0]["children"][0];
    for object in [
        caps,
        &caps["answers"],
        &caps["supported_modes"][0],
        raw,
        leaf,
        diff,
    ] {
        for key in object.as_object().unwrap().keys() {
            assert!(manual.contains(&format!("`{key}`")), "{key}");
        }
    }
}
