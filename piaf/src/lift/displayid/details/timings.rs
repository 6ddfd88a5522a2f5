//! Ranges, and what timings say beyond their modes.

use alloc::vec::Vec;

use piaf_layouts::displayid::{
    AdaptiveSyncBlock, CvtFormula, DynamicRangeBlock, RangeLimitsBlock, StereoBlock,
    Type5TimingBlock, Type6ImageSize, Type6TimingBlock, Type7TimingBlock, Type9TimingBlock,
    Type10Timing, Type10TimingBlock,
};
use piaf_layouts::{Repeat, cta::Type10VideoBlock};

use crate::{
    DynamicTimingRange, Timing, TimingCode, TimingNote,
    lift::displayid::{
        detailed::{type6_timing, type7_timing},
        formula::{type5_timing, type9_timing, type10_timing},
    },
    sink::{Detail, Details},
};

impl Detail for RangeLimitsBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().timing_ranges.push(self.range);
        true
    }
}

impl Detail for DynamicRangeBlock {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().dynamic_ranges.push(DynamicTimingRange {
            min_pixel_clock_khz: self.min_pixel_clock_khz,
            max_pixel_clock_khz: self.max_pixel_clock_khz,
            min_hz: self.min_hz.into(),
            max_hz: self.max_hz,
            seamless: self.seamless,
        });
        true
    }
}

impl Detail for AdaptiveSyncBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        details.displayid().adaptive_sync.extend(self.ranges);
        true
    }
}

impl Detail for StereoBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        let displayid = details.displayid();
        for list in self.code_lists.unwrap_or_default() {
            let codes = list.codes.iter().map(|code| TimingCode {
                table: list.table,
                code,
            });
            displayid.stereo_timings.extend(codes);
        }
        displayid
            .stereo_parameters
            .extend(self.method.other_parameters);
        true
    }
}

/// Adds a note on each timing that is a mode, once `fill` has written it.
fn note(timing: Option<Timing>, notes: &mut Vec<TimingNote>, fill: impl FnOnce(&mut TimingNote)) {
    if let Some(Ok(mode)) = timing.map(|timing| timing.to_mode()) {
        let mut note = TimingNote {
            mode,
            fractional_rate: false,
            dsc_passthrough: false,
            image_size_mm: None,
        };
        fill(&mut note);
        notes.push(note);
    }
}

impl Detail for Type5TimingBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        for raw in self.timings.iter().filter(|raw| raw.fractional_rate) {
            note(
                type5_timing(&raw),
                &mut details.displayid().timing_notes,
                |note| {
                    note.fractional_rate = true;
                },
            );
        }
        true
    }
}

impl Detail for Type6TimingBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        for raw in self.timings.iter().filter(|raw| raw.image_size.is_some()) {
            note(
                Some(type6_timing(&raw)),
                &mut details.displayid().timing_notes,
                |note| {
                    note.image_size_mm = raw.image_size.map(Type6ImageSize::mm);
                },
            );
        }
        true
    }
}

impl Detail for Type7TimingBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        if self.dsc_passthrough && self.revision >= 1 {
            for raw in self.timings {
                note(
                    Some(type7_timing(&raw)),
                    &mut details.displayid().timing_notes,
                    |note| {
                        note.dsc_passthrough = true;
                    },
                );
            }
        }
        true
    }
}

impl Detail for Type9TimingBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        for raw in self.timings.iter().filter(|raw| raw.fractional_rate) {
            note(
                type9_timing(&raw),
                &mut details.displayid().timing_notes,
                |note| {
                    note.fractional_rate = true;
                },
            );
        }
        true
    }
}

impl Detail for Type10TimingBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        note_type10(self.timings, &mut details.displayid().timing_notes);
        true
    }
}

/// CTA-861 carries the same timings.
impl Detail for Type10VideoBlock<'_> {
    fn add_to(&self, details: &mut Details) -> bool {
        note_type10(self.timings, &mut details.cta().timing_notes);
        true
    }
}

fn note_type10(timings: Repeat<'_, Type10Timing>, notes: &mut Vec<TimingNote>) {
    for raw in timings {
        if raw.fractional_rate_or_wide_blank && raw.formula != CvtFormula::ReducedV3 {
            note(type10_timing(&raw), notes, |note| {
                note.fractional_rate = true;
            });
        }
    }
}
