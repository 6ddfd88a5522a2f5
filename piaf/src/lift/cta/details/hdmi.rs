//! The HDMI and HDMI Forum blocks.

use alloc::vec::Vec;

use piaf_layouts::cta::{
    FrlRate, Hdmi3dFormatMask, HdmiBlock, HdmiForumBlock, HdmiForumSink, HdmiLatency,
    SinkCapabilityBlock,
};

use crate::{
    HdmiCapabilities, HdmiForumCapabilities, InlineList, Latencies, Latency,
    sink::{Detail, Details, put},
};

impl Detail for HdmiBlock<'_> {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        let video = self.video.unwrap_or_default();
        let shared_formats = match video.structures {
            Some(_) => video
                .formats
                .unwrap_or(Hdmi3dFormatMask::ALL)
                .format_indices()
                .collect(),
            None => InlineList::default(),
        };
        let hdmi = HdmiCapabilities {
            physical_address: self.physical_address,
            supports_ai: self.supports_ai == Some(true),
            deep_color: self.deep_color.unwrap_or_default(),
            deep_color_ycbcr444: self.deep_color_ycbcr444 == Some(true),
            dual_link_dvi: self.dual_link_dvi == Some(true),
            max_tmds_mhz: self.max_tmds_mhz.filter(|mhz| *mhz != 0),
            content_types: self.content_types.unwrap_or_default(),
            latency: self.latency.map(latencies),
            interlaced_latency: self.interlaced_latency.map(latencies),
            image_size: video.image_size,
            hdmi_vics: video.hdmi_vics.iter().collect(),
            supports_3d: video.supports_3d,
            shared_3d_structures: video.structures.unwrap_or_default().structures,
            shared_3d_format_indices: shared_formats,
            further_3d_structures: if video.entries.is_empty() {
                Vec::new()
            } else {
                video.entries.iter().collect()
            },
        };
        put(&mut details.cta().hdmi, hdmi)
    }
}

fn latencies(stored: HdmiLatency) -> Latencies {
    let latency = |code| match code {
        0 => Latency::Unknown,
        1..=251 => Latency::Milliseconds(2 * (u16::from(code) - 1)),
        u8::MAX => Latency::NoOutput,
        _ => Latency::Reserved(code),
    };
    Latencies {
        video: latency(stored.video_code),
        audio: latency(stored.audio_code),
    }
}

impl Detail for HdmiForumBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().hdmi_forum, hdmi_forum(&self.sink))
    }
}

impl Detail for SinkCapabilityBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().hdmi_forum, hdmi_forum(&self.sink))
    }
}

fn hdmi_forum(sink: &HdmiForumSink) -> HdmiForumCapabilities {
    let given = |number: Option<u16>| number.filter(|number| *number != 0);
    HdmiForumCapabilities {
        version: sink.version,
        max_tmds_mhz: given(sink.max_tmds_mhz),
        features: sink.features.unwrap_or_default(),
        max_frl: sink.max_frl.unwrap_or_default(),
        uhd_vic: sink.uhd_vic == Some(true),
        deep_color_420: sink.deep_color_420.unwrap_or_default(),
        allm: sink.allm == Some(true),
        fast_vactive: sink.fast_vactive == Some(true),
        fapa_start_location: sink.fapa_start_location == Some(true),
        fapa_end_extended: sink.fapa_end_extended == Some(true),
        vrr_min_hz: given(sink.vrr_min_hz.map(u16::from)),
        vrr_max_hz: given(sink.vrr_max_hz),
        m_delta: sink.m_delta == Some(true),
        cinema_vrr: sink.cinema_vrr == Some(true),
        negative_mvrr: sink.negative_mvrr == Some(true),
        qms: sink.qms == Some(true),
        qms_tfr_min: sink.qms_tfr_min == Some(true),
        qms_tfr_max: sink.qms_tfr_max == Some(true),
        // Blocks are often long enough for it, and all zeros there.
        dsc: sink.dsc.filter(|dsc| {
            dsc.supports_1_2a || dsc.max_frl.is_some_and(|rate| rate != FrlRate::None)
        }),
    }
}
