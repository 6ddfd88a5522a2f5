//! The codes and flags of the base block's input and feature bytes.

use crate::Layout;

/// The peak voltages of an analog input: video above the blanking level, and sync below it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum AnalogSyncLevel {
    /// 700 mV and 300 mV.
    #[default]
    Video700Sync300,
    /// 714 mV and 286 mV.
    Video714Sync286,
    /// 1000 mV and 400 mV.
    Video1000Sync400,
    /// 700 mV, with no sync on the video lines.
    Video700Sync0,
}

bitflags::bitflags! {
    /// The signals that an analog input takes.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct AnalogInputFlags: u8 {
        /// The vertical pulse must be serrated in composite sync and sync on green.
        const SERRATED_V_SYNC = 1 << 0;
        /// Sync on the green line.
        const SYNC_ON_GREEN = 1 << 1;
        /// Composite sync on the horizontal sync line.
        const COMPOSITE_SYNC = 1 << 2;
        /// Horizontal and vertical sync on lines of their own.
        const SEPARATE_SYNC = 1 << 3;
        /// Black is expected above the blanking level.
        const PEDESTAL = 1 << 4;
    }
}

/// The bits of each colour on a digital input.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub enum BitDepthCode {
    /// Not given.
    #[default]
    Undefined,
    /// 6 bits.
    Bits6,
    /// 8 bits.
    Bits8,
    /// 10 bits.
    Bits10,
    /// 12 bits.
    Bits12,
    /// 14 bits.
    Bits14,
    /// 16 bits.
    Bits16,
    /// Not assigned.
    Reserved,
}

impl BitDepthCode {
    /// The number of bits, if the code gives one.
    #[inline]
    pub const fn bits(self) -> Option<u8> {
        match self {
            Self::Bits6 => Some(6),
            Self::Bits8 => Some(8),
            Self::Bits10 => Some(10),
            Self::Bits12 => Some(12),
            Self::Bits14 => Some(14),
            Self::Bits16 => Some(16),
            Self::Undefined | Self::Reserved => None,
        }
    }
}

/// The kind of a digital input.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum VideoInterface {
    /// Not given.
    #[default]
    Undefined,
    /// DVI.
    Dvi,
    /// HDMI with the type A connector.
    HdmiA,
    /// HDMI with the type B connector.
    HdmiB,
    /// Mobile Display Digital Interface.
    Mddi,
    /// DisplayPort, external or embedded.
    DisplayPort,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

bitflags::bitflags! {
    /// The feature flags of the base block.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct DisplayFeatureFlags: u8 {
        /// Any timing within the range limits works. Before EDID 1.4: any default GTF timing.
        const CONTINUOUS_FREQUENCY = 1 << 0;
        /// The first detailed timing is native. Before EDID 1.4: it is preferred.
        const PREFERRED_TIMING = 1 << 1;
        /// The default colour space is sRGB.
        const SRGB = 1 << 2;
        /// The display has the DPMS state "off".
        const DPMS_OFF = 1 << 3;
        /// The display has the DPMS state "suspend".
        const DPMS_SUSPEND = 1 << 4;
        /// The display has the DPMS state "standby".
        const DPMS_STANDBY = 1 << 5;
    }
}

/// The pixel encodings that a digital input takes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum DigitalColorEncoding {
    /// RGB 4:4:4 alone.
    #[default]
    Rgb444,
    /// RGB 4:4:4 and YCbCr 4:4:4.
    Rgb444Ycbcr444,
    /// RGB 4:4:4 and YCbCr 4:2:2.
    Rgb444Ycbcr422,
    /// RGB 4:4:4, YCbCr 4:4:4 and YCbCr 4:2:2.
    Rgb444Ycbcr444Ycbcr422,
}

/// The kind of colour of an analog display, and of any display before EDID 1.4.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum AnalogColorType {
    /// Shades of one colour.
    Monochrome,
    /// Red, green and blue.
    #[default]
    Rgb,
    /// Other primaries.
    NonRgb,
    /// Not given.
    Undefined,
}
