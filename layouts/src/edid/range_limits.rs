//! The display range limits descriptor.

use crate::{Fraction, Layout, PaddedText};

/// The rates that a display can follow, and its timing formula (E-EDID 1.4).
///
/// Its `Default` has no formula, and limits of 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Layout)]
#[layout(descriptor(tag = 0xFD))]
#[non_exhaustive]
pub struct RangeLimitsDescriptor {
    /// Which vertical rates are 255 more than stored, from 1.4 on.
    #[layout(byte = 4, bits = 0..=1)]
    pub v_offset: RateOffset,
    /// Which line rates are 255 more than stored, from 1.4 on.
    #[layout(byte = 4, bits = 2..=3)]
    pub h_offset: RateOffset,
    /// The lowest vertical rate in Hz, before the offset.
    #[layout(byte = 5)]
    pub min_v_rate_hz: u8,
    /// The highest vertical rate in Hz, before the offset.
    #[layout(byte = 6)]
    pub max_v_rate_hz: u8,
    /// The lowest line rate in kHz, before the offset.
    #[layout(byte = 7)]
    pub min_h_rate_khz: u8,
    /// The highest line rate in kHz, before the offset.
    #[layout(byte = 8)]
    pub max_h_rate_khz: u8,
    /// The highest pixel clock in MHz; 0 if not given.
    #[layout(byte = 9, times = 10)]
    pub max_pixel_clock_mhz: u16,
    /// The timing formula, which decides what follows.
    #[layout(byte = 10)]
    pub class: RangeClass,
    /// The curve for high line rates.
    #[layout(flatten, when = class == RangeClass::SecondaryGtf)]
    pub secondary_gtf: Option<GtfCurve>,
    /// The CVT modes that work.
    #[layout(flatten, when = class == RangeClass::Cvt)]
    pub cvt: Option<CvtSupport>,
    /// A line feed and spaces.
    #[layout(bytes = 11..=17, when = !matches!(class, RangeClass::SecondaryGtf | RangeClass::Cvt))]
    pub padding: Option<PaddedText<7>>,
}

impl Default for RangeLimitsDescriptor {
    fn default() -> Self {
        Self {
            v_offset: RateOffset::None,
            h_offset: RateOffset::None,
            min_v_rate_hz: 0,
            max_v_rate_hz: 0,
            min_h_rate_khz: 0,
            max_h_rate_khz: 0,
            max_pixel_clock_mhz: 0,
            class: RangeClass::LimitsOnly,
            secondary_gtf: None,
            cvt: None,
            padding: Some(PaddedText::default()),
        }
    }
}

/// Which of a pair of limits are 255 more than stored.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub enum RateOffset {
    /// Neither.
    #[default]
    None,
    /// Not assigned; read as neither.
    Reserved,
    /// The upper one.
    Max,
    /// Both.
    MinAndMax,
}

impl RateOffset {
    /// The limits that the stored `min` and `max` stand for.
    #[inline]
    pub fn apply(self, min: u8, max: u8) -> (u16, u16) {
        let (min, max) = (u16::from(min), u16::from(max));
        match self {
            Self::None | Self::Reserved => (min, max),
            Self::Max => (min, max + 255),
            Self::MinAndMax => (min + 255, max + 255),
        }
    }
}

/// The timing formula of a range limits descriptor.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub enum RangeClass {
    /// GTF with its default curve, if the base block's feature flag agrees.
    DefaultGtf,
    /// No formula.
    #[default]
    LimitsOnly,
    /// GTF with a second curve.
    SecondaryGtf,
    /// CVT, and GTF too.
    #[layout(code = 4)]
    Cvt,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

/// A curve that gives GTF's horizontal blanking, from some line rate on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct GtfCurve {
    /// The line rate in kHz from which it applies.
    #[layout(byte = 12, times = 2)]
    pub start_khz: u16,
    /// The offset C, in percent.
    #[layout(byte = 13)]
    pub c: Fraction<u8, 2>,
    /// The gradient M, in percent for each kHz.
    #[layout(bytes = 14..=15)]
    pub m: u16,
    /// The scaling factor K.
    #[layout(byte = 16)]
    pub k: u8,
    /// The weight J, in percent.
    #[layout(byte = 17)]
    pub j: Fraction<u8, 2>,
}

