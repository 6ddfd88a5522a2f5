//! What the command prints. `INSTA_UPDATE=always cargo test -p piaf-cli` renews the snapshots.
//!
//! The samples' maker has an ID that nobody owns, so the system's list of makers plays no part.

use insta::assert_snapshot;

use crate::support::*;

#[test]
fn summaries() {
    assert_snapshot!(piaf(&[]).args(samples()).run().text());
}

#[test]
fn warnings() {
    assert_snapshot!(piaf(&[]).feed(damaged_monitor()).text());
}

#[test]
fn cut_short() {
    assert_snapshot!(piaf(&[]).feed(&sample(MONITOR)[..128]).text());
}

#[test]
fn timings() {
    assert_snapshot!(piaf(&["--timings", TELEVISION]).run().text());
}

#[test]
fn modelines() {
    assert_snapshot!(piaf(&["--modelines", MONITOR]).run().text());
}

#[test]
fn diff() {
    assert_snapshot!(piaf(&["diff", MONITOR, "-"]).feed(docked_monitor()).text());
}

#[test]
fn json() {
    let record = &piaf(&["--json", "laptop-panel.bin"]).run().records()[0];
    assert_snapshot!(format!("{record:#}"));
}

#[test]
fn help() {
    let help = |command: &[&str]| piaf(command).arg("-h").env("COLUMNS", "100").run().text();
    let commands = [&[][..], &["raw"], &["diff"], &["html"], &["convert"]];
    assert_snapshot!(commands.map(help).join("\n").replace("piaf.exe", "piaf"));
}

#[test]
fn version() {
    let expected = format!("piaf {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(piaf(&["--version"]).run().text(), expected);
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = piaf(&["completions", shell]).run().text();
        assert!(
            script.contains("modelines") && script.contains("redact"),
            "{shell}"
        );
    }
}

/// Beside each sample lies its tree, which is this command's snapshot.
#[test]
fn raw() {
    for name in samples() {
        let tree = String::from_utf8(sample(&name.replace(".bin", ".txt"))).unwrap();
        let text = piaf(&["raw", &name]).run().text();
        assert!(
            text.lines().eq([&*name].into_iter().chain(tree.lines())),
            "{name}"
        );
    }
}
