//! Enums and flag sets: `code`, `other`, `flags` and `serialize`.

use piaf::{
    Layout,
    layouts::{Oui, bitflags::bitflags},
};
use serde_json::json;

use crate::support::{decoded, encoded, misfit};

#[derive(Debug, Clone, Copy, PartialEq, Layout)]
#[layout(serialize)]
enum Port {
    Analog,
    #[layout(code = 4)]
    HdmiA,
    HdmiB,
    #[layout(code = 9)]
    Usb,
    #[layout(other)]
    Reserved(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Layout)]
enum Side {
    Right = 1,
    Left = 0,
}

bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Layout)]
    #[layout(flags, serialize, size = 3)]
    struct Speakers: u32 {
        const FRONT = 1 << 0;
        const TOP_LEFT = 1 << 16;
    }
}

#[derive(Layout)]
struct Input {
    #[layout(byte = 0, bits = 0..=2)]
    port: Port,
    #[layout(byte = 0, bit = 7)]
    side: Side,
}

#[test]
fn codes_count_on_from_the_last_one_given() {
    let ports = [0, 1, 4, 5].map(|code| decoded::<Input>(&[code]).port);
    assert_eq!(
        ports,
        [Port::Analog, Port::Reserved(1), Port::HdmiA, Port::HdmiB]
    );
    let sides = [0, 0x80].map(|code| decoded::<Input>(&[code]).side);
    assert_eq!(sides, [Side::Left, Side::Right]);
}

#[test]
fn a_code_that_would_read_back_as_another_is_refused() {
    for port in [Port::Usb, Port::Reserved(8), Port::Reserved(4)] {
        assert_eq!(
            misfit(&Input {
                port,
                side: Side::Left
            }),
            "port"
        );
    }
}

#[test]
fn a_lone_misfit_is_named_by_its_type() {
    let error = encoded(&Oui(1 << 24)).unwrap_err();
    assert_eq!(error.to_string(), "the value of Oui does not fit its field");
}

#[test]
fn flags_keep_bits_that_have_no_name() {
    #[derive(Layout)]
    struct Room {
        #[layout(bytes = 0..=2)]
        speakers: Speakers,
    }
    assert_eq!(decoded::<Room>(&[0x03, 0, 0x81]).speakers.bits(), 0x81_0003);
    let speakers = Speakers::from_bits_retain(1 << 24);
    assert_eq!(misfit(&Room { speakers }), "speakers");
}

#[test]
fn json_has_names() {
    let values = (
        Port::HdmiA,
        Port::Reserved(7),
        Speakers::from_bits_retain(0x01_0003),
    );
    assert_eq!(
        json!(values),
        json!(["hdmi_a", "reserved_7", ["front", "bit_1", "top_left"]])
    );
}
