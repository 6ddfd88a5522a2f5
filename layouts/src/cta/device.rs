//! VESA's description of the panel and its interface.

use crate::{
    Fraction, Layout,
    displayid::{
        AnalogConnector, ContentProtection, PhysicalOrientation, RotationCapability, ScanDirection,
        SubpixelLayout, ZeroPixelLocation,
    },
};

/// VESA display device data block (DDDB 1.0).
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x02))]
#[non_exhaustive]
pub struct DisplayDeviceBlock {
    /// The kind of link.
    #[layout(byte = 2, bits = 4..=7)]
    pub interface: DeviceInterface,
    /// The number of lanes or channels of a digital interface.
    #[layout(byte = 2, bits = 0..=3, when = interface != DeviceInterface::Analog)]
    pub num_lanes: Option<u8>,
    /// The connector of an analog one.
    #[layout(byte = 2, bits = 0..=3, when = interface == DeviceInterface::Analog)]
    pub analog_connector: Option<AnalogConnector>,
    /// The version of the interface's standard.
    #[layout(byte = 3, bits = 4..=7)]
    pub interface_version: u8,
    /// Its release.
    #[layout(byte = 3, bits = 0..=3)]
    pub interface_release: u8,
    /// The content protection.
    #[layout(byte = 4)]
    pub content_protection: ContentProtection,
    /// The lowest clock of a link, in MHz.
    #[layout(byte = 5, bits = 2..=7)]
    pub min_clock_mhz: u8,
    /// The highest clock of a link, in MHz.
    #[layout(byte = 6, above(byte = 5, bits = 0..=1))]
    pub max_clock_mhz: u16,
    /// The panel's pixels across; 0 is none.
    #[layout(bytes = 7..=8)]
    pub native_width: u16,
    /// The panel's pixels down; 0 is none.
    #[layout(bytes = 9..=10)]
    pub native_height: u16,
    /// The long side over the short one, times 100.
    #[layout(byte = 11, plus = 100)]
    pub aspect_ratio_100: u16,
    /// How the panel normally stands.
    #[layout(byte = 12, bits = 6..=7)]
    pub orientation: PhysicalOrientation,
    /// How it can be turned.
    #[layout(byte = 12, bits = 4..=5)]
    pub rotation: RotationCapability,
    /// The corner where a frame starts.
    #[layout(byte = 12, bits = 2..=3)]
    pub zero_pixel: ZeroPixelLocation,
    /// The direction of a line.
    #[layout(byte = 12, bits = 0..=1)]
    pub scan_direction: ScanDirection,
    /// How the colours of a pixel are arranged.
    #[layout(byte = 13)]
    pub subpixel_layout: SubpixelLayout,
    /// The distance between pixels across, in 0.01 mm.
    #[layout(byte = 14)]
    pub h_pitch_hundredths_mm: u8,
    /// The distance between pixels down, in 0.01 mm.
    #[layout(byte = 15)]
    pub v_pitch_hundredths_mm: u8,
    /// What the display does to the picture.
    #[layout(byte = 16, bits = 3..=7)]
    pub processing: DeviceProcessing,
    /// Where the sound comes from.
    #[layout(byte = 17, bits = 5..=7)]
    pub audio: DeviceAudio,
    /// The audio delay is positive.
    #[layout(byte = 18, bit = 7)]
    pub is_audio_delay_positive: bool,
    /// The size of the audio delay in ms. A negative 0 is not given.
    #[layout(byte = 18, bits = 0..=6, times = 2)]
    pub audio_delay_ms: u8,
    /// How the display converts other rates to its own.
    #[layout(byte = 19, bits = 6..=7)]
    pub rate_conversion: RateConversion,
    /// How far the rate may lie from the native one, in Hz.
    #[layout(byte = 19, bits = 0..=5)]
    pub rate_tolerance_hz: u8,
    /// The native refresh rate in Hz.
    #[layout(byte = 20)]
    pub native_rate_hz: u8,
    /// The bits per colour on the interface.
    #[layout(byte = 21, bits = 4..=7, plus = 1)]
    pub interface_bit_depth: u8,
    /// The bits per colour of the panel.
    #[layout(byte = 21, bits = 0..=3, plus = 1)]
    pub panel_bit_depth: u8,
    /// How many of the three further primaries are used.
    #[layout(byte = 23, bits = 0..=1)]
    pub extra_primary_count: u8,
    /// CIE 1931 x of the fourth primary.
    #[layout(byte = 22, bits = 6..=7, above(byte = 24))]
    pub primary4_x: Fraction<u16, 1024>,
    /// Its y.
    #[layout(byte = 22, bits = 4..=5, above(byte = 25))]
    pub primary4_y: Fraction<u16, 1024>,
    /// CIE 1931 x of the fifth primary.
    #[layout(byte = 22, bits = 2..=3, above(byte = 26))]
    pub primary5_x: Fraction<u16, 1024>,
    /// Its y.
    #[layout(byte = 22, bits = 0..=1, above(byte = 27))]
    pub primary5_y: Fraction<u16, 1024>,
    /// CIE 1931 x of the sixth primary.
    #[layout(byte = 23, bits = 6..=7, above(byte = 28))]
    pub primary6_x: Fraction<u16, 1024>,
    /// Its y.
    #[layout(byte = 23, bits = 4..=5, above(byte = 29))]
    pub primary6_y: Fraction<u16, 1024>,
    /// The response time is from white to black, not from black to white.
    #[layout(byte = 30, bit = 7)]
    pub response_is_white_to_black: bool,
    /// The response time in ms.
    #[layout(byte = 30, bits = 0..=6)]
    pub response_time_ms: u8,
    /// The part of the width that is cut off, in percent.
    #[layout(byte = 31, bits = 4..=7)]
    pub h_overscan_percent: u8,
    /// The part of the height that is cut off, in percent.
    #[layout(byte = 31, bits = 0..=3)]
    pub v_overscan_percent: u8,
}

