//! Audio formats and speakers.

use std::vec::Vec;

use piaf_layouts::cta::{
    AacFrameLengths, EnhancedAc3Features, MpegHProfiles, SampleSizes, Speaker, Speakers,
};

use super::{lifted, lifted_with};
use crate::{AudioDetails, BlockKey, EdidWarning, testing::cta_block};

#[test]
fn each_format_has_its_own_details() {
    let aac = AudioDetails::Aac {
        frame_lengths: AacFrameLengths::SAMPLES_1024,
        supports_22_2: true,
        explicit_surround: false,
    };
    let mpeg_h = AudioDetails::MpegH {
        level: Some(3),
        profiles: MpegHProfiles::LOW_COMPLEXITY,
    };
    for (descriptor, code, channels, details) in [
        (
            [0x09, 0x07, 0x05],
            1,
            Some(2),
            AudioDetails::SampleSizes(SampleSizes::BITS_16 | SampleSizes::BITS_24),
        ),
        (
            [0x15, 0x07, 80],
            2,
            Some(6),
            AudioDetails::MaxBitRateKbps(640),
        ),
        (
            [0x57, 0x07, 0x01],
            10,
            Some(8),
            AudioDetails::EnhancedAc3(EnhancedAc3Features::JOINT_OBJECT_CODING),
        ),
        ([0x49, 0x07, 0xAB], 9, Some(2), AudioDetails::Opaque(0xAB)),
        ([0x71, 0x07, 0x02], 14, Some(2), AudioDetails::WmaProfile(2)),
        ([0x79, 0x07, 0x35], 15, Some(2), aac),
        ([0x7B, 0x07, 0x59], 15, None, mpeg_h),
        (
            [0xFF, 0x87, 0x69],
            15,
            Some(32),
            AudioDetails::SampleSizes(SampleSizes::BITS_16),
        ),
    ] {
        let audio = lifted(&cta_block(1, &descriptor)).audio[0];
        assert_eq!(
            (audio.format_code, audio.max_channels, audio.details),
            (code, channels, details)
        );
        assert_eq!(
            audio.sample_rates_hz.hz().collect::<Vec<_>>(),
            [32_000, 44_100, 48_000]
        );
    }
}

#[test]
fn an_empty_descriptor_and_half_a_one_are_left_out() {
    let incomplete = EdidWarning::BlockIncomplete(BlockKey::Cta { tag: 1, oui: None });
    assert_eq!(
        lifted_with(
            &cta_block(1, &[0, 0, 0, 0x09, 0x07, 0x07, 0x15]),
            &[incomplete]
        )
        .audio
        .len(),
        1
    );
}

#[test]
fn speakers_and_their_room() {
    let cta = lifted(
        &[
            &[0x83, 0x0F, 0, 0][..],
            &cta_block(7, &[0x13, 0x65, 0x0F, 0, 0, 20, 30, 10]),
            &cta_block(7, &[0x14, 0x62, 2, 0, 64, 0xE0]),
        ]
        .concat(),
    );
    assert_eq!(
        cta.speakers,
        Some(Speakers::FRONT | Speakers::LFE1 | Speakers::FRONT_CENTER | Speakers::BACK)
    );
    let room = cta.room.unwrap();
    assert_eq!(
        (room.speaker_count, room.max_distance_dm),
        (Some(6), Some([20, 30, 10]))
    );
    let location = cta.speaker_locations[0];
    assert_eq!(
        (
            location.channel,
            location.speaker,
            location.position.unwrap().z.0
        ),
        (2, Speaker::FrontCenter, -32)
    );
}

#[test]
fn hdmi_and_dolby_audio() {
    let hdmi = lifted(&cta_block(
        7,
        &[0x12, 0x05, 1, 0x01, 11, 0x04, 0x01, 0x0F, 0, 0, 0x10],
    ))
    .hdmi_audio
    .unwrap();
    assert_eq!(
        (
            hdmi.max_streams,
            hdmi.non_mixed_streams,
            hdmi.formats[0].max_channels
        ),
        (2, true, 12)
    );
    assert_eq!(hdmi.speakers.unwrap().speakers.bits(), 0x0F);
    let dolby = lifted(&cta_block(7, &[0x11, 0x46, 0xD0, 0x00, 0x40, 0x01]))
        .dolby_audio
        .unwrap();
    assert_eq!(
        (
            dolby.version,
            dolby.height_speakers,
            dolby.mat_48_khz_pcm_only
        ),
        (1, true, Some(true))
    );
}
