//! The video timing block extension.

use piaf_layouts::edid::VideoTimingBlock;

use super::{
    detailed_timing::lift_detailed_timing,
    short_timings::{StandardRules, lift_cvt_code, lift_standard_timings},
};
use crate::{ExtensionHandler, Extensions, ModeSources, Sink, parse::extension_block};

/// Lifts the modes of video timing blocks, the extensions with tag 0x10.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct VtbHandler;

impl VtbHandler {
    /// The tag of its extensions.
    pub const TAG: u8 = 0x10;
}

impl ExtensionHandler for VtbHandler {
    fn tag(&self) -> u8 {
        Self::TAG
    }

    fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
        for block in extensions.blocks().map(extension_block) {
            sink.focus(block.bytes);
            sink.lift(&block, lift_modes);
        }
    }
}

fn lift_modes(block: VideoTimingBlock<'_>, sink: &mut Sink<'_>) {
    for (_, bytes) in block.detailed_timings.with_bytes() {
        lift_detailed_timing(bytes, ModeSources::EDID_DETAILED.into(), sink);
    }
    for code in block.cvt_codes {
        lift_cvt_code(code, sink);
    }
    lift_standard_timings(
        block.standard_timings.iter(),
        StandardRules::VideoTimingBlock,
        sink,
    );
}

#[cfg(test)]
#[cfg(feature = "alloc")]
mod tests {
    use crate::{
        BlockKey, EdidWarning,
        testing::{DTD_1080P, Sample},
    };

    #[test]
    fn all_three_lists_give_modes_by_rules_of_their_own() {
        let block = [
            &[0x10, 1, 1, 1, 2][..],
            &DTD_1080P,
            &[0x1B, 0x24, 0x01, 0x81, 0x80, 0x71, 0x00],
        ]
        .concat();
        let caps = Sample::new().base(0x13, &[1]).extension(&block).caps();
        assert!(
            caps.iter_modes()
                .map(|mode| (mode.height, mode.pixel_clock_khz.unwrap()))
                .eq([
                    (1080, 148_500),
                    (1080, 138_500),
                    (1024, 108_000),
                    (720, 67_319)
                ])
        );
        assert!(
            caps.iter_modes()
                .all(|mode| mode.block == 1 && !mode.preferred)
        );
    }

    #[test]
    fn a_list_that_does_not_fit_gives_what_does() {
        let sample =
            Sample::new().extension(&[&[0x10, 1, 7, 0, 0][..], &DTD_1080P.repeat(6)].concat());
        assert_eq!(sample.caps().supported_modes.len(), 1);
        assert_eq!(
            sample.warnings(),
            [EdidWarning::BlockIncomplete(BlockKey::Extension {
                tag: 0x10
            })]
        );
    }
}
