//! Saved and pasted forms give the bytes that they hold, or an error that says why not.

use std::collections::BTreeMap;
use std::path::PathBuf;

use piaf::dump::{Dump, DumpError, MAX_FILE_BYTES, find_edids, to_base64, to_c_array, to_hex};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(
        PathBuf::from(env!("CARGO_MANIFEST_DIR"))
            .join("dumps")
            .join(name),
    )
    .unwrap()
}

/// The text of a sample, whatever its encoding.
fn sample_text(name: &str) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16(
            &bytes
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(unit)
                .collect::<Vec<_>>(),
        )
        .unwrap()
    };
    match sample(name).as_slice() {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest).into_owned(),
    }
    .replace("\r\n", "\n")
}

/// The EDIDs in each sample.
fn expected() -> BTreeMap<String, Vec<Vec<u8>>> {
    let unhex = |hex: &String| {
        (0..hex.len())
            .step_by(2)
            .map(|i| u8::from_str_radix(&hex[i..i + 2], 16).unwrap())
            .collect()
    };
    let listed: BTreeMap<String, Vec<String>> =
        serde_json::from_slice(&sample("expected.json")).unwrap();
    listed
        .into_iter()
        .map(|(name, edids)| (name, edids.iter().map(unhex).collect()))
        .collect()
}

/// Two EDIDs, of three blocks and of two.
fn edids() -> [Vec<u8>; 2] {
    expected()
        .remove("xrandr-two-monitors.txt")
        .unwrap()
        .try_into()
        .unwrap()
}

fn dumps(file: impl AsRef<[u8]>) -> Vec<Dump> {
    find_edids(file.as_ref())
        .unwrap()
        .into_iter()
        .map(Result::unwrap)
        .collect()
}

/// The bytes of every display, or the first error.
fn read(file: impl AsRef<[u8]>) -> Result<Vec<Vec<u8>>, DumpError> {
    find_edids(file.as_ref())?
        .into_iter()
        .map(|dump| Ok(dump?.bytes))
        .collect()
}

fn join(bytes: &[u8], separator: &str, spell: impl Fn(u8) -> String) -> String {
    bytes
        .iter()
        .copied()
        .map(spell)
        .collect::<Vec<_>>()
        .join(separator)
}

fn hex(bytes: &[u8], separator: &str) -> String {
    join(bytes, separator, |byte| format!("{byte:02x}"))
}

fn characters(bytes: &[u8]) -> String {
    join(bytes, "", |byte| {
        char::from(if byte.is_ascii_graphic() { byte } else { b'.' }).into()
    })
}

/// Hex in groups of `len` bytes, each with its last byte first.
fn swapped(bytes: &[u8], len: usize) -> String {
    let group = |group: &[u8]| hex(&group.iter().rev().copied().collect::<Vec<_>>(), "");
    bytes.chunks(len).map(group).collect::<Vec<_>>().join(" ")
}

/// A line for each `width` bytes, made from their offset and themselves.
fn rows(bytes: &[u8], width: usize, line: impl Fn(usize, &[u8]) -> String) -> String {
    bytes
        .chunks(width)
        .enumerate()
        .map(|(index, row)| line(index * width, row) + "\n")
        .collect()
}

fn edit_line(text: &str, line: usize, edit: impl Fn(&str) -> String) -> String {
    text.split_inclusive('\n')
        .zip(1..)
        .map(|(text, number)| {
            if number == line {
                edit(text)
            } else {
                text.into()
            }
        })
        .collect()
}

