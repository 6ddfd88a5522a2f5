//! Types II and VI: detailed timings in fewer bytes.

use super::StereoSupport;
use crate::{Layout, Repeat};

/// Type II detailed timing (DisplayID 1.3). Vertical values are of a whole frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type2Timing {
    /// The pixel clock in kHz.
    #[layout(bytes = 0..=2, plus = 1, times = 10)]
    pub pixel_clock_khz: u32,
    /// The display prefers this timing.
    #[layout(byte = 3, bit = 7)]
    pub preferred: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 3, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// A frame is sent as two fields.
    #[layout(byte = 3, bit = 4)]
    pub interlaced: bool,
    /// The horizontal sync pulse is positive.
    #[layout(byte = 3, bit = 3)]
    pub h_sync_positive: bool,
    /// The vertical sync pulse is positive.
    #[layout(byte = 3, bit = 2)]
    pub v_sync_positive: bool,
    /// Visible pixels in a line.
    #[layout(bytes = 4..=5, bits = 0..=8, plus = 1, times = 8)]
    pub h_active: u16,
    /// Horizontal blanking in pixels.
    #[layout(byte = 5, bits = 1..=7, plus = 1, times = 8)]
    pub h_blank: u16,
    /// Horizontal front porch in pixels.
    #[layout(byte = 6, bits = 4..=7, plus = 1, times = 8)]
    pub h_front_porch: u8,
    /// Horizontal sync pulse in pixels.
    #[layout(byte = 6, bits = 0..=3, plus = 1, times = 8)]
    pub h_sync_width: u8,
    /// Visible lines.
    #[layout(bytes = 7..=8, bits = 0..=11, plus = 1)]
    pub v_active: u16,
    /// Vertical blanking in lines.
    #[layout(byte = 9, plus = 1)]
    pub v_blank: u16,
    /// Vertical front porch in lines.
    #[layout(byte = 10, bits = 4..=7, plus = 1)]
    pub v_front_porch: u8,
    /// Vertical sync pulse in lines.
    #[layout(byte = 10, bits = 0..=3, plus = 1)]
    pub v_sync_width: u8,
}

/// Type II detailed timings (DisplayID 1.3, tag 0x04).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x04))]
#[non_exhaustive]
pub struct Type2TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type2Timing>,
}

/// Type VI detailed timing (DisplayID 1.3). Vertical values are of a whole frame.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type6Timing {
    /// The pixel clock in kHz.
    #[layout(bytes = 0..=2, bits = 0..=21, plus = 1)]
    pub pixel_clock_khz: u32,
    /// The size of the image follows the timing.
    #[layout(byte = 2, bit = 6)]
    pub has_image_size: bool,
    /// The display prefers this timing.
    #[layout(byte = 2, bit = 7)]
    pub preferred: bool,
    /// Visible pixels in a line.
    #[layout(bytes = 3..=4, bits = 0..=13, plus = 1)]
    pub h_active: u16,
    /// The horizontal sync pulse is positive.
    #[layout(byte = 4, bit = 7)]
    pub h_sync_positive: bool,
    /// Visible lines.
    #[layout(bytes = 5..=6, bits = 0..=13, plus = 1)]
    pub v_active: u16,
    /// The vertical sync pulse is positive.
    #[layout(byte = 6, bit = 7)]
    pub v_sync_positive: bool,
    /// Horizontal blanking in pixels.
    #[layout(byte = 7, above(byte = 9, bits = 0..=3), plus = 1)]
    pub h_blank: u16,
    /// Horizontal front porch in pixels.
    #[layout(byte = 8, above(byte = 9, bits = 4..=7), plus = 1)]
    pub h_front_porch: u16,
    /// Horizontal sync pulse in pixels.
    #[layout(byte = 10, plus = 1)]
    pub h_sync_width: u16,
    /// Vertical blanking in lines.
    #[layout(byte = 11, plus = 1)]
    pub v_blank: u16,
    /// Vertical front porch in lines.
    #[layout(byte = 12, plus = 1)]
    pub v_front_porch: u16,
    /// A frame is sent as two fields.
    #[layout(byte = 13, bit = 7)]
    pub interlaced: bool,
    /// Whether it carries a stereo image.
    #[layout(byte = 13, bits = 5..=6)]
    pub stereo: StereoSupport,
    /// Vertical sync pulse in lines.
    #[layout(byte = 13, bits = 0..=3, plus = 1)]
    pub v_sync_width: u8,
    /// The size of the image.
    #[layout(bytes = 14..=16, when = has_image_size)]
    pub image_size: Option<Type6ImageSize>,
}

/// The size of the image that a Type VI timing gives.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[non_exhaustive]
pub struct Type6ImageSize {
    /// Width over height, in steps of 1/256.
    #[layout(byte = 0, times = 3)]
    pub aspect_256ths: u16,
    /// The height in mm, before the multiplier.
    #[layout(bytes = 1..=2, bits = 0..=11, plus = 1)]
    pub base_height_mm: u16,
    /// What the height is multiplied by.
    #[layout(byte = 2, bits = 4..=7, plus = 1)]
    pub multiplier: u8,
}

impl Type6ImageSize {
    /// Width and height to the nearest mm.
    pub fn mm(self) -> (u32, u32) {
        let height = u32::from(self.base_height_mm) * u32::from(self.multiplier);
        let width_256ths = height.saturating_mul(self.aspect_256ths.into());
        (width_256ths.saturating_add(128) / 256, height)
    }
}

/// Type VI detailed timings (DisplayID 1.3, tag 0x13).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(displayid_block(tag = 0x13))]
#[non_exhaustive]
pub struct Type6TimingBlock<'a> {
    /// The revision of the block.
    #[layout(byte = 1, bits = 0..=2)]
    pub revision: u8,
    /// The timings, each of 14 or 17 bytes.
    #[layout(bytes = 3..)]
    pub timings: Repeat<'a, Type6Timing>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn type_2() {
        let bytes = [
            0x04, 0, 11, 0x01, 0x3A, 0x00, 0x84, 0x3F, 0x45, 0xA4, 0x9F, 0x05, 0x2C, 0x34,
        ];
        let expected = Type2Timing {
            pixel_clock_khz: 148_500,
            preferred: true,
            v_sync_positive: true,
            h_active: 2560,
            h_blank: 280,
            h_front_porch: 88,
            h_sync_width: 40,
            v_active: 1440,
            v_blank: 45,
            v_front_porch: 4,
            v_sync_width: 5,
            ..Type2Timing::default()
        };
        assert_eq!(
            round_trip::<Type2TimingBlock>(&bytes).timings,
            Repeat::from(&[expected])
        );
    }

    #[test]
    fn type_6_is_longer_with_a_size() {
        let plain = [
            0x13, 0x44, 0x02, 0x7F, 0x87, 0x37, 0x04, 0x17, 0x03, 0x12, 0x2B, 0x2C, 0x03, 0x04,
        ];
        let mut sized = [&plain[..], &[152, 0xA7, 0x10]].concat();
        sized[2] |= 0x40;
        let bytes = [&[0x13, 0, 31], &sized[..], &plain].concat();
        let mut timings = round_trip::<Type6TimingBlock>(&bytes).timings.iter();
        let (first, second) = (timings.next().unwrap(), timings.next().unwrap());
        assert_eq!(first.image_size.unwrap().mm(), (599, 336));
        assert_eq!((second.pixel_clock_khz, second.image_size), (148_500, None));
        assert_eq!((second.h_blank, second.h_front_porch), (536, 260));
    }
}
