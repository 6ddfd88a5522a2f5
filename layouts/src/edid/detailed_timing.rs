//! The 18-byte detailed timing.

use crate::{Block, BlockKey, Layout};

/// A detailed timing descriptor, or DTD (E-EDID 1.4).
///
/// If it is interlaced, the vertical values are those of a field. Its `Default` has zero sizes and
/// separate, positive sync pulses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Layout)]
#[non_exhaustive]
pub struct DetailedTiming {
    /// The pixel clock in kHz. 0 would make the slot a display descriptor.
    #[layout(bytes = 0..=1, times = 10)]
    pub pixel_clock_khz: u32,
    /// The pixels of a line that carry the picture.
    #[layout(byte = 2, above(byte = 4, bits = 4..=7))]
    pub h_active: u16,
    /// The other pixels of a line: porches, sync and borders.
    #[layout(byte = 3, above(byte = 4, bits = 0..=3))]
    pub h_blank: u16,
    /// The lines that carry the picture.
    #[layout(byte = 5, above(byte = 7, bits = 4..=7))]
    pub v_active: u16,
    /// The other lines: porches, sync and borders.
    #[layout(byte = 6, above(byte = 7, bits = 0..=3))]
    pub v_blank: u16,
    /// The pixels before the horizontal sync pulse.
    #[layout(byte = 8, above(byte = 11, bits = 6..=7))]
    pub h_front_porch: u16,
    /// The pixels of the horizontal sync pulse.
    #[layout(byte = 9, above(byte = 11, bits = 4..=5))]
    pub h_sync_width: u16,
    /// The lines before the vertical sync pulse.
    #[layout(byte = 10, bits = 4..=7, above(byte = 11, bits = 2..=3))]
    pub v_front_porch: u16,
    /// The lines of the vertical sync pulse.
    #[layout(byte = 10, bits = 0..=3, above(byte = 11, bits = 0..=1))]
    pub v_sync_width: u16,
    /// The width of the picture in mm; 0 if unknown.
    #[layout(byte = 12, above(byte = 14, bits = 4..=7))]
    pub width_mm: u16,
    /// The height of the picture in mm; 0 if unknown.
    #[layout(byte = 13, above(byte = 14, bits = 0..=3))]
    pub height_mm: u16,
    /// The pixels of border on each side.
    #[layout(byte = 15)]
    pub h_border: u8,
    /// The lines of border above and below.
    #[layout(byte = 16)]
    pub v_border: u8,
    /// Whether a frame is sent as two fields.
    #[layout(byte = 17, bit = 7)]
    pub interlaced: bool,
    /// How the views of the two eyes are sent.
    #[layout(byte = 17, bit = 0, above(byte = 17, bits = 5..=6))]
    pub stereo: DtdStereo,
    /// How the sync pulses are sent.
    #[layout(byte = 17, bits = 3..=4)]
    pub sync: DtdSync,
    /// With separate sync, whether the vertical pulse is positive.
    #[layout(byte = 17, bit = 2, when = sync == DtdSync::DigitalSeparate)]
    pub v_sync_positive: Option<bool>,
    /// With composite sync, whether horizontal pulses go on during the vertical one.
    #[layout(byte = 17, bit = 2, when = sync != DtdSync::DigitalSeparate)]
    pub serrations: Option<bool>,
    /// With digital sync, whether the horizontal pulse is positive.
    #[layout(byte = 17, bit = 1, when = sync.is_digital())]
    pub h_sync_positive: Option<bool>,
    /// With analog sync, whether it is on all three colours and not on green alone.
    #[layout(byte = 17, bit = 1, when = !sync.is_digital())]
    pub sync_on_all_colors: Option<bool>,
}

impl Block for DetailedTiming {
    const KEYS: &'static [BlockKey] = &[BlockKey::DetailedTiming];
    type Decoded<'b> = Self;
}

impl Default for DetailedTiming {
    fn default() -> Self {
        Self {
            pixel_clock_khz: 0,
            h_active: 0,
            h_blank: 0,
            v_active: 0,
            v_blank: 0,
            h_front_porch: 0,
            h_sync_width: 0,
            v_front_porch: 0,
            v_sync_width: 0,
            width_mm: 0,
            height_mm: 0,
            h_border: 0,
            v_border: 0,
            interlaced: false,
            stereo: DtdStereo::None,
            sync: DtdSync::DigitalSeparate,
            v_sync_positive: Some(true),
            serrations: None,
            h_sync_positive: Some(true),
            sync_on_all_colors: None,
        }
    }
}

/// The stereo code of a detailed timing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub enum DtdStereo {
    /// No stereo.
    #[default]
    None,
    /// No stereo either. An SPWG panel says by it that it follows only the data-enable signal.
    NoneWithLowBit,
    /// The eyes take turns; the stereo signal is high for the right one.
    FieldSequentialRight,
    /// The right eye has the even lines.
    InterleavedRightEven,
    /// The eyes take turns; the stereo signal is high for the left one.
    FieldSequentialLeft,
    /// The left eye has the even lines.
    InterleavedLeftEven,
    /// Interleaved four ways.
    FourWayInterleaved,
    /// Side by side.
    SideBySide,
}

/// The kind of sync of a detailed timing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
pub enum DtdSync {
    /// Both pulses ride on the video signal.
    AnalogComposite,
    /// Both pulses ride on the video signal, with three levels.
    BipolarAnalogComposite,
    /// Both pulses share a line.
    DigitalComposite,
    /// Each pulse has its own line.
    #[default]
    DigitalSeparate,
}

impl DtdSync {
    #[inline]
    const fn is_digital(self) -> bool {
        matches!(self, Self::DigitalComposite | Self::DigitalSeparate)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn every_split_field_gets_its_own_high_bits() {
        let bytes = [
            0x02, 0x3A, 0x80, 0x18, 0x71, 0x38, 0x2D, 0x42, 0x58, 0x2C, 0x45, 0x6D, 0x56, 0x50,
            0x21, 7, 9, 0x1A,
        ];
        let expected = DetailedTiming {
            pixel_clock_khz: 148_500,
            h_active: 1920,
            h_blank: 280,
            v_active: 1080,
            v_blank: 557,
            h_front_porch: 344,
            h_sync_width: 556,
            v_front_porch: 52,
            v_sync_width: 21,
            width_mm: 598,
            height_mm: 336,
            h_border: 7,
            v_border: 9,
            v_sync_positive: Some(false),
            ..DetailedTiming::default()
        };
        assert_eq!(round_trip::<DetailedTiming>(&bytes), expected);
    }

    #[test]
    fn the_sync_kind_gives_two_bits_their_meaning() {
        let mut bytes = [1; 18];
        bytes[17] = 0b1100_1101;
        let timing = round_trip::<DetailedTiming>(&bytes);
        assert_eq!(
            (timing.interlaced, timing.stereo, timing.sync),
            (
                true,
                DtdStereo::InterleavedLeftEven,
                DtdSync::BipolarAnalogComposite
            )
        );
        assert_eq!(
            (timing.serrations, timing.sync_on_all_colors),
            (Some(true), Some(false))
        );
        assert_eq!(
            (timing.h_sync_positive, timing.v_sync_positive),
            (None, None)
        );
    }
}
