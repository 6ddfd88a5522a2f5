//! Reads the EDID and a layout of one's own from an EEPROM image, and edits it, with deku.
//!
//! `cargo run -p piaf --features deku --example deku_eeprom`

use std::error::Error;

use deku::{DekuContainerRead, DekuContainerWrite, DekuRead, DekuWrite};
use piaf::{
    Layout, STANDARD_HANDLERS,
    embed::{EmbeddedEdid, EmbeddedLayout},
    layouts::edid::{BaseBlock, ProductName},
    parse_edid,
    write::EdidBuilder,
};

/// The settings of a backlight driver.
#[derive(Layout)]
struct Backlight {
    /// The number of dimming zones.
    #[layout(bytes = 0..=1, bits = 0..=11, plus = 1)]
    zones: u16,
    /// Whether they dim by themselves.
    #[layout(byte = 1, bit = 7)]
    local_dimming: bool,
}

/// The EEPROM of a display controller.
#[derive(DekuRead, DekuWrite)]
#[deku(endian = "big", magic = b"CTRL")]
struct Eeprom {
    board_revision: u16,
    edid: EmbeddedEdid,
    backlight: EmbeddedLayout<Backlight>,
}

fn factory_image() -> Result<Vec<u8>, Box<dyn Error>> {
    let name = ProductName::new("Bench 27").ok_or("the name does not fit")?;
    let edid = EdidBuilder::new(BaseBlock::default())
        .push(&name)?
        .build()?;
    Ok([&b"CTRL\0\x03"[..], &edid, &[0x7F, 0x51]].concat())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (_, mut eeprom) = Eeprom::from_bytes((&factory_image()?, 0))?;
    println!("board revision {}", eeprom.board_revision);
    for name in parse_edid(&eeprom.edid.bytes, STANDARD_HANDLERS)?.blocks::<ProductName>() {
        println!("model {}", name?.text.as_text().trimmed().escape_ascii());
    }
    println!("{} dimming zones", eeprom.backlight.zones);

    // The three bits that `Backlight` does not declare stay as they were.
    eeprom.backlight.local_dimming = true;
    let image = eeprom.to_bytes()?;
    println!("the image now ends in {:02X?}", &image[image.len() - 2..]);
    Ok(())
}
