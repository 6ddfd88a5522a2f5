//! HDMI's multi-stream and 3D audio.

use super::{AudioFormat, REQUIRED, SampleRates, SampleSizes, Speakers};
use crate::{Layout, Repeat};

/// HDMI audio data block (HDMI 2.0).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[layout(cta_block(extended_tag = 0x12))]
#[non_exhaustive]
pub struct HdmiAudioBlock<'a> {
    /// The most audio streams at once.
    #[layout(byte = 2, bits = 0..=1, plus = 1)]
    pub max_streams: u8,
    /// Streams that are not mixed with the main one are supported.
    #[layout(byte = 2, bit = 2)]
    pub non_mixed_streams: bool,
    /// The number of 3D audio formats.
    #[layout(byte = 3, bits = 0..=2, when = REQUIRED)]
    pub format_count: Option<u8>,
    /// The 3D audio formats.
    #[layout(next, count = format_count.unwrap_or(0))]
    pub formats: Repeat<'a, Hdmi3dAudioFormat>,
    /// The speakers for 3D audio.
    #[layout(next, when = format_count > Some(0))]
    pub speakers: Option<Hdmi3dSpeakers>,
}

/// An HDMI 3D audio format.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Hdmi3dAudioFormat {
    /// The coding: LPCM or One Bit Audio.
    #[layout(byte = 0, bits = 0..=3)]
    pub format: AudioFormat,
    /// The most channels.
    #[layout(byte = 1, bits = 0..=4, plus = 1)]
    pub max_channels: u8,
    /// The supported sample rates.
    #[layout(byte = 2, bits = 0..=6)]
    pub sample_rates_hz: SampleRates,
    /// The sample sizes of LPCM.
    #[layout(byte = 3, bits = 0..=2)]
    pub sample_sizes: SampleSizes,
}

/// The speakers for HDMI 3D audio.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Layout)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Hdmi3dSpeakers {
    /// The speakers that are there.
    #[layout(bytes = 0..=2)]
    pub speakers: Speakers,
    /// The standard that they follow.
    #[layout(byte = 3, bits = 4..=7)]
    pub layout: Hdmi3dChannelLayout,
}

/// A standard arrangement of many speakers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum Hdmi3dChannelLayout {
    /// Not said.
    #[default]
    Unspecified,
    /// Up to 10.2 channels.
    UpTo10_2,
    /// Up to 22.2 channels.
    UpTo22_2,
    /// Up to 30.2 channels.
    UpTo30_2,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::round_trip;

    #[test]
    fn the_count_places_the_speakers() {
        let block = round_trip::<HdmiAudioBlock>(&[
            0xED, 0x12, 0x07, 1, 0x01, 23, 0x04, 0x04, 0x01, 0x00, 0x10, 0x20, 0xFF, 0xFF,
        ]);
        assert_eq!((block.max_streams, block.non_mixed_streams), (4, true));
        let format = Hdmi3dAudioFormat {
            format: AudioFormat::Lpcm,
            max_channels: 24,
            sample_rates_hz: SampleRates::HZ_48000,
            sample_sizes: SampleSizes::BITS_24,
        };
        assert!(block.formats.iter().eq([format]));
        let speakers = Hdmi3dSpeakers {
            speakers: Speakers::FRONT | Speakers::SURROUND_DIRECT,
            layout: Hdmi3dChannelLayout::UpTo22_2,
        };
        assert_eq!(block.speakers, Some(speakers));
    }

    #[test]
    fn without_formats_there_are_no_speakers() {
        let block = round_trip::<HdmiAudioBlock>(&[0xE3, 0x12, 0x01, 0]);
        assert!(block.speakers.is_none() && block.is_complete());
    }
}
