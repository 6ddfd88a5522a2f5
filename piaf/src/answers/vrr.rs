//! Variable refresh. `methods` says which source wins and why.

use core::fmt;

use super::Evidence;
use crate::{DisplayFeatureFlags, DisplayFields, TimingFormula, VideoInterface, VideoMode};

/// The rates between which a display follows its source from frame to frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct VrrRange {
    /// The lowest rate.
    pub min_hz: u16,
    /// The highest rate. The rate of the mode in use is a limit too.
    pub max_hz: u16,
    /// Where the display says so.
    pub source: VrrSource,
}

/// A place where a display declares variable refresh.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "snake_case")
)]
#[non_exhaustive]
pub enum VrrSource {
    /// DisplayID's adaptive sync block (0x2B).
    AdaptiveSync,
    /// DisplayID's dynamic timing range (0x25).
    DynamicRange,
    /// The HDMI Forum block or the HF-SCDB.
    HdmiForum,
    /// AMD's block.
    #[cfg_attr(feature = "serde", serde(rename = "freesync"))]
    FreeSync,
    /// The base block's range limits.
    RangeLimits,
}

impl fmt::Display for VrrSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::AdaptiveSync => "Adaptive-Sync",
            Self::DynamicRange => "DisplayID dynamic range",
            Self::HdmiForum => "HDMI VRR",
            Self::FreeSync => "FreeSync",
            Self::RangeLimits => "range limits",
        })
    }
}

/// Few panels hold an image longer than this without flicker.
const LOWEST_USUAL_HZ: u16 = 20;

impl<'a, Modes: Iterator<Item = &'a VideoMode> + Clone> Evidence<'a, Modes> {
    pub(super) fn vrr_range(&self) -> Option<VrrRange> {
        let (cta, displayid) = (&self.fields.cta_facts, &self.fields.displayid_facts);
        let up_to_fastest = |at_least: u16| {
            self.fastest_native_mode()
                .map_or(at_least, |mode| mode.refresh_rate.max(at_least))
        };
        let hdmi = cta.hdmi_vrr_hz.map(|(min_hz, max_hz)| {
            (
                min_hz,
                if max_hz == 0 {
                    up_to_fastest(60)
                } else {
                    max_hz
                },
            )
        });
        let limits = variable_limits(self.fields).map(|(min_hz, max_hz)| {
            (
                min_hz,
                if max_hz == 255 {
                    up_to_fastest(max_hz)
                } else {
                    max_hz
                },
            )
        });
        let freesync = cta
            .freesync
            .and_then(|block| block.min_hz.map(u16::from).zip(block.highest_hz()));
        let sources = [
            (VrrSource::AdaptiveSync, displayid.adaptive_sync_hz),
            (VrrSource::DynamicRange, displayid.dynamic_range_hz),
            (VrrSource::HdmiForum, hdmi),
            (VrrSource::FreeSync, freesync),
            (VrrSource::RangeLimits, limits),
        ];
        let ranges = sources.into_iter().filter_map(|(source, range)| {
            let (min_hz, max_hz) = range?;
            (0 < min_hz && min_hz < max_hz).then_some(VrrRange {
                min_hz,
                max_hz,
                source,
            })
        });
        ranges.min_by_key(|range| range.min_hz < LOWEST_USUAL_HZ)
    }
}

/// The range limits, if they mean variable refresh and not just the fixed rates that are accepted.
fn variable_limits(fields: &DisplayFields) -> Option<(u16, u16)> {
    let limits = fields.base_block_limits()?;
    let (min_hz, max_hz) = (limits.min_hz, limits.max_hz);
    let is_displayport = fields.digital
        && fields.edid_version?.revision >= 4
        && matches!(
            fields.video_interface,
            None | Some(VideoInterface::DisplayPort)
        );
    let is_continuous = fields
        .display_features?
        .contains(DisplayFeatureFlags::CONTINUOUS_FREQUENCY);
    // Adaptive sync stretches the blanking and leaves the line rate alone.
    let has_one_line_rate = limits.max_h_rate_khz == Some(limits.min_h_rate_khz);
    let is_beyond_a_scaler = fields.timing_formula == Some(TimingFormula::RangeLimitsOnly)
        && (min_hz <= 48 || max_hz >= 100);
    // A display with a G-SYNC module repeats frames itself, and says 1 Hz.
    let is_believable =
        (min_hz == 1 || min_hz >= LOWEST_USUAL_HZ) && max_hz.saturating_sub(min_hz) > 10;
    (is_displayport && is_continuous && (has_one_line_rate || is_beyond_a_scaler) && is_believable)
        .then_some((min_hz, max_hz))
}