/// The same bytes in forms that the samples lack.
fn other_forms(bytes: &[u8]) -> Vec<String> {
    let spaced = rows(bytes, 16, |_, row| hex(row, " "));
    let log = rows(bytes, 16, |at, row| {
        format!("[{:6}.125] (II) intel(0): \t{}", at / 9, hex(row, ""))
    });
    let table = rows(bytes, 16, |at, row| {
        format!("{at:08x}: {}  {}", hex(row, " "), characters(row))
    });
    let literals = |row: &[u8]| join(row, ", ", |byte| format!("{byte:#x}"));
    vec![
        to_hex(bytes),
        to_base64(bytes),
        to_c_array(bytes),
        hex(bytes, ":"),
        hex(bytes, "%20"),
        join(bytes, ", ", |byte| format!("(byte) {byte:#04x}")),
        rows(bytes, 128, |_, block| to_base64(block)),
        edit_line(&log, 4, |row| {
            format!("{row}[ 9.5] (II) other(0): {}\n", hex(&[7; 16], ""))
        }),
        join(bytes, " ", |byte| byte.to_string()),
        format!("b'{}'", bytes.escape_ascii()),
        format!("edid = [{}];", rows(bytes, 12, |_, row| hex(row, " "))),
        format!(
            "[\n{}];",
            rows(bytes, 13, |at, row| format!(
                "    {}, // {at:#x}, 12 34",
                literals(row)
            ))
        ),
        format!(
            "<p>{}</p>",
            spaced.replace(' ', "&nbsp;").replace('\n', "<br />")
        ),
        format!("{{\"log\": {log:?}}}"),
        format!("EDID: {spaced}"),
        log.replace('\n', " "),
        log.replace('\n', "\n\n"),
        log.replace('\t', "#011"),
        table.replace('\n', " "),
        table.replace("  ", " "),
        table.replace(':', ":\x1b[1;32m"),
        to_base64(bytes).replace('\n', "\n> ") + "Thanks",
        rows(bytes, 16, |_, row| {
            join(row, " ", |byte| format!("{byte:x}"))
        }),
        rows(bytes, 16, |_, row| format!("# {}", hex(row, " "))),
        rows(bytes, 16, |at, row| format!("{at:02x} {}", hex(row, " "))),
        rows(bytes, 16, |at, row| {
            format!("| {at:02x} | {} |", hex(row, " | "))
        }),
        rows(bytes, 16, |at, row| {
            format!(
                "{at:04x}: {} | {}",
                hex(&row[..8], " "),
                hex(&row[8..], " ")
            )
        }),
        rows(bytes, 16, |at, row| {
            format!(
                "Mar  3 10:00:{:02} pc kernel: {:08x}: {}",
                at / 50,
                at % 128,
                hex(row, " ")
            )
        }),
        rows(bytes, 16, |at, row| {
            format!("{at:07o} {}", join(row, " ", |byte| format!("{byte:03o}")))
        }),
        rows(bytes, 16, |at, row| format!("{at:07} {}", swapped(row, 4))),
        rows(bytes, 16, |at, row| {
            format!("{at:08x}: {}  {}", swapped(row, 8), characters(row))
        }),
        rows(bytes, 128, |at, block| {
            format!("Block {}:\n{}", at / 128, to_hex(block))
        }),
        rows(bytes, 8, |_, row| {
            format!("db {}", join(row, ",", |byte| format!("0{byte:02X}h")))
        }),
        rows(bytes, 1, |at, row| {
            format!("edid[{at}] = {};", literals(row))
        }),
    ]
}

#[test]
fn samples_give_their_bytes() {
    for (name, edids) in expected()
        .into_iter()
        .filter(|(_, edids)| !edids.is_empty())
    {
        assert_eq!(read(sample(&name)), Ok(edids), "{name}");
    }
}

#[test]
fn samples_without_an_edid_say_why() {
    assert_eq!(read(sample("refuse-empty.bin")), Err(DumpError::Empty));
    assert_eq!(read(sample("refuse-no-hex.txt")), Err(DumpError::NoHex));
    assert_eq!(
        read(sample("refuse-elided.txt")),
        Err(DumpError::Elided { line: 1 })
    );
    let half = DumpError::Incomplete {
        line: 1,
        found: 64,
        expected: 128,
    };
    assert_eq!(read(sample("refuse-half-a-block.txt")), Err(half));
}

