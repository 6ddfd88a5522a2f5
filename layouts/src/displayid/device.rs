//! How the panel is built.

use crate::Layout;

/// Display device data (DisplayID 1.3, tag 0x0C).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x0C))]
#[non_exhaustive]
pub struct DeviceDataBlock {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// What makes the image.
    #[layout(byte = 3, bits = 4..=7)]
    pub technology: DisplayTechnology,
    /// The variety of that technology.
    ///
    /// CRT: 0 monochrome, 1 tricolour, 2 other. Passive LCD: 0 TN, 1 cholesteric, 2 ferroelectric,
    /// 3 other. Active LCD: 4 TN, 5 IPS, 6 VA, 7 OCB, 8 ferroelectric, 15 other. Plasma: 0 DC, 1 AC.
    #[layout(byte = 3, bits = 0..=3)]
    pub subtype: u8,
    /// Where the light comes from.
    #[layout(byte = 4, bits = 4..=7)]
    pub operating_mode: OperatingMode,
    /// The backlight can be switched on and off.
    #[layout(byte = 4, bit = 3)]
    pub backlight_switchable: bool,
    /// The backlight can be dimmed.
    #[layout(byte = 4, bit = 2)]
    pub backlight_dimmable: bool,
    /// The panel's pixels across; 1 is none.
    #[layout(bytes = 5..=6, plus = 1)]
    pub native_width: u32,
    /// The panel's pixels down; 1 is none.
    #[layout(bytes = 7..=8, plus = 1)]
    pub native_height: u32,
    /// The hundredths by which the long side over the short one exceeds 1.
    #[layout(byte = 9)]
    pub aspect_excess_100: u8,
    /// How the panel normally stands.
    #[layout(byte = 10, bits = 6..=7)]
    pub orientation: PhysicalOrientation,
    /// How it can be turned.
    #[layout(byte = 10, bits = 4..=5)]
    pub rotation: RotationCapability,
    /// The corner where a frame starts.
    #[layout(byte = 10, bits = 2..=3)]
    pub zero_pixel: ZeroPixelLocation,
    /// The direction of a line.
    #[layout(byte = 10, bits = 0..=1)]
    pub scan_direction: ScanDirection,
    /// How the colours of a pixel are arranged.
    #[layout(byte = 11)]
    pub subpixel_layout: SubpixelLayout,
    /// The distance between pixels across, in 0.01 mm; 0 is none.
    #[layout(byte = 12)]
    pub h_pitch_hundredths_mm: u8,
    /// The distance between pixels down, in 0.01 mm; 0 is none.
    #[layout(byte = 13)]
    pub v_pitch_hundredths_mm: u8,
    /// The bits per colour.
    #[layout(byte = 14, bits = 0..=3, plus = 1)]
    pub bit_depth: u8,
    /// The response time is from white to black, not from black to white.
    #[layout(byte = 15, bit = 7)]
    pub response_is_white_to_black: bool,
    /// The response time in ms; 0 is none.
    #[layout(byte = 15, bits = 0..=6)]
    pub response_time_ms: u8,
}

