//! Modes given as three-byte CVT codes.

use crate::Layout;

/// Up to five CVT modes of one size (E-EDID 1.4). Its `Default` is an unused entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Layout)]
#[layout(unused_if = is_unused)]
#[non_exhaustive]
pub struct CvtCode {
    /// The height in lines.
    #[layout(byte = 0, above(byte = 1, bits = 4..=7), plus = 1, times = 2)]
    pub height: u16,
    /// The shape, from which the width follows.
    #[layout(byte = 1, bits = 2..=3)]
    pub aspect: CvtAspect,
    /// The best of the rates.
    #[layout(byte = 2, bits = 5..=6)]
    pub preferred_rate: CvtRate,
    /// The rates that work; none if the entry is unused.
    #[layout(byte = 2, bits = 0..=4)]
    pub rates: CvtRates,
}

impl CvtCode {
    /// Whether it names no mode, because it has no rate.
    pub fn is_unused(self) -> bool {
        self.rates.is_empty()
    }
}

impl Default for CvtCode {
    fn default() -> Self {
        Self {
            height: 2,
            aspect: CvtAspect::Ratio4x3,
            preferred_rate: CvtRate::Hz50,
            rates: CvtRates::empty(),
        }
    }
}

/// The shape of a CVT code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub enum CvtAspect {
    /// 4:3.
    #[default]
    Ratio4x3,
    /// 16:9.
    Ratio16x9,
    /// 16:10.
    Ratio16x10,
    /// 15:9.
    Ratio15x9,
}

/// The preferred rate of a CVT code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub enum CvtRate {
    /// 50 Hz.
    #[default]
    Hz50,
    /// 60 Hz, with reduced blanking if that is offered.
    Hz60,
    /// 75 Hz.
    Hz75,
    /// 85 Hz.
    Hz85,
}

bitflags::bitflags! {
    /// The rates of a CVT code.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags)]
    pub struct CvtRates: u8 {
        /// 60 Hz with reduced blanking.
        const HZ_60_REDUCED = 1 << 0;
        /// 85 Hz.
        const HZ_85 = 1 << 1;
        /// 75 Hz.
        const HZ_75 = 1 << 2;
        /// 60 Hz.
        const HZ_60 = 1 << 3;
        /// 50 Hz.
        const HZ_50 = 1 << 4;
    }
}

/// A descriptor of CVT codes (E-EDID 1.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xF8))]
#[non_exhaustive]
pub struct CvtCodeDescriptor {
    /// The version of the descriptor; always 1.
    #[layout(byte = 5)]
    pub version: u8,
    /// The codes, best first.
    #[layout(bytes = 6..=17)]
    pub codes: [CvtCode; 4],
}

impl CvtCodeDescriptor {
    /// The only version whose codes are defined.
    pub const VERSION: u8 = 1;
}

impl Default for CvtCodeDescriptor {
    fn default() -> Self {
        Self {
            version: Self::VERSION,
            codes: Default::default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn a_code_gives_height_shape_and_rates() {
        let bytes = [
            0, 0, 0, 0xF8, 0, 1, 0x57, 0x28, 0x31, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        ];
        let [code, unused, ..] = round_trip::<CvtCodeDescriptor>(&bytes).codes;
        assert_eq!(
            (code.height, code.aspect, code.preferred_rate),
            (1200, CvtAspect::Ratio16x10, CvtRate::Hz60)
        );
        assert_eq!(code.rates, CvtRates::HZ_50 | CvtRates::HZ_60_REDUCED);
        assert_eq!(unused, CvtCode::default());
    }
}