#[test]
fn samples_survive_being_saved_differently() {
    for (name, edids) in expected() {
        let text = sample_text(&name);
        let marked = format!("\u{FEFF}{text}");
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(unit).collect::<Vec<_>>()
        };
        let each_line = |prefix: &str| {
            text.lines()
                .flat_map(|line| [prefix, line.trim_start(), "\n"])
                .collect::<String>()
        };
        let mut variants = vec![
            ("BOM", marked.clone().into_bytes()),
            ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16LE without BOM", utf16(&text, u16::to_le_bytes)),
            ("UTF-16BE without BOM", utf16(&text, u16::to_be_bytes)),
            (
                "UTF-32",
                marked
                    .chars()
                    .flat_map(|c| u32::from(c).to_le_bytes())
                    .collect(),
            ),
            ("LF", text.clone().into()),
            ("CR LF", text.replace('\n', "\r\n").into()),
            ("CR", text.replace('\n', "\r").into()),
            ("no last line end", text.trim_end().into()),
            ("trailing blanks", text.replace('\n', "  \n").into()),
            ("no indentation", each_line("").into()),
            ("spaces", each_line("      ").into()),
            ("tabs", each_line("\t\t").into()),
            ("quoted", each_line("> ").into()),
            ("no-break spaces", text.replace(' ', "\u{A0}").into()),
            (
                "title",
                format!("Dead DAC on 2 of 10 – café, add 00\n\n{text}").into(),
            ),
            ("signature", format!("{text}\n-- \nAda, desk 12\n").into()),
        ];
        // Case is data in base64.
        if !text.contains("AP///") {
            variants.push(("upper case", text.to_uppercase().into()));
            variants.push(("lower case", text.to_lowercase().into()));
        }
        for (change, file) in variants {
            assert_eq!(
                read(file).ok(),
                (!edids.is_empty()).then(|| edids.clone()),
                "{name}, {change}"
            );
        }
    }
}

#[test]
fn other_forms_give_the_same_bytes_as_the_binary() {
    let [whole, _] = edids();
    let with_bad_checksum = |at: usize| {
        let mut edid = whole.clone();
        edid[at] ^= 0x11;
        edid
    };
    for edid in [
        whole.clone(),
        whole[..256].to_vec(),
        with_bad_checksum(40),
        with_bad_checksum(300),
    ] {
        for form in other_forms(&edid) {
            assert_eq!(read(&form), Ok(vec![edid.clone()]), "{form}");
        }
    }
}

#[test]
fn rows_may_have_any_width() {
    let [edid, _] = edids();
    for width in 1..=130 {
        for form in [
            rows(&edid, width, |_, row| hex(row, " ")),
            rows(&edid, width, |_, row| hex(row, "")),
            rows(&edid, width, |at, row| {
                format!(
                    "[ 7.25] {at:04x}: {:2$}  {}",
                    hex(row, " "),
                    characters(row),
                    3 * width
                )
            }),
        ] {
            assert_eq!(read(&form), Ok(vec![edid.clone()]), "{form}");
        }
    }
    let rewrapped = rows(hex(&edid, "").as_bytes(), 75, |_, line| characters(line));
    assert_eq!(read(rewrapped), Ok(vec![edid]));
}

