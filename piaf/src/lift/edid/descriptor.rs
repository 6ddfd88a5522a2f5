//! The dispatch over 18-byte descriptors, and those about colour.

use piaf_layouts::{
    Block, BlockKey, RawBlock,
    edid::{
        ColorManagementData, ColorPointDescriptor, DummyDescriptor, ManufacturerDescriptor,
        StandardTimingDescriptor,
    },
};

use super::{
    detailed_timing::lift_detailed_timing,
    range_limits::lift_range_limits,
    short_timings::{
        StandardRules, lift_cvt_descriptor, lift_established_3, lift_standard_timings,
    },
    text::{lift_name, lift_serial, lift_text},
};
use crate::{ChromaticityPoint, DisplayGamma, EdidWarning, Sink, WhitePoint, mode::Declaration};

/// Enters and lifts a descriptor of an extension. A detailed timing gets the `declaration`;
/// other descriptors fill only the fields that are still empty.
#[inline]
pub(crate) fn lift_descriptor(block: &RawBlock<'_>, declaration: Declaration, sink: &mut Sink<'_>) {
    if !sink.enter(block) {
        return;
    }
    if block.is_cut() {
        return sink.warn(match block.key {
            BlockKey::DetailedTiming => EdidWarning::DtdSlotTooShort,
            _ => EdidWarning::DescriptorParseFailed,
        });
    }
    if block.key == BlockKey::DetailedTiming {
        lift_detailed_timing(block.bytes, declaration, sink);
    } else {
        lift_display_descriptor(block, sink);
    }
}

pub(super) fn lift_display_descriptor(block: &RawBlock<'_>, sink: &mut Sink<'_>) {
    let is_known = sink.lift(block, lift_name)
        || sink.lift(block, lift_range_limits)
        || sink.lift(block, lift_serial)
        || sink.lift(block, |text, sink| lift_text(text, block.bytes, sink))
        || DummyDescriptor::matches(block.key)
        || ManufacturerDescriptor::matches(block.key)
        || sink.lift(block, |more: StandardTimingDescriptor, sink| {
            lift_standard_timings(more.timings, StandardRules::BaseBlock, sink);
        })
        || sink.lift(block, lift_established_3)
        || sink.lift(block, lift_cvt_descriptor)
        || sink.lift(block, lift_white_points)
        || sink.lift(block, |data: ColorManagementData, sink| {
            sink.fields().color_management.get_or_insert(data);
        });
    if !is_known && let BlockKey::Descriptor { tag } = block.key {
        sink.warn(EdidWarning::UnknownDescriptor(tag));
    }
}

fn lift_white_points(descriptor: ColorPointDescriptor, sink: &mut Sink<'_>) {
    let [first, second] = descriptor.points;
    // Only the second entry is optional, so the first counts with index 0 too, unless it is blank.
    for (point, is_used) in [(first, !first.is_unused()), (second, second.index != 0)] {
        if !is_used {
            continue;
        }
        let Some(free) = sink
            .fields()
            .white_points
            .iter_mut()
            .find(|slot| slot.is_none())
        else {
            return sink.warn(EdidWarning::TooManyDescriptors);
        };
        *free = Some(WhitePoint {
            index: point.index,
            chromaticity: ChromaticityPoint::from_steps(point.x, point.y),
            gamma: DisplayGamma::new(point.gamma),
        });
    }
}

#[cfg(test)]
#[cfg(feature = "alloc")]
mod tests {
    use super::*;
    use crate::testing::Sample;

    const WHITE: [u8; 10] = [0, 0, 0, 0xFB, 0, 1, 0x09, 0x50, 0x54, 140];

    #[test]
    fn white_points_fill_their_slots_in_order() {
        let one = Sample::new().descriptor(&WHITE);
        let [Some(point), None] = one.caps().white_points else {
            panic!("one white point")
        };
        assert_eq!(
            (point.index, point.chromaticity.x.0, point.chromaticity.y.0),
            (1, 1288, 1348)
        );
        assert_eq!(point.gamma.unwrap().hundredths(), 240);
        let three = one.descriptor(&WHITE).descriptor(&WHITE);
        assert_eq!(three.caps().white_points, [Some(point); 2]);
        assert_eq!(three.warnings(), [EdidWarning::TooManyDescriptors]);
    }

    #[test]
    fn color_management_is_kept() {
        let caps = Sample::new()
            .descriptor(&[0, 0, 0, 0xF9, 0, 3, 0x9C, 0xFF])
            .caps();
        assert_eq!(caps.color_management.unwrap().red_a3.0, -100);
    }

    #[test]
    fn only_a_reserved_tag_is_warned_of() {
        let sample = Sample::new()
            .descriptor(&[0, 0, 0, 0x10])
            .descriptor(&[0, 0, 0, 0x00, 0, 7])
            .descriptor(&[0, 0, 0, 0x42]);
        assert_eq!(sample.warnings(), [EdidWarning::UnknownDescriptor(0x42)]);
    }
}
