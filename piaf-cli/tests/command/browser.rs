//! The page in headless Chromium.

use std::{env, process::Command};

use serde_json::{Value, json};

use crate::support::*;

/// Loads the page of an EDID with `probe.js` after it, and gives what that found.
fn probe(edid: &[u8]) -> Value {
    let page = piaf(&["html"]).feed(edid).text();
    let probed = format!("{page}<script>{}</script>", include_str!("probe.js"));
    let scratch = Scratch::new();
    let mut chromium = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,900",
        "--dump-dom",
    ]);
    // It refuses to start as root otherwise.
    #[cfg(unix)]
    if rustix::process::geteuid().is_root() {
        chromium.arg("--no-sandbox");
    }
    chromium.arg(format!("--user-data-dir={}", scratch.path("profile")));
    chromium.arg(format!("file://{}", scratch.file("report.html", probed)));
    let output = chromium.output().expect("Chromium on PATH or in $CHROMIUM");
    let dom = String::from_utf8_lossy(&output.stdout);
    let found = dom.split("\u{2603}").nth(1);
    let found = found.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    serde_json::from_str(found).unwrap()
}

#[test]
#[ignore = "needs Chromium"]
fn bytes_and_fields_point_at_each_other() {
    let found = probe(&damaged_monitor());
    assert_eq!(found["error"], Value::Null);
    // Byte 0x3A has the high bits of both the width and the blanking.
    assert_eq!(
        found["byte"],
        json!({
            "bytes": [0x38, 0x39, 0x3A],
            "fields": ["h_active", "h_blank"],
            "readout": [["1010····", "h_active", "2560"], ["····0000", "h_blank", "160"]],
        })
    );
    assert_eq!(found["revealedByClick"], json!([false, true]));
    assert_eq!(
        found["field"],
        json!({ "bytes": [0x38, 0x3A], "fields": ["h_active"], "readout": [["h_active", "2560"]] })
    );
    assert_eq!(found["focused"]["bytes"], json!([0x11]));
    assert_eq!(found["warning"]["bytes"][0], 0x101);
    assert_eq!(found["bytesWithoutField"], json!([]));
    let hex = piaf::dump::to_hex(&damaged_monitor());
    assert_eq!(
        found["digits"],
        hex.split_whitespace().collect::<Vec<_>>().join(" ")
    );
    assert_eq!(found["loaded"], 0);
}

#[test]
#[ignore = "needs Chromium"]
fn a_monitor_named_script_runs_nothing() {
    for name in ["<script>", "</title><s>", "<img src=x>"] {
        let found = probe(&monitor_named(name.as_bytes()));
        assert_eq!(found["error"], Value::Null);
        assert!(found["heading"].as_str().unwrap().ends_with(name));
        assert!(found["title"].as_str().unwrap().contains(name));
        assert!(
            found["name"]["readout"][0][2]
                .as_str()
                .unwrap()
                .contains(name)
        );
        // The page's own script and the probe.
        assert_eq!(found["foreignElements"], json!(["SCRIPT", "SCRIPT"]));
    }
}
