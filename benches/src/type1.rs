//! A DisplayID Type I descriptor, decoded in three other ways than by our derive.

use binrw::BinRead;
use deku::{DekuContainerRead, DekuRead};
use piaf::layouts::{
    Scalar,
    displayid::{StereoSupport, TimingAspect, TimingAxis, Type1Timing},
};

/// The bytes of a descriptor.
pub type Descriptor = [u8; 20];

/// Shifts and masks, as one would write them by hand.
#[inline]
pub fn by_hand(bytes: &[u8]) -> Option<Type1Timing> {
    let bytes: &Descriptor = bytes.first_chunk()?;
    let word = |at: usize| u16::from_le_bytes([bytes[at], bytes[at + 1]]);
    let axis = |at: usize| whole_words([word(at), word(at + 2), word(at + 4), word(at + 6)]);
    Some(whole_bytes(
        [bytes[0], bytes[1], bytes[2], bytes[3]],
        axis(4),
        axis(12),
    ))
}

/// binrw reads whole bytes only, so the bits are picked by hand.
#[inline]
pub fn by_binrw(bytes: &[u8]) -> Option<Type1Timing> {
    #[derive(BinRead)]
    #[br(little)]
    struct Words {
        head: [u8; 4],
        horizontal: [u16; 4],
        vertical: [u16; 4],
    }

    let words = Words::read(&mut binrw::io::Cursor::new(bytes)).ok()?;
    Some(whole_bytes(
        words.head,
        whole_words(words.horizontal),
        whole_words(words.vertical),
    ))
}

/// deku, with bit fields.
#[inline]
pub fn by_deku(bytes: &[u8]) -> Option<Type1Timing> {
    #[derive(DekuRead)]
    #[deku(endian = "little")]
    struct Fields {
        #[deku(bytes = 3)]
        clock: u32,
        #[deku(bits = 1)]
        preferred: bool,
        #[deku(bits = 2)]
        stereo: u8,
        #[deku(bits = 1)]
        interlaced: bool,
        #[deku(bits = 4)]
        aspect: u8,
        horizontal: [u16; 4],
        vertical: [u16; 4],
    }

    let (_, fields) = Fields::from_bytes((bytes, 0)).ok()?;
    let mut timing = Type1Timing::default();
    timing.pixel_clock_khz = (fields.clock + 1) * 10;
    (timing.preferred, timing.interlaced) = (fields.preferred, fields.interlaced);
    timing.stereo = StereoSupport::from_stored(fields.stereo.into());
    timing.aspect = TimingAspect::from_stored(fields.aspect.into());
    (timing.horizontal, timing.vertical) =
        (whole_words(fields.horizontal), whole_words(fields.vertical));
    Some(timing)
}

#[inline]
fn whole_bytes(
    [low, middle, high, flags]: [u8; 4],
    horizontal: TimingAxis,
    vertical: TimingAxis,
) -> Type1Timing {
    let mut timing = Type1Timing::default();
    timing.pixel_clock_khz = (u32::from_le_bytes([low, middle, high, 0]) + 1) * 10;
    timing.preferred = flags & 0x80 != 0;
    timing.stereo = StereoSupport::from_stored((flags >> 5 & 3).into());
    timing.interlaced = flags & 0x10 != 0;
    timing.aspect = TimingAspect::from_stored((flags & 0x0F).into());
    (timing.horizontal, timing.vertical) = (horizontal, vertical);
    timing
}

#[inline]
fn whole_words([active, blank, front_porch, sync_width]: [u16; 4]) -> TimingAxis {
    let mut axis = TimingAxis::default();
    axis.active = u32::from(active) + 1;
    axis.blank = u32::from(blank) + 1;
    axis.front_porch = (front_porch & 0x7FFF) + 1;
    axis.sync_positive = front_porch & 0x8000 != 0;
    axis.sync_width = u32::from(sync_width) + 1;
    axis
}
