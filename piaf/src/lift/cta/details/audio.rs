//! Audio formats and speakers.

use alloc::boxed::Box;

use piaf_layouts::cta::{
    AudioBlock, AudioFormat, DolbyAudioBlock, HdmiAudioBlock, RoomConfigurationBlock,
    ShortAudioDescriptor, SpeakerAllocationBlock, SpeakerLocationBlock,
};

use crate::{
    AudioCapability, AudioDetails, HdmiAudio,
    sink::{Detail, Details, put},
};

impl Detail for AudioBlock<'_> {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        let audio = &mut details.cta().audio;
        for descriptor in self.descriptors {
            if descriptor.format != AudioFormat::Reserved {
                audio.push(AudioCapability {
                    format_code: descriptor.format.code(),
                    format: descriptor.format,
                    extended_format: descriptor.extended_format,
                    max_channels: descriptor.max_channels.or(descriptor.max_channels_3d),
                    sample_rates_hz: descriptor.sample_rates,
                    details: format_details(&descriptor),
                });
            }
        }
        true
    }
}

/// The format decides which one of the optional fields a descriptor has.
#[inline]
fn format_details(descriptor: &ShortAudioDescriptor) -> AudioDetails {
    let aac = |frame_lengths| AudioDetails::Aac {
        frame_lengths,
        supports_22_2: descriptor.supports_22_2 == Some(true),
        explicit_surround: descriptor.explicit_surround == Some(true),
    };
    let mpeg_h = |profiles| AudioDetails::MpegH {
        level: descriptor.mpeg_h_level.filter(|level| *level != 0),
        profiles,
    };
    (descriptor.sample_sizes.map(AudioDetails::SampleSizes))
        .or(descriptor
            .max_bit_rate_kbps
            .map(AudioDetails::MaxBitRateKbps))
        .or(descriptor.enhanced_ac3.map(AudioDetails::EnhancedAc3))
        .or(descriptor.dts_hd.map(AudioDetails::DtsHd))
        .or(descriptor.mat.map(AudioDetails::Mat))
        .or(descriptor.wma_profile.map(AudioDetails::WmaProfile))
        .or(descriptor.frame_lengths.map(aac))
        .or(descriptor.mpeg_h_profiles.map(mpeg_h))
        .unwrap_or(AudioDetails::Opaque(
            descriptor
                .opaque
                .or(descriptor.extended_opaque)
                .unwrap_or(0),
        ))
}

impl Detail for SpeakerAllocationBlock<'_> {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().speakers, self.present())
    }
}

impl Detail for RoomConfigurationBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().room, *self)
    }
}

impl Detail for SpeakerLocationBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.cta().speaker_locations.extend(self.locations);
        true
    }
}

impl Detail for HdmiAudioBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let audio = HdmiAudio {
            max_streams: self.max_streams,
            non_mixed_streams: self.non_mixed_streams,
            formats: self.formats.iter().collect(),
            speakers: self.speakers,
        };
        put(&mut details.cta().hdmi_audio, Box::new(audio))
    }
}

impl Detail for DolbyAudioBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().dolby_audio, *self)
    }
}
