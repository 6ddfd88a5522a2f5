//! Lists of formats, and how they are shown.

use alloc::boxed::Box;

use piaf_layouts::cta::{
    FormatPreferenceBlock, InfoFrameBlock, NativeResolutionBlock, VideoBlock, VideoCapabilityBlock,
    VideoFormatBlock, Ycbcr420VideoBlock,
};

use crate::{
    InfoFrame, InfoFrames, NativeResolution, SizedFormat,
    lift::cta::references::Ycbcr420Format,
    sink::{Detail, Details, put},
};

impl Detail for VideoBlock<'_> {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        details.cta().video_formats.extend(self.formats);
        true
    }
}

impl Detail for Ycbcr420Format {
    fn add_to(&self, details: &mut Details) -> bool {
        details.cta().ycbcr420_formats.push(self.0);
        true
    }
}

impl Detail for Ycbcr420VideoBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.cta().ycbcr420_only_formats.extend(self.formats);
        true
    }
}

impl Detail for VideoFormatBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let formats = self.formats.iter().map(|format| {
            let resolution = resolution(format.resolution_id);
            SizedFormat {
                resolution_id: format.resolution_id,
                size: resolution.map(|(size, _)| size),
                aspect_ratio: resolution.map(|(_, aspect_ratio)| aspect_ratio),
                rates_hz: format.rates_hz().collect(),
                ycbcr420: self.ycbcr420,
                prefers_fractional_rates: self.prefers_fractional_rates,
            }
        });
        details
            .cta()
            .sized_formats
            .extend(formats.filter(|format| format.resolution_id != 0));
        true
    }
}

/// The size and shape that a resolution ID stands for.
fn resolution(id: u8) -> Option<((u16, u16), (u8, u8))> {
    #[rustfmt::skip]
    const SIZES: [(u16, u16); 28] = [
        (1280, 720), (1280, 720), (1680, 720), (1920, 1080), (1920, 1080), (2560, 1080),
        (3840, 1080), (2560, 1440), (3440, 1440), (5120, 1440), (3840, 2160), (3840, 2160),
        (5120, 2160), (7680, 2160), (5120, 2880), (5120, 2880), (6880, 2880), (10240, 2880),
        (7680, 4320), (7680, 4320), (10240, 4320), (15360, 4320), (11520, 6480), (11520, 6480),
        (15360, 6480), (15360, 8640), (15360, 8640), (20480, 8640),
    ];
    let aspect_ratio = match id {
        1 | 4 | 8 | 11 | 15 | 19 | 23 | 26 => (16, 9),
        7 | 10 | 14 | 18 | 22 => (32, 9),
        _ => (64, 27),
    };
    Some((*SIZES.get(usize::from(id).checked_sub(1)?)?, aspect_ratio))
}

impl Detail for FormatPreferenceBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.cta().format_preference.extend(self.formats);
        true
    }
}

impl Detail for NativeResolutionBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        let native = NativeResolution {
            format: self.format,
            image_size_mm: self.image_size_mm(),
        };
        put(&mut details.cta().native_resolution, native)
    }
}

impl Detail for VideoCapabilityBlock {
    #[inline]
    fn add_to(&self, details: &mut Details) -> bool {
        put(&mut details.cta().video_capability, *self)
    }
}

impl Detail for InfoFrameBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let frames = self.descriptors.iter().map(|descriptor| InfoFrame {
            kind: descriptor.kind,
            vendor: descriptor.oui,
            payload: descriptor.payload.into(),
        });
        let accepted = InfoFrames {
            max_vendor_frames: self.max_vendor_frames,
            frames: frames.collect(),
        };
        put(&mut details.cta().info_frames, Box::new(accepted))
    }
}
