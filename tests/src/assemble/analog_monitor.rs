//! A 19-inch CRT of 2001 on VGA, with a base block only.

use piaf::{
    layouts::edid::*,
    write::{EdidBuilder, WriteError},
};

use super::parts::{Mode, VENDOR, chromaticity, text};

const SXGA_AT_85_HZ: Mode = Mode(157_500, [1280, 448, 64, 160], [1024, 48, 1, 3]);

pub(super) fn assemble() -> Result<Vec<u8>, WriteError> {
    let mut base = make!(BaseBlock {
        manufacturer: VENDOR,
        product_code: 0x0019,
        serial_number: 730_214,
        week: 37,
        year: 2001,
        revision: 3,
        digital: false,
        analog_sync_level: Some(AnalogSyncLevel::Video700Sync300),
        analog_input: Some(AnalogInputFlags::SEPARATE_SYNC | AnalogInputFlags::COMPOSITE_SYNC),
        bit_depth: None,
        video_interface: None,
        width_cm: 36,
        height_cm: 27,
        gamma: GammaCode(150),
        features: DisplayFeatureFlags::all() - DisplayFeatureFlags::SRGB,
        color_encoding: None,
        color_type: Some(AnalogColorType::Rgb),
        chromaticity: chromaticity([[625, 340], [285, 605], [150, 65], [283, 297]]),
    });
    // All but 720x400 at 88 Hz.
    base.established_timings[..17].fill(true);
    base.established_timings.set(1, false);
    let four_by_three = [(640, 85), (800, 85), (1024, 85), (1152, 85), (1600, 75)];
    for (slot, (width, hz)) in base.standard_timings.iter_mut().zip(four_by_three) {
        *slot = StandardTiming::new(width, StandardAspect::Ratio4x3, hz);
    }
    EdidBuilder::new(base)
        .push(&SXGA_AT_85_HZ.detailed_positive((352, 264)))?
        .push(&make!(RangeLimitsDescriptor {
            min_v_rate_hz: 50,
            max_v_rate_hz: 160,
            min_h_rate_khz: 30,
            max_h_rate_khz: 96,
            max_pixel_clock_mhz: 210,
            class: RangeClass::DefaultGtf,
        }))?
        .push(&text(ProductName::new("Dodo 900F")))?
        .push(&text(SerialNumberText::new("D9F137K0214")))?
        .build()
}
