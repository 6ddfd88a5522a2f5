//! The electrical interface, in DisplayID 1.x.

use super::{ColorDepths, SubsampledDepths};
use crate::Layout;

/// Display interface (DisplayID 1.3, tag 0x0F).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x0F))]
#[non_exhaustive]
pub struct InterfaceBlock {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The interface.
    #[layout(bytes = 3..=12)]
    pub interface: DisplayIdInterface,
}

/// The link between source and display, and what it can carry.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(size = 10)]
#[non_exhaustive]
pub struct DisplayIdInterface {
    /// The kind of link.
    #[layout(byte = 0, bits = 4..=7)]
    pub interface_type: InterfaceType,
    /// The number of links or lanes of a digital interface.
    #[layout(byte = 0, bits = 0..=3, when = interface_type != InterfaceType::Analog)]
    pub num_lanes: Option<u8>,
    /// The connector of an analog one.
    #[layout(byte = 0, bits = 0..=3, when = interface_type == InterfaceType::Analog)]
    pub analog_connector: Option<AnalogConnector>,
    /// The version of the interface's standard.
    #[layout(byte = 1, bits = 4..=7)]
    pub version: u8,
    /// Its revision.
    #[layout(byte = 1, bits = 0..=3)]
    pub revision: u8,
    /// The bits per colour in RGB.
    #[layout(byte = 2, bits = 0..=5)]
    pub rgb_depths: ColorDepths,
    /// The bits per colour in YCbCr 4:4:4.
    #[layout(byte = 3, bits = 0..=5)]
    pub ycbcr444_depths: ColorDepths,
    /// The bits per colour in YCbCr 4:2:2.
    #[layout(byte = 4, bits = 0..=4)]
    pub ycbcr422_depths: SubsampledDepths,
    /// The content protection.
    #[layout(byte = 5, bits = 0..=3)]
    pub content_protection: ContentProtection,
    /// The version of its standard.
    #[layout(byte = 6, bits = 4..=7)]
    pub protection_version: u8,
    /// The revision of its standard.
    #[layout(byte = 6, bits = 0..=3)]
    pub protection_revision: u8,
    /// How the clock may be spread.
    #[layout(byte = 7, bits = 6..=7)]
    pub spread_spectrum: SpreadSpectrum,
    /// How far, in 0.1 %.
    #[layout(byte = 7, bits = 0..=3)]
    pub spread_permille: u8,
    /// The supplies and colour mapping of an LVDS interface.
    #[layout(byte = 8, bits = 0..=4, when = interface_type == InterfaceType::Lvds)]
    pub lvds_features: Option<LvdsFeatures>,
    /// The control signals of an LVDS interface.
    #[layout(byte = 9, when = interface_type == InterfaceType::Lvds)]
    pub lvds_signals: Option<InterfaceSignals>,
    /// The control signals of a proprietary one.
    #[layout(byte = 8, when = interface_type == InterfaceType::Proprietary)]
    pub proprietary_signals: Option<InterfaceSignals>,
}

/// How the control signals of a panel's interface work.
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct InterfaceSignals {
    /// The panel uses fixed timing, not the data enable signal.
    #[layout(byte = 0, bit = 2)]
    pub fixed_mode: bool,
    /// Data enable is active when low.
    #[layout(byte = 0, bit = 1)]
    pub data_enable_active_low: bool,
    /// Data is taken on the rising edge of the clock.
    #[layout(byte = 0, bit = 0)]
    pub rising_edge: bool,
}

/// A kind of link between source and display.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum InterfaceType {
    /// Analog.
    #[default]
    Analog,
    /// LVDS.
    Lvds,
    /// TMDS.
    Tmds,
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
    /// A digital interface of the vendor's own.
    Proprietary,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// The connector of an analog interface.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum AnalogConnector {
    /// The 15-pin VGA connector.
    #[default]
    Vga,
    /// VESA NAVI-V.
    NaviV,
    /// VESA NAVI-D.
    NaviD,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// A scheme of content protection.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum ContentProtection {
    /// There is none.
    #[default]
    None,
    /// HDCP.
    Hdcp,
    /// DTCP.
    Dtcp,
    /// DPCP.
    Dpcp,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

/// How an interface's clock may be spread.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum SpreadSpectrum {
    /// Not at all.
    #[default]
    None,
    /// Below the nominal rate.
    Down,
    /// Around the nominal rate.
    Center,
    /// A code that the standard does not assign.
    #[layout(other)]
    Reserved(u8),
}

bitflags::bitflags! {
    /// The supply voltages and colour mapping of an LVDS panel.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct LvdsFeatures: u8 {
        /// It runs on 3.3 V.
        const SUPPLY_3V3 = 1 << 0;
        /// It runs on 5 V.
        const SUPPLY_5V = 1 << 1;
        /// It runs on 12 V.
        const SUPPLY_12V = 1 << 2;
        /// It runs on 2.8 V.
        const SUPPLY_2V8 = 1 << 3;
        /// Its colour mapping is compatible with 6 bits.
        const SIX_BIT_MAPPING = 1 << 4;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    fn interface(first: u8) -> DisplayIdInterface {
        round_trip::<InterfaceBlock>(&[
            0x0F, 0, 10, first, 0x14, 0x06, 0x02, 0x01, 1, 0x23, 0x45, 0x14, 0x03,
        ])
        .interface
    }

    #[test]
    fn lvds() {
        let expected = DisplayIdInterface {
            interface_type: InterfaceType::Lvds,
            num_lanes: Some(2),
            analog_connector: None,
            version: 1,
            revision: 4,
            rgb_depths: ColorDepths::BPC_8 | ColorDepths::BPC_10,
            ycbcr444_depths: ColorDepths::BPC_8,
            ycbcr422_depths: SubsampledDepths::BPC_8,
            content_protection: ContentProtection::Hdcp,
            protection_version: 2,
            protection_revision: 3,
            spread_spectrum: SpreadSpectrum::Down,
            spread_permille: 5,
            lvds_features: Some(LvdsFeatures::SIX_BIT_MAPPING | LvdsFeatures::SUPPLY_12V),
            lvds_signals: Some(InterfaceSignals {
                fixed_mode: false,
                data_enable_active_low: true,
                rising_edge: true,
            }),
            proprietary_signals: None,
        };
        assert_eq!(interface(0x12), expected);
    }

    #[test]
    fn the_type_decides_what_the_other_bits_mean() {
        let (analog, proprietary) = (interface(0x02), interface(0xB1));
        assert_eq!(
            (analog.num_lanes, analog.analog_connector),
            (None, Some(AnalogConnector::NaviD))
        );
        assert!(proprietary.proprietary_signals.unwrap().fixed_mode);
        assert_eq!(
            (proprietary.lvds_features, proprietary.lvds_signals),
            (None, None)
        );
    }
}