#[test]
fn displays_have_their_connector_and_line() {
    let names = |name| {
        dumps(sample(name))
            .into_iter()
            .map(|dump| dump.connector.unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(names("xrandr-two-monitors.txt"), ["DP-1", "DP-2"]);
    assert_eq!(names("xorg-reprobed.log"), ["DP-1", "eDP-1"]);
    assert_eq!(names("dmesg.txt"), ["DP-1"]);
    assert_eq!(names("modetest.txt"), ["eDP-1"]);
    assert_eq!(
        names("regedit-two-monitors.reg"),
        [r"PIF1234\5&1a2b&0&UID0", r"PIF1234\5&1a2b&0&UID1"]
    );

    let edid = hex(&edids()[0], "");
    let twins = dumps(format!(
        "Over HDMI2.1:\r{edid}\r\ncard1-HDMI-A-1: {edid}\ncard1-DP-3: {edid}\nAgain\n{edid}"
    ));
    let places: Vec<_> = twins
        .iter()
        .map(|dump| (dump.connector.as_deref(), dump.line))
        .collect();
    assert_eq!(
        places,
        [
            (None, Some(2)),
            (Some("HDMI-A-1"), Some(3)),
            (Some("DP-3"), Some(4))
        ]
    );
}

#[test]
fn a_dump_that_its_tool_cut_short_has_a_note() {
    let note = |name| dumps(sample(name))[0].cut_short();
    let ddcutil = note("ddcutil-base-only.txt").unwrap();
    assert_eq!((ddcutil.found_blocks, ddcutil.declared_blocks), (1, 3));
    assert!(
        ddcutil.to_string().contains("ddcutil") && ddcutil.to_string().contains("xrandr --verbose")
    );
    assert_eq!(note("xxd.txt"), None);

    let mut overridden = edids()[1].clone();
    overridden[128..135].copy_from_slice(&[0x02, 0x03, 0x07, 0x00, 0xE2, 0x78, 0x03]);
    assert_eq!(dumps(overridden)[0].cut_short().unwrap().declared_blocks, 4);
}

#[test]
fn hex_in_later_prose_does_not_complete_a_short_dump() {
    let [edid, _] = edids();
    let report = format!(
        "{}\n---\nBlock 0\n  Vendor\n  Model\n  Unknown:\n    {}\n",
        to_hex(&edid[..128]),
        hex(&[2; 16], " ")
    );
    assert_eq!(read(report), Ok(vec![edid[..128].to_vec()]));
}

#[test]
fn damage_is_an_error_with_its_line() {
    let damaged = |name, line, edit: fn(&str) -> String| {
        read(edit_line(&sample_text(name), line, edit)).unwrap_err()
    };
    let remove = |_: &str| String::new();
    assert_eq!(
        damaged("xxd.txt", 11, remove),
        DumpError::MissingRow { line: 11 }
    );
    assert_eq!(
        damaged("xxd.txt", 9, remove),
        DumpError::MissingRow { line: 9 }
    );
    assert_eq!(
        damaged("xxd.txt", 4, |row| row.repeat(2)),
        DumpError::MissingRow { line: 5 }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 11, remove),
        DumpError::Incomplete {
            line: 9,
            found: 368,
            expected: 384
        }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 1, remove),
        DumpError::NoHeader { line: 1 }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 5, |row| row[1..].into()),
        DumpError::OddDigit { line: 5 }
    );
    assert_eq!(
        damaged("xxd-plain.txt", 7, |row| row[1..].into()),
        DumpError::OddDigit { line: 7 }
    );
    assert_eq!(
        damaged("quantumdata.xml", 6, |row| row.replacen("3F", "3", 1)),
        DumpError::OddDigit { line: 6 }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 3, |row| row.replacen("00", "0O", 1)),
        DumpError::InvalidByte { line: 3 }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 6, |_| "[…]\n".into()),
        DumpError::Elided { line: 6 }
    );
    assert_eq!(
        damaged("hex-spaced.txt", 14, |_| "*\n".into()),
        DumpError::Collapsed { line: 14 }
    );
}

#[test]
fn a_lost_or_repeated_row_is_never_read_past() {
    let [edid, _] = edids();
    for width in [4, 8, 12, 16, 32] {
        let text = rows(&edid, width, |_, row| hex(row, " "));
        for line in 1..text.lines().count() {
            assert!(
                read(edit_line(&text, line, |_| String::new())).is_err(),
                "width {width}, line {line}"
            );
            assert!(
                read(edit_line(&text, line, |row| row.repeat(2))).is_err() || line == 1,
                "width {width}, line {line}"
            );
        }
    }
}

