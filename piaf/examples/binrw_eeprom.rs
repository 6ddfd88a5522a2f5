//! Edits the EDID and the panel timing in an EEPROM image, with binrw.
//!
//! `cargo run -p piaf --features binrw --example binrw_eeprom`

use std::{error::Error, io::Cursor};

use binrw::{BinRead, BinWrite, binrw};
use piaf::{
    STANDARD_HANDLERS,
    embed::{EmbeddedEdid, EmbeddedLayout},
    layouts::edid::{BaseBlock, DetailedTiming},
    parse_edid,
    write::{EdidBuilder, replace_block},
};

/// The EEPROM of a display controller.
#[binrw]
#[brw(big, magic = b"CTRL")]
struct Eeprom {
    board_revision: u16,
    /// The timing that the controller drives its panel with.
    panel_timing: EmbeddedLayout<DetailedTiming>,
    #[brw(align_before = 32)]
    edid: EmbeddedEdid,
    backlight_percent: u8,
}

fn factory_image() -> Result<Vec<u8>, Box<dyn Error>> {
    let mut timing = DetailedTiming::default();
    timing.pixel_clock_khz = 148_500;
    (timing.h_active, timing.h_blank) = (1920, 280);
    (timing.v_active, timing.v_blank) = (1080, 45);
    let edid = EdidBuilder::new(BaseBlock::default())
        .push(&timing)?
        .build()?;

    let eeprom = Eeprom {
        board_revision: 3,
        panel_timing: timing.into(),
        edid: edid.into(),
        backlight_percent: 80,
    };
    let mut image = Cursor::new(Vec::new());
    eeprom.write(&mut image)?;
    Ok(image.into_inner())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut image = Cursor::new(factory_image()?);
    let mut eeprom = Eeprom::read(&mut image)?;

    eeprom.panel_timing.pixel_clock_khz = 185_620;
    let edid = parse_edid(&eeprom.edid.bytes, STANDARD_HANDLERS)?;
    let mut base = edid
        .located_blocks::<BaseBlock>()
        .next()
        .ok_or("no base block")??;
    base.value.serial_number = 1042;
    replace_block(&mut eeprom.edid.bytes, &base)?;

    image.set_position(0);
    eeprom.write(&mut image)?;

    image.set_position(0);
    let eeprom = Eeprom::read(&mut image)?;
    let edid = parse_edid(&eeprom.edid.bytes, STANDARD_HANDLERS)?;
    println!("board revision {}", eeprom.board_revision);
    println!("panel clock {} kHz", eeprom.panel_timing.pixel_clock_khz);
    for base in edid.blocks::<BaseBlock>() {
        println!("serial number {}", base?.serial_number);
    }
    println!("backlight {} %", eeprom.backlight_percent);
    Ok(())
}
