//! Range limits and variable refresh.

use piaf_layouts::displayid::{AdaptiveSyncBlock, DynamicRangeBlock, RangeLimitsBlock};

use crate::{RangeLimits, Sink, lift::edid::add_limits};

/// The first such block overwrites the base block's limits with those that it gives.
pub(super) fn lift_range_limits(block: RangeLimitsBlock, is_first: bool, sink: &mut Sink<'_>) {
    let range = &block.range;
    let limits = RangeLimits {
        min_hz: range.min_hz.into(),
        max_hz: range.max_hz.into(),
        min_h_rate_khz: range.min_h_rate_khz.into(),
        max_h_rate_khz: (range.max_h_rate_khz != 0).then_some(range.max_h_rate_khz.into()),
        min_pixel_clock_khz: range.min_pixel_clock_khz,
        max_pixel_clock_khz: given_khz(range.max_pixel_clock_khz),
        min_h_blank: range.min_h_blank,
        min_v_blank: range.min_v_blank,
        interlaced: range.interlaced,
    };
    add_limits(limits, sink);
    if is_first {
        let fields = sink.fields();
        if limits.max_hz != 0 {
            (fields.min_v_rate, fields.max_v_rate) = (Some(limits.min_hz), Some(limits.max_hz));
        }
        if limits.max_h_rate_khz.is_some() {
            (fields.min_h_rate_khz, fields.max_h_rate_khz) =
                (Some(limits.min_h_rate_khz), limits.max_h_rate_khz);
        }
        fields.max_pixel_clock_mhz =
            whole_mhz(range.max_pixel_clock_khz).or(fields.max_pixel_clock_mhz);
    }
}

/// There may be one such block for each timing, so it fills the top-level limits only where there
/// are none.
pub(super) fn lift_dynamic_range(block: DynamicRangeBlock, sink: &mut Sink<'_>) {
    let limits = RangeLimits {
        min_hz: block.min_hz.into(),
        max_hz: block.max_hz,
        min_pixel_clock_khz: block.min_pixel_clock_khz,
        max_pixel_clock_khz: given_khz(block.max_pixel_clock_khz),
        ..RangeLimits::OPEN
    };
    add_limits(limits, sink);
    let fields = sink.fields();
    if fields.max_v_rate.is_none() && limits.max_hz != 0 {
        (fields.min_v_rate, fields.max_v_rate) = (Some(limits.min_hz), Some(limits.max_hz));
    }
    fields.max_pixel_clock_mhz = fields
        .max_pixel_clock_mhz
        .or(whole_mhz(block.max_pixel_clock_khz));
    keep_best(
        &mut fields.displayid_facts.dynamic_range_hz,
        (limits.min_hz, limits.max_hz),
    );
}

pub(super) fn lift_adaptive_sync(block: AdaptiveSyncBlock<'_>, sink: &mut Sink<'_>) {
    for range in block.ranges {
        keep_best(
            &mut sink.fields().displayid_facts.adaptive_sync_hz,
            (range.min_hz.into(), range.max_hz),
        );
    }
}

/// Of two ranges of variable refresh, the better one reaches higher, or else lower.
fn keep_best(best: &mut Option<(u16, u16)>, (min_hz, max_hz): (u16, u16)) {
    let is_better = |(best_min, best_max)| (max_hz, best_min) > (best_max, min_hz);
    if 0 < min_hz && min_hz < max_hz && best.is_none_or(is_better) {
        *best = Some((min_hz, max_hz));
    }
}

/// A stored 0 reads as a few kHz, and is what displays send that give no limit.
fn given_khz(khz: u32) -> Option<u32> {
    (khz >= 1000).then_some(khz)
}

/// An upper limit, so it is rounded up and saturates.
fn whole_mhz(khz: u32) -> Option<u16> {
    given_khz(khz).map(|khz| u16::try_from(khz.div_ceil(1000)).unwrap_or(u16::MAX))
}