#[test]
fn a_flaw_in_one_block_does_not_pass_for_a_short_dump() {
    let [edid, _] = edids();
    let titled = rows(&edid, 128, |at, block| {
        format!("Block {}:\n{}", at / 128, to_hex(block))
    });
    let found = read(titled.replacen("41 26", "4126", 1));
    assert!(
        matches!(found, Err(DumpError::Incomplete { line: 2, .. })),
        "{found:?}"
    );
}

#[test]
fn a_stray_row_does_not_stand_in_for_a_lost_one() {
    let text = edit_line(&sample_text("hex-spaced.txt"), 20, |_| String::new());
    assert_eq!(
        read(format!("{text}Other data\n{}\n", hex(&[7; 16], " "))),
        Err(DumpError::Ambiguous { line: 25 })
    );
}

#[test]
fn a_broken_dump_neither_hides_others_nor_vanishes() {
    let [first, second] = edids();
    let file = format!(
        "A\n{}B\n{}C\n{}",
        to_hex(&first),
        to_hex(&first[..80]),
        to_hex(&second)
    );
    let found: Vec<_> = find_edids(file.as_bytes())
        .unwrap()
        .into_iter()
        .map(|dump| Ok(dump?.bytes))
        .collect();
    assert_eq!(
        found,
        [
            Ok(first),
            Err(DumpError::Incomplete {
                line: 29,
                found: 80,
                expected: 128
            }),
            Ok(second)
        ]
    );
}

#[test]
fn a_damaged_header_is_read_as_it_is() {
    let [mut damaged, sound] = edids();
    damaged[0] = 0x80;
    damaged[3] = 0x00;
    assert_eq!(read(&damaged), Ok(vec![damaged.clone()]));
    assert_eq!(
        read(format!("{}Next\n{}", to_hex(&damaged), to_hex(&sound))),
        Ok(vec![damaged, sound])
    );
}

#[test]
fn a_repeated_base_block_is_surplus_but_another_is_a_display() {
    let [first, second] = edids();
    let wrapped = first.repeat(2);
    let both = [first.clone(), second.clone()];
    assert_eq!(read(&wrapped), Ok(vec![wrapped.clone()]));
    for write in [to_hex, to_base64, to_c_array, |bytes: &[u8]| hex(bytes, "")] {
        assert_eq!(read(write(&wrapped)), Ok(vec![wrapped.clone()]));
        assert_eq!(read(write(&both.concat())), Ok(both.to_vec()));
    }
}

#[test]
fn standalone_displayid_is_one_display() {
    let section = &edids()[0][129..][..0x3F + 5];
    for file in [
        section.to_vec(),
        to_hex(section).into(),
        to_base64(section).into(),
        to_c_array(section).into(),
    ] {
        assert_eq!(read(file), Ok(vec![section.to_vec()]));
    }
    let mut bad_checksum = section.to_vec();
    bad_checksum[20] ^= 1;
    assert_eq!(read(&bad_checksum), Ok(vec![bad_checksum]));
}

#[test]
fn images_are_searched() {
    let [first, second] = edids();
    let image = [
        &[0xFF; 33],
        &first[..8],
        &[0x5A; 300],
        &first,
        &[0; 7],
        &second,
        &[0xFF; 99],
    ]
    .concat();
    assert_eq!(read(image), Ok(vec![first, second]));
}

#[test]
fn foreign_and_huge_files_are_refused() {
    assert_eq!(
        read(b"\x89PNG\r\n\x1A\n"),
        Err(DumpError::Foreign { kind: "a picture" })
    );
    assert_eq!(
        read([0xFF; 256]),
        Err(DumpError::Foreign {
            kind: "blank memory"
        })
    );
    assert_eq!(
        read((0..=255).collect::<Vec<u8>>()),
        Err(DumpError::Foreign {
            kind: "binary data"
        })
    );
    assert_eq!(read(vec![0; MAX_FILE_BYTES + 1]), Err(DumpError::TooLarge));
}

