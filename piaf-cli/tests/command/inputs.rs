//! Files, standard input and the connected displays.

use std::fs::File;

use piaf::dump::{MAX_FILE_BYTES, to_hex};
use serde_json::{Value, json};

use crate::support::*;

fn column(outcome: &Outcome, key: &str) -> Value {
    outcome
        .records()
        .iter()
        .map(|record| record[key].clone())
        .collect()
}

#[test]
fn a_bad_file_gets_one_line_with_its_cause() {
    let scratch = Scratch::new();
    let half_a_row = to_hex(&sample(MONITOR)).replacen(" 00\n", "\n", 1);
    for (path, cause) in [
        (scratch.path("missing.bin"), "missing.bin: "),
        (scratch.path(""), ""),
        (
            scratch.file("empty.bin", ""),
            "empty.bin: the file is empty",
        ),
        (
            scratch.file("photo.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01"),
            "a picture",
        ),
        (scratch.file("notes.txt", "my monitor is black\n"), "no hex"),
        (scratch.file("paste.txt", half_a_row), "line"),
    ] {
        for command in [
            &[][..],
            &["raw"],
            &["html"],
            &["convert", "--to=hex"],
            &["diff", MONITOR],
        ] {
            piaf(command).arg(&path).run().fails_with(cause);
        }
    }
}

#[test]
fn the_other_files_still_print() {
    let outcome = piaf(&[MONITOR, "missing.bin", TELEVISION]).run();
    assert_eq!((outcome.status, outcome.stderr.lines().count()), (1, 1));
    assert_eq!(outcome.stdout, piaf(&[MONITOR, TELEVISION]).run().bytes());
}

#[test]
fn json_has_an_error_in_the_place_of_a_bad_file() {
    for command in [&["--json"][..], &["raw", "--json"]] {
        let outcome = piaf(command)
            .args([MONITOR, "missing.bin", TELEVISION])
            .run();
        assert_eq!((outcome.status, &*outcome.stderr), (1, ""));
        assert_eq!(
            column(&outcome, "source"),
            json!([MONITOR, "missing.bin", TELEVISION])
        );
        let failed: Vec<_> = outcome
            .records()
            .iter()
            .map(|record| record["error"].is_string())
            .collect();
        assert_eq!(failed, [false, true, false]);
    }
}

#[test]
fn standard_input_is_read_when_named_piped_or_redirected() {
    let file = File::open(samples_folder().join(MONITOR)).unwrap();
    for outcome in [
        piaf(&["--json", "-"]).feed(sample(MONITOR)),
        piaf(&["--json"]).feed(to_hex(&sample(MONITOR))),
        piaf(&["--json"]).stdin(file).run(),
    ] {
        assert_eq!(column(&outcome, "source"), json!(["-"]));
        assert_eq!(column(&outcome, "display_name"), json!(["Sparrow 27Q"]));
    }
    piaf(&["-"]).feed("").fails_with("nothing came through");
}

#[test]
fn a_display_is_chosen_by_number_or_connector() {
    let all = piaf(&["--json"]).feed(two_displays());
    assert_eq!(column(&all, "connector"), json!(["DP-1", "HDMI-1"]));
    for which in ["2", "HDMI-1", "hdmi-1"] {
        let chosen = piaf(&["--json", "-d", which]).feed(two_displays());
        assert_eq!(chosen.records(), all.records()[1..]);
    }
    let listing = "1 (DP-1), 2 (HDMI-1)";
    piaf(&["-d", "3"]).feed(two_displays()).fails_with(listing);
    piaf(&["html"]).feed(two_displays()).fails_with(listing);
}

fn sysfs(connectors: &[(&str, &str, &[u8])]) -> Scratch {
    let root = Scratch::new();
    root.file("version", "drm 1.1.0\n");
    root.file("card0/dev", "226:0\n");
    for (name, status, edid) in connectors {
        root.file(&format!("{name}/status"), format!("{status}\n"));
        root.file(&format!("{name}/edid"), edid);
    }
    root
}

#[test]
fn with_no_file_the_connected_displays_are_listed() {
    let (monitor, television) = (sample(MONITOR), sample(TELEVISION));
    let root = sysfs(&[
        ("card1-HDMI-A-1", "unknown", &television),
        ("card0-DP-1", "connected", &monitor),
        ("card0-DP-2", "disconnected", &monitor),
        ("card0-VGA-1", "unknown", &[]),
        ("card0-Writeback-1", "connected", &[]),
    ]);
    for outcome in [
        piaf(&["--json"]).env("PIAF_DRM_DIR", root.path("")).run(),
        piaf(&["--json", "--connected"])
            .env("PIAF_DRM_DIR", root.path(""))
            .feed("ignored"),
    ] {
        assert_eq!(column(&outcome, "connector"), json!(["DP-1", "HDMI-A-1"]));
        assert_eq!(
            column(&outcome, "display_name"),
            json!(["Sparrow 27Q", "Heron 55 TV"])
        );
        assert_eq!(outcome.status, 0);
    }
}

#[test]
fn with_nothing_to_read_it_says_what_to_do() {
    piaf(&[]).run().fails_with("| piaf`");
    let mute = sysfs(&[("card0-DP-1", "connected", &[])]);
    let outcome = piaf(&[]).env("PIAF_DRM_DIR", mute.path("")).run();
    outcome.fails_with("(DP-1): a display is connected but gave no EDID");
}

#[test]
fn more_than_64_mib_is_refused() {
    let scratch = Scratch::new();
    let path = scratch.file("huge.log", sample(MONITOR));
    let file = File::options().read(true).write(true).open(&path).unwrap();
    file.set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    piaf(&[&path]).run().fails_with("64 MiB");

    // The command shares this file's position, so it shows that nothing was read.
    piaf(&["-"])
        .stdin(file.try_clone().unwrap())
        .run()
        .fails_with("64 MiB");
    assert_eq!(std::io::Seek::stream_position(&mut &file).unwrap(), 0);

    piaf(&[])
        .feed(vec![b'x'; MAX_FILE_BYTES + 1])
        .fails_with("64 MiB");
}

#[test]
fn a_wrong_command_line_has_status_2() {
    for arguments in [
        &["--no-such-flag"][..],
        &["--json", "--timings"],
        &["convert", MONITOR],
        &["diff", MONITOR],
        &["diff", "-", "-"],
        &["diff", MONITOR, MONITOR, "-d1", "-d1", "-d1"],
    ] {
        let outcome = piaf(arguments).run();
        assert_eq!(
            (outcome.status, outcome.stdout.len()),
            (2, 0),
            "{arguments:?}"
        );
    }
}
