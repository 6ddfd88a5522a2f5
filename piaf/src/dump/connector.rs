//! The name that a text gives to the display whose dump follows.

use alloc::string::String;

use super::words::{
    count_while, find_ignoring_case, from, is_break, slice, starts_with_ignoring_case,
};

/// modetest lists every mode between a connector's name and its EDID.
const MAX_LINES_BACK: usize = 200;
const MAX_NAME_LEN: usize = 120;

/// The last output name or registry key in `text`.
pub(super) fn last_connector(text: &[u8]) -> Option<String> {
    let mut lines = text.rsplit(|&c| is_break(c)).take(MAX_LINES_BACK);
    let name = lines.find_map(|line| registry_key(line).or_else(|| output_name(line)))?;
    (name.len() <= MAX_NAME_LEN).then(|| name.iter().copied().map(char::from).collect())
}

/// The model and instance in `...\DISPLAY\ABC1234\5&1a2b&0&UID1\Device Parameters`.
fn registry_key(line: &[u8]) -> Option<&[u8]> {
    const PARENT: &[u8] = b"DISPLAY\\";
    let key = from(line, find_ignoring_case(line, PARENT)? + PARENT.len());
    let is_name = |c: u8| c.is_ascii_alphanumeric() || b"&_".contains(&c);
    let model_len = count_while(key, is_name);
    let len = match from(key, model_len) {
        [b'\\', instance @ ..] => model_len + 1 + count_while(instance, is_name),
        _ => model_len,
    };
    (model_len > 0).then(|| slice(key, 0..len))
}

fn output_name(line: &[u8]) -> Option<&[u8]> {
    let tokens = line
        .split(|c| !c.is_ascii_alphanumeric() && !b"-_.".contains(c))
        .filter(|token| !token.is_empty());
    let is = |token: &[u8], word: &str| token.eq_ignore_ascii_case(word.as_bytes());
    let mut name = None;
    let mut before: [&[u8]; 3] = [&[]; 3];
    for token in tokens {
        let [third_last, second_last, last] = before;
        if is(token, "disconnected") {
            name = None;
        } else if is(token, "connected")
            && second_last.is_empty()
            && last.iter().any(u8::is_ascii_digit)
        {
            // xrandr and Xorg say which word is the name, whatever the driver calls its outputs.
            name = name.or(Some(last).filter(|last| last.iter().any(u8::is_ascii_alphabetic)));
        } else if is(third_last, "EDID") && is(second_last, "for") && is(last, "output") {
            name = Some(token);
        } else {
            name = known_connector(token).or(name);
        }
        before = [second_last, last, token];
    }
    name
}

/// A kind of connector with its number, such as `HDMI-A-1`, `eDP1` or the end of `card0-DP-2`.
fn known_connector(token: &[u8]) -> Option<&[u8]> {
    const KINDS: [&str; 20] = [
        "DP",
        "eDP",
        "DisplayPort",
        "HDMI",
        "HDMI-A",
        "HDMI-B",
        "DVI",
        "DVI-I",
        "DVI-D",
        "DVI-A",
        "VGA",
        "LVDS",
        "DSI",
        "DPI",
        "DFP",
        "CRT",
        "USB-C",
        "Virtual",
        "Component",
        "Composite",
    ];
    let token = token.strip_suffix(b".").unwrap_or(token);
    let name = if starts_with_ignoring_case(token, b"card") {
        token.splitn(2, |&c| c == b'-').nth(1)?
    } else {
        token
    };
    let (kind, number) = name.split_at_checked(name.iter().position(u8::is_ascii_digit)?)?;
    // "HDMI2.1" is a version, but "DP-1.8" is a port on a hub.
    let (kind, joiners): (_, &[u8]) = kind
        .strip_suffix(b"-")
        .map_or((kind, b"-"), |kind| (kind, b"-."));
    let is_known = KINDS
        .iter()
        .any(|known| known.as_bytes().eq_ignore_ascii_case(kind));
    (is_known
        && number
            .iter()
            .all(|c| c.is_ascii_digit() || joiners.contains(c)))
    .then_some(name)
}
