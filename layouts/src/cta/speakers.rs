//! Which speakers there are, and where.

use super::REQUIRED;
use crate::{Fraction, Layout, Repeat};

/// Speaker allocation data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(tag = 4))]
#[non_exhaustive]
pub struct SpeakerAllocationBlock<'a> {
    /// The speakers that are there.
    #[layout(bytes = 1..=3, when = REQUIRED)]
    pub speakers: Option<Speakers>,
    /// The start of the mask, in a block that is too short for it.
    #[layout(bytes = 1.., when = speakers.is_none())]
    pub partial: Option<&'a [u8]>,
}

impl SpeakerAllocationBlock<'_> {
    /// The speakers, from as many bytes as there are.
    #[inline]
    pub fn present(&self) -> Speakers {
        self.speakers.unwrap_or_else(|| {
            let bytes = self.partial.unwrap_or_default().iter();
            Speakers::from_bits_retain(bytes.rfold(0, |mask, byte| mask << 8 | u32::from(*byte)))
        })
    }
}

bitflags::bitflags! {
    /// Speakers, singly or in left and right pairs.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
    #[layout(flags, serialize, size = 3)]
    pub struct Speakers: u32 {
        /// The front pair (FL/FR).
        const FRONT = 1 << 0;
        /// The first subwoofer.
        const LFE1 = 1 << 1;
        /// FC.
        const FRONT_CENTER = 1 << 2;
        /// The surround pair of 5.1 (BL/BR).
        const BACK = 1 << 3;
        /// BC.
        const BACK_CENTER = 1 << 4;
        /// The pair beside the front centre (`FLc`/`FRc`).
        const FRONT_OF_CENTER = 1 << 5;
        /// The extra rear pair of 7.1 (RLC/RRC).
        const REAR_OF_CENTER = 1 << 6;
        /// The wide front pair (`FLw`/`FRw`).
        const FRONT_WIDE = 1 << 7;
        /// The top front pair (`TpFL`/`TpFR`).
        const TOP_FRONT = 1 << 8;
        /// `TpC`.
        const TOP_CENTER = 1 << 9;
        /// `TpFC`.
        const TOP_FRONT_CENTER = 1 << 10;
        /// The surround pair (LS/RS).
        const SURROUND = 1 << 11;
        /// The second subwoofer.
        const LFE2 = 1 << 12;
        /// `TpBC`.
        const TOP_BACK_CENTER = 1 << 13;
        /// The side pair (`SiL`/`SiR`).
        const SIDE = 1 << 14;
        /// The top side pair (`TpSiL`/`TpSiR`).
        const TOP_SIDE = 1 << 15;
        /// The top back pair (`TpBL`/`TpBR`).
        const TOP_BACK = 1 << 16;
        /// `BtFC`.
        const BOTTOM_FRONT_CENTER = 1 << 17;
        /// The bottom front pair (`BtFL`/`BtFR`).
        const BOTTOM_FRONT = 1 << 18;
        /// The top surround pair (`TpLS`/`TpRS`).
        const TOP_SURROUND = 1 << 19;
        /// The direct surround pair (`LSd`/`RSd`), in HDMI 3D audio only.
        const SURROUND_DIRECT = 1 << 20;
    }
}

/// Room configuration data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[layout(cta_block(extended_tag = 0x13))]
#[non_exhaustive]
pub struct RoomConfigurationBlock {
    /// The position of the display is valid.
    #[layout(byte = 2, bit = 7)]
    pub has_display_position: bool,
    /// The number of speakers is valid.
    #[layout(byte = 2, bit = 6)]
    pub has_speaker_count: bool,
    /// Speaker location blocks say where the speakers are.
    #[layout(byte = 2, bit = 5)]
    pub has_speaker_locations: bool,
    /// The number of speakers.
    #[layout(byte = 2, bits = 0..=4, plus = 1, when = has_speaker_count)]
    pub speaker_count: Option<u8>,
    /// The speakers that are there.
    #[layout(bytes = 3..=5, when = REQUIRED)]
    pub speakers: Option<Speakers>,
    /// The distance in dm that 1 stands for in x, y and z.
    #[layout(bytes = 6..=8)]
    pub max_distance_dm: Option<[u8; 3]>,
    /// Where the display is.
    #[layout(bytes = 9..=11)]
    pub display_position: Option<RoomPosition>,
}