/// The CVT modes that a display takes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct CvtSupport {
    /// The CVT version, before the point.
    #[layout(byte = 11, bits = 4..=7)]
    pub version: u8,
    /// The CVT version, after the point.
    #[layout(byte = 11, bits = 0..=3)]
    pub revision: u8,
    /// What to take off the highest pixel clock, in kHz.
    #[layout(byte = 12, bits = 2..=7, times = 250)]
    pub clock_reduction_khz: u16,
    /// The widest mode in pixels; 0 for no limit.
    #[layout(byte = 13, above(byte = 12, bits = 0..=1), times = 8)]
    pub max_width: u16,
    /// The shapes that work.
    #[layout(byte = 14, bits = 3..=7)]
    pub aspects: CvtAspects,
    /// The best shape.
    #[layout(byte = 15, bits = 5..=7)]
    pub preferred_aspect: CvtPreferredAspect,
    /// Whether reduced blanking works.
    #[layout(byte = 15, bit = 4)]
    pub reduced_blanking: bool,
    /// Whether standard blanking works.
    #[layout(byte = 15, bit = 3)]
    pub standard_blanking: bool,
    /// How the display can fit a picture to its screen.
    #[layout(byte = 16, bits = 4..=7)]
    pub scaling: CvtScaling,
    /// The best refresh rate in Hz.
    #[layout(byte = 17)]
    pub preferred_refresh_hz: u8,
}

bitflags::bitflags! {
    /// The shapes of the CVT modes that a display takes.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct CvtAspects: u8 {
        /// 15:9.
        const RATIO15X9 = 1 << 0;
        /// 5:4.
        const RATIO5X4 = 1 << 1;
        /// 16:10.
        const RATIO16X10 = 1 << 2;
        /// 16:9.
        const RATIO16X9 = 1 << 3;
        /// 4:3.
        const RATIO4X3 = 1 << 4;
    }

    /// How a display can scale a CVT mode.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize)]
    pub struct CvtScaling: u8 {
        /// To more lines.
        const V_STRETCH = 1 << 0;
        /// To fewer lines.
        const V_SHRINK = 1 << 1;
        /// To longer lines.
        const H_STRETCH = 1 << 2;
        /// To shorter lines.
        const H_SHRINK = 1 << 3;
    }
}

/// The best shape for a CVT mode.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum CvtPreferredAspect {
    /// 4:3.
    #[default]
    Ratio4x3,
    /// 16:9.
    Ratio16x9,
    /// 16:10.
    Ratio16x10,
    /// 5:4.
    Ratio5x4,
    /// 15:9.
    Ratio15x9,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn offsets_lift_rates_over_255() {
        let bytes = [
            0, 0, 0, 0xFD, 0x0E, 48, 105, 30, 40, 120, 1, 0x0A, 32, 32, 32, 32, 32, 32,
        ];
        let limits = round_trip::<RangeLimitsDescriptor>(&bytes);
        assert_eq!(
            limits
                .v_offset
                .apply(limits.min_v_rate_hz, limits.max_v_rate_hz),
            (48, 360)
        );
        assert_eq!(
            limits
                .h_offset
                .apply(limits.min_h_rate_khz, limits.max_h_rate_khz),
            (285, 295)
        );
        assert_eq!(
            (limits.max_pixel_clock_mhz, limits.padding),
            (1200, Some(PaddedText::default()))
        );
        assert_eq!((limits.secondary_gtf, limits.cvt), (None, None));
    }

    #[test]
    fn class_2_has_a_curve() {
        let bytes = [
            0, 0, 0, 0xFD, 0, 50, 160, 30, 96, 24, 2, 0, 40, 81, 0x58, 0x02, 128, 41,
        ];
        assert_eq!(
            round_trip::<RangeLimitsDescriptor>(&bytes).secondary_gtf,
            Some(GtfCurve {
                start_khz: 80,
                c: Fraction(81),
                m: 600,
                k: 128,
                j: Fraction(41)
            })
        );
    }

    #[test]
    fn class_4_describes_cvt() {
        let bytes = [
            0, 0, 0, 0xFD, 0, 50, 75, 30, 94, 21, 4, 0x12, 0x0D, 0x40, 0x88, 0x50, 0x90, 60,
        ];
        let expected = CvtSupport {
            version: 1,
            revision: 2,
            clock_reduction_khz: 750,
            max_width: 2560,
            aspects: CvtAspects::RATIO4X3 | CvtAspects::RATIO15X9,
            preferred_aspect: CvtPreferredAspect::Ratio16x10,
            reduced_blanking: true,
            standard_blanking: false,
            scaling: CvtScaling::H_SHRINK | CvtScaling::V_STRETCH,
            preferred_refresh_hz: 60,
        };
        assert_eq!(
            round_trip::<RangeLimitsDescriptor>(&bytes).cvt,
            Some(expected)
        );
    }
}