/// The kind of link in a [`DisplayDeviceBlock`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum DeviceInterface {
    /// Analog.
    #[default]
    Analog,
    /// LVDS.
    Lvds,
    /// RSDS.
    Rsds,
    /// DVI-D.
    DviD,
    /// The analog part of DVI-I.
    DviIAnalog,
    /// The digital part of DVI-I.
    DviIDigital,
    /// HDMI, type A.
    HdmiA,
    /// HDMI, type B.
    HdmiB,
    /// MDDI.
    Mddi,
    /// DisplayPort.
    DisplayPort,
    /// IEEE 1394.
    Ieee1394,
    /// The analog part of M1.
    M1Analog,
    /// The digital part of M1.
    M1Digital,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

/// How a display converts other refresh rates to its own.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum RateConversion {
    /// It does not.
    #[default]
    None,
    /// Through one frame buffer, which may tear.
    SingleBuffer,
    /// Through two.
    DoubleBuffer,
    /// By interpolation or the like.
    Advanced,
}

bitflags::bitflags! {
    /// What a display does to the picture.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct DeviceProcessing: u8 {
        /// It de-interlaces.
        const DEINTERLACING = 1 << 0;
        /// The source should not apply overdrive.
        const NO_SOURCE_OVERDRIVE = 1 << 1;
        /// The input drives the panel with no scaler between.
        const DIRECT_DRIVE = 1 << 2;
        /// It dithers over neighbouring pixels.
        const SPATIAL_DITHERING = 1 << 3;
        /// It dithers over frames.
        const TEMPORAL_DITHERING = 1 << 4;
    }

    /// Where a display takes its sound from.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct DeviceAudio: u8 {
        /// Audio on the video interface overrides the separate inputs.
        const INPUT_OVERRIDE = 1 << 0;
        /// It has audio inputs of their own.
        const SEPARATE_INPUTS = 1 << 1;
        /// It takes audio on the video interface.
        const ON_VIDEO_INTERFACE = 1 << 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn a_displayport_panel() {
        let bytes = [
            0xFF, 0x02, 0x94, 0x12, 1, 0x66, 0x1C, 0x00, 0x0A, 0xA0, 0x05, 78, 0x71, 1, 23, 24,
            0x48, 0x80, 0x85, 0x8A, 60, 0x97, 0x60, 0x01, 0x80, 0x40, 0, 0, 0, 0, 0x85, 0x32,
        ];
        let block = round_trip::<DisplayDeviceBlock>(&bytes);
        assert_eq!(
            (block.interface, block.num_lanes),
            (DeviceInterface::DisplayPort, Some(4))
        );
        assert_eq!((block.min_clock_mhz, block.max_clock_mhz), (25, 540));
        assert_eq!(
            (
                block.native_width,
                block.native_height,
                block.aspect_ratio_100
            ),
            (2560, 1440, 178)
        );
        assert_eq!(
            (block.orientation, block.rotation),
            (PhysicalOrientation::Portrait, RotationCapability::Either)
        );
        assert_eq!(
            block.processing,
            DeviceProcessing::SPATIAL_DITHERING | DeviceProcessing::DEINTERLACING
        );
        assert_eq!(
            (block.audio, block.audio_delay_ms),
            (DeviceAudio::ON_VIDEO_INTERFACE, 10)
        );
        assert_eq!(
            (block.rate_conversion, block.rate_tolerance_hz),
            (RateConversion::DoubleBuffer, 10)
        );
        assert_eq!((block.interface_bit_depth, block.panel_bit_depth), (10, 8));
        assert_eq!(
            (block.primary4_x, block.primary4_y),
            (Fraction(513), Fraction(258))
        );
        assert_eq!(
            (
                block.response_time_ms,
                block.h_overscan_percent,
                block.v_overscan_percent
            ),
            (5, 3, 2)
        );
    }
}
