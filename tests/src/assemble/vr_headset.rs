//! A VR headset with two 2160x2160 eyes side by side, in DisplayID 2.0 with no EDID.

use piaf::{
    layouts::{displayid::*, edid::GammaCode},
    write::{DisplayIdBuilder, WriteError},
};

use super::parts::{DISPLAY_P3, Mode, VENDOR_OUI, color_point};

const VR_HEADSET: u8 = 7;
const NAME: &str = "Owl VR";
const H: [u16; 4] = [4320, 80, 8, 32];
const AT_90_HZ: Mode = Mode(910_800, H, [2160, 140, 126, 8]);
const AT_120_HZ: Mode = Mode(1_214_400, H, [2160, 140, 126, 8]);

pub(super) fn assemble() -> Result<Vec<u8>, WriteError> {
    let details = make!(ProductDetails {
        product_code: 0x0A71,
        serial_number: 90_124_455,
        week: 22,
        year: 2024,
        name_len: NAME.len().try_into().expect("a short name"),
        name: NAME.into(),
    });
    let [red, green, blue, white] = DISPLAY_P3.map(color_point);
    let timings = [
        AT_90_HZ.type_7(TimingAspect::Undefined, true),
        AT_120_HZ.type_7(TimingAspect::Undefined, false),
    ];
    let id = 0x6F1C_52D8_93A7_4E05_B2C4_1D7E_80F3_9A66_u128.to_be_bytes();
    DisplayIdBuilder::new(0x20, VR_HEADSET)
        .push(&make!(ProductV2Block {
            vendor: VENDOR_OUI,
            details: details
        }))?
        .push(&make!(ParametersV2Block {
            width: 1036,
            height: 518,
            native_width: 4320,
            native_height: 2160,
            primaries: [red, green, blue],
            white_point: white,
            // 150, 150 and 0.125 cd/m², as half floats.
            luminance: make!(NativeLuminance {
                max_full_coverage: HalfLuminance(0x58B0),
                max_ten_percent: HalfLuminance(0x58B0),
                min: HalfLuminance(0x3000),
            }),
            bit_depth: NativeBitDepth::Bpc8,
            technology: PanelTechnology::Lcd,
            gamma: GammaCode::default(),
        }))?
        .push(&make!(Type7TimingBlock {
            timings: (&timings).into()
        }))?
        .push(&make!(InterfaceFeaturesBlock {
            rgb_depths: ColorDepths::BPC_8,
            audio_rates: InterfaceAudioRates::HZ_48000,
            standard_encodings: StandardEncodings::SRGB | StandardEncodings::DCI_P3,
            further_count: Some(0),
            further_encodings: Some((&[]).into()),
        }))?
        .push(&make!(ContainerIdBlock {
            id: make!(ContainerId { bytes: id })
        }))?
        .build()
}