#[test]
fn asterisks_cannot_ask_for_much_memory() {
    let start = rows(&edids()[0][..48], 16, |at, row| {
        format!("{at:08x} {}", hex(row, " "))
    });
    assert_eq!(
        read(format!("{start}*\nfffffff0\n")),
        Err(DumpError::Collapsed { line: 4 })
    );

    let many = rows(&[0; 200], 1, |index, _| {
        format!("DP-{index}\n{start}*\n00008000")
    });
    let total: usize = find_edids(many.as_bytes())
        .unwrap()
        .iter()
        .flatten()
        .map(|dump| dump.bytes.len())
        .sum();
    assert!((1 << 15..3 * many.len()).contains(&total), "{total}");
}

/// Any EDID whose checksums hold.
fn any_edid() -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![any::<u8>(), Just(0), 0x20..0x7F_u8];
    (0..3_u8, prop::collection::vec(byte, 384)).prop_map(|(extensions, mut edid)| {
        edid.truncate(128 * (1 + usize::from(extensions)));
        edid[..8].copy_from_slice(b"\0\xFF\xFF\xFF\xFF\xFF\xFF\0");
        edid[18..20].copy_from_slice(&[1, 4]);
        edid[126] = extensions;
        for (index, block) in edid.chunks_mut(128).enumerate() {
            block[0] = if index == 0 { 0x00 } else { 0x70 };
            block[127] = block[..127]
                .iter()
                .fold(0, |sum: u8, byte| sum.wrapping_sub(*byte));
        }
        edid
    })
}

/// Pieces that the reader gives a meaning to.
fn any_fragment() -> impl Strategy<Value = &'static str> {
    prop::sample::select(
        &[
            "00 ff ff ff ff ff ff 00",
            "00ffffffffffff00",
            "ff00 ffff ffff 00ff",
            "AP///////w",
            r"\x00\xff\xff\xff\xff\xff\xff\x00",
            "0",
            "255",
            "0x",
            "ff",
            "00000010:",
            "ffffffffffffffff",
            " ",
            "\n",
            "\r",
            ",",
            "*",
            "\n*\n",
            "...",
            "/*",
            "//",
            "#",
            "'",
            "\\",
            "<br",
            ">",
            "&nbsp;",
            "\x1b[",
            "\0",
            "é",
            "DP-1",
            "DISPLAY\\",
        ][..],
    )
}

/// Whatever the file, there is a result for it, and its messages are single lines.
fn check_any_file(file: &[u8]) {
    let found = find_edids(file).unwrap_or_else(|error| vec![Err(error)]);
    assert!(!found.is_empty());
    for dump in found {
        match dump {
            Ok(dump) => assert!(
                dump.connector
                    .is_none_or(|name| name.bytes().all(|c| c.is_ascii_graphic()))
            ),
            Err(error) => assert_eq!(error.to_string().lines().count(), 1),
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_edid_is_read_back_from_any_form(edid in any_edid(), form: prop::sample::Index) {
        let forms = other_forms(&edid);
        let form = form.get(&forms);
        prop_assert_eq!(read(form), Ok(vec![edid]), "{}", form);
    }

    #[test]
    fn no_bytes_cause_a_panic(file: Vec<u8>) {
        check_any_file(&file);
    }

    #[test]
    fn no_text_causes_a_panic(fragments in prop::collection::vec(any_fragment(), 0..80)) {
        check_any_file(fragments.concat().as_bytes());
    }

    #[test]
    fn no_edit_of_a_sample_causes_a_panic(
        name in prop::sample::select(expected().into_keys().collect::<Vec<_>>()),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..40_usize, any_fragment()), 1..6),
    ) {
        let mut file = sample_text(&name).into_bytes();
        for (place, len, fragment) in edits {
            let start = place.index(file.len() + 1);
            file.splice(start..file.len().min(start + len), fragment.bytes());
        }
        check_any_file(&file);
    }
}
