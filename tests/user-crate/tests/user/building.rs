//! Assembling an EDID from the user's structs.

use piaf::{
    layouts::{PaddedText, edid::BaseBlock},
    write::{EdidBuilder, WriteError},
};
use piaf_user_crate::*;

use crate::acme_edid;

#[test]
fn the_structs_make_the_bytes_that_were_spelled_out() -> Result<(), WriteError> {
    let modes = [ExtraMode {
        width: 3440,
        height: 1440,
        refresh_hz: 100,
    }];
    let bytes = EdidBuilder::new(BaseBlock::default())
        .push(&Label {
            model: PaddedText::new("Roadrunner").unwrap(),
        })?
        .push(&Gaming { vic: 63 })?
        .push(&Lighting {
            effects: Effects::AMBIENT,
        })?
        .push(&Backlight {
            zones: 1152,
            dimming: Dimming::FullArray,
            peak_luminance: Some(1400),
        })?
        .push(&ExtraModes {
            modes: (&modes).into(),
        })?
        .push(&Calibration { dmt_id: 0x10 })?
        .build()?;
    assert_eq!(bytes, acme_edid());
    Ok(())
}