/// What makes a display's image.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum DisplayTechnology {
    /// A cathode-ray tube.
    #[default]
    Crt,
    /// Liquid crystals.
    Lcd,
    /// Plasma cells.
    Plasma,
    /// An electroluminescent layer.
    Electroluminescent,
    /// Inorganic LEDs.
    InorganicLed,
    /// Organic LEDs.
    Oled,
    /// Field emission.
    FieldEmission,
    /// Electrophoresis, as in electronic paper.
    Electrophoretic,
    /// An electrochromic layer.
    Electrochromic,
    /// Moving parts, such as micromirrors.
    Electromechanical,
    /// Electrowetting.
    Electrowetting,
    /// Something else.
    #[layout(code = 15)]
    Other,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// How light reaches the viewer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum OperatingMode {
    /// The panel reflects ambient light.
    #[default]
    ReflectiveAmbient,
    /// It reflects ambient light, and has a lamp too.
    ReflectiveAmbientWithLamp,
    /// It reflects the light of a lamp.
    ReflectiveLamp,
    /// Ambient light shines through it.
    TransmissiveAmbient,
    /// Ambient light shines through it, and it has a lamp too.
    TransmissiveAmbientWithLamp,
    /// A lamp shines through it.
    TransmissiveLamp,
    /// Its pixels give light.
    Emissive,
    /// It reflects and transmits; the backlight is off by default.
    TransflectiveBacklightOff,
    /// It reflects and transmits; the backlight is on by default.
    TransflectiveBacklightOn,
    /// It is see-through, and lit by ambient light.
    TransparentAmbient,
    /// It is see-through, and its pixels give light.
    TransparentEmissive,
    /// A projector with a reflective modulator.
    ProjectorReflective,
    /// A projector with a transmissive modulator.
    ProjectorTransmissive,
    /// A projector with an emissive image source.
    ProjectorEmissive,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// How a panel normally stands.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum PhysicalOrientation {
    /// Wider than tall.
    #[default]
    Landscape,
    /// Taller than wide.
    Portrait,
    /// Either way.
    NotFixed,
    /// Not stated.
    Undefined,
}

/// How a panel can be turned by 90 degrees.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum RotationCapability {
    /// Not at all.
    #[default]
    None,
    /// Clockwise.
    Clockwise,
    /// Counter-clockwise.
    CounterClockwise,
    /// Both ways.
    Either,
}

/// The corner that shows the first pixel of a frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum ZeroPixelLocation {
    /// The upper left one.
    #[default]
    UpperLeft,
    /// The upper right one.
    UpperRight,
    /// The lower left one.
    LowerLeft,
    /// The lower right one.
    LowerRight,
}

/// The direction in which a panel draws a line.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum ScanDirection {
    /// Not stated.
    #[default]
    Undefined,
    /// Along its long side.
    AlongLongAxis,
    /// Along its short side.
    AlongShortAxis,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// How the colours of a pixel are arranged.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum SubpixelLayout {
    /// Not stated.
    #[default]
    Undefined,
    /// Red, green and blue in vertical stripes.
    RgbVertical,
    /// Red, green and blue in horizontal stripes.
    RgbHorizontal,
    /// Vertical stripes in the order of the display's primaries.
    PrimaryOrderVertical,
    /// Horizontal stripes in the order of the display's primaries.
    PrimaryOrderHorizontal,
    /// Two by two, with red at the top left.
    QuadRedTopLeft,
    /// Two by two, with red at the bottom left.
    QuadRedBottomLeft,
    /// Triangles.
    Delta,
    /// A mosaic.
    Mosaic,
    /// Red, green, blue and one more colour.
    RgbPlusOne,
    /// Red, green, blue and two more colours.
    RgbPlusTwo,
    /// Red, green, blue and three more colours.
    RgbPlusThree,
    /// A pentile matrix.
    Pentile,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn device_data() {
        let bytes = [
            0x0C, 0, 13, 0x15, 0x54, 0x7F, 0x07, 0xAF, 0x04, 60, 0x6D, 12, 27, 28, 0x09, 0x85,
        ];
        let expected = DeviceDataBlock {
            revision: 0,
            technology: DisplayTechnology::Lcd,
            subtype: 5,
            operating_mode: OperatingMode::TransmissiveLamp,
            backlight_switchable: false,
            backlight_dimmable: true,
            native_width: 1920,
            native_height: 1200,
            aspect_excess_100: 60,
            orientation: PhysicalOrientation::Portrait,
            rotation: RotationCapability::CounterClockwise,
            zero_pixel: ZeroPixelLocation::LowerRight,
            scan_direction: ScanDirection::AlongLongAxis,
            subpixel_layout: SubpixelLayout::Pentile,
            h_pitch_hundredths_mm: 27,
            v_pitch_hundredths_mm: 28,
            bit_depth: 10,
            response_is_white_to_black: true,
            response_time_ms: 5,
        };
        assert_eq!(round_trip::<DeviceDataBlock>(&bytes), expected);
    }
}
