//! The size of the picture. `methods` says which source wins and why.

use piaf_layouts::cta::ImageSizeMeaning;

use super::{Evidence, modes::size_of};
use crate::{DisplayFields, ScreenSize, VideoMode};

/// Pixels per inch at the native size.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct PixelDensity {
    /// Across.
    pub horizontal_ppi: f32,
    /// Down.
    pub vertical_ppi: f32,
}

const MM_PER_INCH: f32 = 25.4;

/// How far from square the pixels of plasma screens and some projectors are.
const LOOSE_PERCENT: u64 = 40;

/// A width and a height, in mm or in pixels.
type Size = (u16, u16);

impl<'a, Modes: Iterator<Item = &'a VideoMode> + Clone> Evidence<'a, Modes> {
    pub(super) fn physical_size_mm(&self) -> Option<Size> {
        let pixels = self.panel_pixels();
        let fields = self.fields;
        let stated = fields.displayid_facts.image_size_mm;
        let [detailed, base] = edid_sizes(fields, pixels);
        let [stated, named, detailed, base, by_pitch] = [
            stated,
            fields.cta_facts.image_size_mm,
            detailed,
            base,
            size_by_pitch(fields),
        ]
        .map(|size| {
            size.filter(|size| is_a_size(*size))
                .map(|size| turned_like(size, pixels))
        });

        let finest_first = [stated, named, detailed, base, by_pitch]
            .into_iter()
            .flatten();
        let is_confirmed = |size: &Size| {
            finest_first
                .clone()
                .filter(|other| agree(*size, *other))
                .count()
                > 1
        };
        let confirmed = finest_first.clone().filter(is_confirmed);
        let base = base.filter(|size| !is_too_dense(*size, pixels));
        let surest_first = [stated, named, base, detailed, by_pitch]
            .into_iter()
            .flatten();
        let within = |percent| {
            let has_shape =
                |size: &Size| pixels.is_none_or(|pixels| shapes_match(*size, pixels, percent));
            confirmed
                .clone()
                .chain(surest_first.clone())
                .find(has_shape)
        };

        within(10)
            .or_else(|| within(LOOSE_PERCENT))
            .or_else(|| confirmed.clone().next())
    }

    pub(super) fn diagonal_inches(&self) -> Option<f32> {
        let (width, height) = self.physical_size_mm()?;
        Some(libm::hypotf(width.into(), height.into()) / MM_PER_INCH)
    }

    pub(super) fn pixel_density(&self) -> Option<PixelDensity> {
        let ((width_mm, height_mm), (width, height)) =
            (self.physical_size_mm()?, self.panel_pixels()?);
        shapes_match((width_mm, height_mm), (width, height), LOOSE_PERCENT).then(|| PixelDensity {
            horizontal_ppi: f32::from(width) * MM_PER_INCH / f32::from(width_mm),
            vertical_ppi: f32::from(height) * MM_PER_INCH / f32::from(height_mm),
        })
    }

    /// The pixels that the size belongs to. Most tiles give the size of the whole display.
    fn panel_pixels(&self) -> Option<Size> {
        let Some((tile, whole)) = self.tile_sizes() else {
            return self.native_mode().map(size_of);
        };
        let is_of_tile = self
            .fields
            .preferred_image_size_mm
            .is_some_and(|size| shapes_match(size, tile, 10) && !shapes_match(size, whole, 10));
        Some(if is_of_tile { tile } else { whole })
    }
}

/// The size of the first detailed timing and that of the base block, both in mm.
fn edid_sizes(fields: &DisplayFields, pixels: Option<Size>) -> [Option<Size>; 2] {
    let meaning = fields.cta_facts.hdmi_size_meaning;

    let detailed = match fields.displayid_facts.image_size_mm {
        Some(_) => fields.displayid_facts.detailed_timing_size_mm,
        None => fields.preferred_image_size_mm,
    };
    let detailed = detailed.filter(|size| is_a_size(*size) && Some(*size) != pixels);
    let base_cm = match fields.screen_size {
        Some(ScreenSize::Physical {
            width_cm,
            height_cm,
        }) => Some((width_cm, height_cm)),
        _ => None,
    };
    let base = base_cm
        .map(|size| times(size, 10))
        .filter(|size| is_a_size(*size));
    let is_in_cm = |size: Size| match base_cm.filter(|_| base.is_some()) {
        Some((width_cm, _)) => size.0.abs_diff(width_cm) <= 1,
        None => is_too_dense(size, pixels),
    };
    let detailed = detailed.map(|size| {
        if is_in_cm(size) {
            times(size, 10)
        } else {
            size
        }
    });
    if meaning == Some(ImageSizeMeaning::AspectRatioOnly) {
        let is_no_copy = |detailed: &Size| base.is_none_or(|base| !agree(*detailed, base));
        return [detailed.filter(is_no_copy), None];
    }
    // Televisions set this flag by mistake, so a detailed timing must not contradict it.
    let is_in_5_cm = |size: &Size| {
        meaning == Some(ImageSizeMeaning::FiveCentimeters)
            && detailed.is_none_or(|detailed| agree(*size, detailed))
    };
    [
        detailed,
        base_cm
            .map(|size| times(size, 50))
            .filter(is_in_5_cm)
            .or(base),
    ]
}

/// Only a panel that states its size twice is believed to have over 660 pixels an inch.
fn is_too_dense((width_mm, _): Size, pixels: Option<Size>) -> bool {
    pixels.is_some_and(|(width, _)| u32::from(width) > 26 * u32::from(width_mm))
}

fn size_by_pitch(fields: &DisplayFields) -> Option<Size> {
    let ((across, down), (width, height)) =
        (fields.pixel_pitch_hundredths_mm?, fields.native_pixels?);
    let mm = |pitch: u16, pixels: u16| {
        u16::try_from((u32::from(pitch) * u32::from(pixels) + 50) / 100).ok()
    };
    mm(across, width).zip(mm(down, height))
}

fn times((width, height): Size, factor: u16) -> Size {
    (width.saturating_mul(factor), height.saturating_mul(factor))
}

/// False for an aspect ratio in the place of a size, in mm, cm or dm.
fn is_a_size(size: Size) -> bool {
    let is_ratio = matches!(
        size,
        (16, 9 | 10) | (160, 90 | 100) | (1600, 900 | 1000) | (40, 30) | (50, 40)
    );
    size.0 >= 10 && size.1 >= 10 && !is_ratio
}

/// A portrait panel in a landscape device may give the device's width and height, or the reverse.
fn turned_like((width, height): Size, pixels: Option<Size>) -> Size {
    match pixels {
        Some(pixels)
            if shapes_match((height, width), pixels, 10)
                && !shapes_match((width, height), pixels, LOOSE_PERCENT) =>
        {
            (height, width)
        }
        _ => (width, height),
    }
}

/// Whether two sizes differ by no more than whole centimetres and a bezel explain.
fn agree(first: Size, second: Size) -> bool {
    let is_near = |first: u16, second: u16| first.abs_diff(second) <= 10 + first.max(second) / 32;
    is_near(first.0, second.0) && is_near(first.1, second.1)
}

fn shapes_match(size: Size, pixels: Size, percent: u64) -> bool {
    let (wide, tall) = (
        u64::from(size.0) * u64::from(pixels.1),
        u64::from(size.1) * u64::from(pixels.0),
    );
    wide.abs_diff(tall) * 100 <= wide.min(tall) * percent
}