/// A place as seen from the listener, in parts of the room's greatest distances.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct RoomPosition {
    /// To the right.
    #[layout(byte = 0)]
    pub x: Fraction<i8, 64>,
    /// To the front.
    #[layout(byte = 1)]
    pub y: Fraction<i8, 64>,
    /// Upward.
    #[layout(byte = 2)]
    pub z: Fraction<i8, 64>,
}

/// Speaker location data block (CTA-861).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x14))]
#[non_exhaustive]
pub struct SpeakerLocationBlock<'a> {
    /// One record for each channel.
    #[layout(bytes = 2..)]
    pub locations: Repeat<'a, SpeakerLocation>,
}

/// The speaker of one channel.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SpeakerLocation {
    /// The position follows.
    #[layout(byte = 0, bit = 6)]
    pub has_position: bool,
    /// The channel is played.
    #[layout(byte = 0, bit = 5)]
    pub active: bool,
    /// The index of the channel.
    #[layout(byte = 0, bits = 0..=4)]
    pub channel: u8,
    /// The role of the speaker.
    #[layout(byte = 1, bits = 0..=4)]
    pub speaker: Speaker,
    /// Where it is.
    #[layout(bytes = 2..=4, when = has_position)]
    pub position: Option<RoomPosition>,
}

/// The role of one speaker.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Speaker {
    /// FL.
    #[default]
    FrontLeft,
    /// FR.
    FrontRight,
    /// FC.
    FrontCenter,
    /// The first subwoofer.
    Lfe1,
    /// BL.
    BackLeft,
    /// BR.
    BackRight,
    /// `FLc`.
    FrontLeftOfCenter,
    /// `FRc`.
    FrontRightOfCenter,
    /// BC.
    BackCenter,
    /// The second subwoofer.
    Lfe2,
    /// `SiL`.
    SideLeft,
    /// `SiR`.
    SideRight,
    /// `TpFL`.
    TopFrontLeft,
    /// `TpFR`.
    TopFrontRight,
    /// `TpFC`.
    TopFrontCenter,
    /// `TpC`.
    TopCenter,
    /// `TpBL`.
    TopBackLeft,
    /// `TpBR`.
    TopBackRight,
    /// `TpSiL`.
    TopSideLeft,
    /// `TpSiR`.
    TopSideRight,
    /// `TpBC`.
    TopBackCenter,
    /// `BtFC`.
    BottomFrontCenter,
    /// `BtFL`.
    BottomFrontLeft,
    /// `BtFR`.
    BottomFrontRight,
    /// `FLw`.
    FrontLeftWide,
    /// `FRw`.
    FrontRightWide,
    /// LS.
    LeftSurround,
    /// RS.
    RightSurround,
    /// No standard role.
    #[layout(code = 31)]
    Unspecified,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn allocation_whole_and_short() {
        let block = round_trip::<SpeakerAllocationBlock>(&[0x83, 0x41, 0x10, 0x04]);
        assert_eq!(
            block.present(),
            Speakers::FRONT | Speakers::REAR_OF_CENTER | Speakers::LFE2 | Speakers::BOTTOM_FRONT
        );
        let short = round_trip::<SpeakerAllocationBlock>(&[0x82, 0x01, 0x02]);
        assert_eq!(short.present(), Speakers::FRONT | Speakers::TOP_CENTER);
        assert!(block.is_complete() && !short.is_complete());
    }

    #[test]
    fn room() {
        let room = round_trip::<RoomConfigurationBlock>(&[
            0xEB, 0x13, 0xC5, 0x0F, 0, 0, 30, 40, 12, 0xE0, 64, 0,
        ]);
        assert!(room.has_display_position && !room.has_speaker_locations);
        assert_eq!(
            (room.speaker_count, room.max_distance_dm),
            (Some(6), Some([30, 40, 12]))
        );
        assert_eq!(
            room.display_position,
            Some(RoomPosition {
                x: Fraction(-32),
                y: Fraction(64),
                z: Fraction(0)
            })
        );
    }

    #[test]
    fn locations_have_two_or_five_bytes() {
        let block =
            round_trip::<SpeakerLocationBlock>(&[0xE8, 0x14, 0x61, 27, 0x40, 0xC0, 0, 0x02, 31]);
        let found = block.locations.iter().map(|location| {
            (
                location.channel,
                location.active,
                location.speaker,
                location.position.map(|position| position.y.0),
            )
        });
        assert!(found.eq([
            (1, true, Speaker::RightSurround, Some(-64)),
            (2, false, Speaker::Unspecified, None)
        ]));
    }
}
