//! The modes that are named by a bit or a short code.

use piaf_layouts::{
    SetBits,
    bitvec::{array::BitArray, order::Msb0},
    edid::{
        CvtAspect, CvtCode, CvtCodeDescriptor, CvtRates, EstablishedTimings3, StandardAspect,
        StandardTiming,
    },
};

use crate::{
    CvtBlanking, EdidWarning, ModeSources, Sink, Timing, TimingFormula, VideoMode,
    timings::{cvt, dmt_for_standard_timing, established, established_iii, gtf},
};

#[inline]
pub(super) fn lift_established(bitmap: BitArray<[u8; 3], Msb0>, sink: &mut Sink<'_>) {
    for mode in bitmap.set_bits().map_while(established) {
        sink.add_listed(mode, ModeSources::ESTABLISHED);
    }
}

pub(super) fn lift_established_3(descriptor: EstablishedTimings3, sink: &mut Sink<'_>) {
    for mode in descriptor.timings.set_bits().map_while(established_iii) {
        sink.add_listed(mode, ModeSources::ESTABLISHED);
    }
}

/// Whose rules say how to read a standard timing that is no DMT mode.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum StandardRules {
    /// The EDID's revision and range limits decide.
    BaseBlock,
    /// It is GTF, whatever the base block says.
    VideoTimingBlock,
}

#[inline]
pub(super) fn lift_standard_timings(
    timings: impl IntoIterator<Item = StandardTiming>,
    rules: StandardRules,
    sink: &mut Sink<'_>,
) {
    for timing in timings {
        if timing.is_unused() {
            continue;
        }
        match dmt_for_standard_timing(timing) {
            Some(mode) => sink.add_listed(mode, ModeSources::STANDARD),
            None => lift_by_formula(timing, rules, sink),
        }
    }
}

fn lift_by_formula(timing: StandardTiming, rules: StandardRules, sink: &mut Sink<'_>) {
    let (width, refresh_hz) = (u32::from(timing.width), u32::from(timing.refresh_hz));
    let fields = sink.fields();
    let (revision, formula) = match (rules, fields.edid_version) {
        (StandardRules::BaseBlock, Some(edid)) => (edid.revision, fields.timing_formula),
        _ => (4, None),
    };
    let height = match timing.aspect {
        // Before EDID 1.3, this code meant 1:1.
        StandardAspect::Ratio16x10 if revision < 3 => timing.width,
        StandardAspect::Ratio16x10 => timing.width / 8 * 5,
        StandardAspect::Ratio4x3 => timing.width / 4 * 3,
        StandardAspect::Ratio5x4 => timing.width * 4 / 5,
        StandardAspect::Ratio16x9 => timing.width * 9 / 16,
    };
    let computed = match (revision, formula) {
        // EDID 1.0 and 1.1 are older than GTF.
        (..2, _) => {
            let mut mode = VideoMode::new(timing.width, height, timing.refresh_hz.into(), false);
            mode.sources = ModeSources::STANDARD;
            return sink.add_declared(&mode);
        }
        (4.., Some(TimingFormula::Cvt(_))) => cvt(
            width,
            height.into(),
            refresh_hz,
            false,
            CvtBlanking::Standard,
        ),
        (_, Some(TimingFormula::SecondaryGtf(curve))) => {
            gtf(width, height.into(), refresh_hz, Some(curve))
        }
        _ => gtf(width, height.into(), refresh_hz, None),
    };
    add_computed(computed.as_ref(), ModeSources::STANDARD, sink);
}

pub(super) fn lift_cvt_descriptor(descriptor: CvtCodeDescriptor, sink: &mut Sink<'_>) {
    if descriptor.version != CvtCodeDescriptor::VERSION {
        return sink.warn(EdidWarning::DescriptorParseFailed);
    }
    for code in descriptor.codes {
        lift_cvt_code(code, sink);
    }
}

pub(super) fn lift_cvt_code(code: CvtCode, sink: &mut Sink<'_>) {
    const RATES: [(CvtRates, u8, CvtBlanking); 5] = [
        (CvtRates::HZ_50, 50, CvtBlanking::Standard),
        (CvtRates::HZ_60, 60, CvtBlanking::Standard),
        (CvtRates::HZ_75, 75, CvtBlanking::Standard),
        (CvtRates::HZ_85, 85, CvtBlanking::Standard),
        (CvtRates::HZ_60_REDUCED, 60, CvtBlanking::ReducedV1),
    ];
    let height = u32::from(code.height);
    let exact_width = match code.aspect {
        CvtAspect::Ratio4x3 => height * 4 / 3,
        CvtAspect::Ratio16x9 => height * 16 / 9,
        CvtAspect::Ratio16x10 => height * 16 / 10,
        CvtAspect::Ratio15x9 => height * 15 / 9,
    };
    for (rate, refresh_hz, blanking) in RATES {
        if code.rates.contains(rate) {
            let timing = cvt(
                exact_width / 8 * 8,
                height,
                refresh_hz.into(),
                false,
                blanking,
            );
            add_computed(timing.as_ref(), ModeSources::CVT_CODE, sink);
        }
    }
}

fn add_computed(timing: Option<&Timing>, sources: ModeSources, sink: &mut Sink<'_>) {
    match timing {
        Some(timing) => _ = sink.add_timing(timing, sources.into()),
        None => sink.warn(EdidWarning::InvalidTiming),
    }
}

#[cfg(test)]
#[cfg(feature = "alloc")]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::testing::Sample;

    /// Width, height, rate and clock.
    fn modes(sample: &Sample) -> Vec<(u16, u16, u16, Option<u32>)> {
        let caps = sample.caps();
        caps.iter_modes()
            .map(|mode| {
                (
                    mode.width,
                    mode.height,
                    mode.refresh_rate,
                    mode.pixel_clock_khz,
                )
            })
            .collect()
    }

    fn standard(revision: u8, codes: &[u8]) -> Sample {
        Sample::new().base(0x13, &[revision]).base(0x26, codes)
    }

    #[test]
    fn established_bits_name_modes_and_the_rest_name_none() {
        let sample = Sample::new()
            .base(0x23, &[0x01, 0, 0xFF])
            .descriptor(&[0, 0, 0, 0xF7, 0, 10, 0, 0, 0, 0, 0, 0x1F]);
        assert_eq!(
            modes(&sample),
            [
                (1920, 1440, 75, Some(297_000)),
                (800, 600, 60, Some(40_000)),
                (1152, 870, 75, Some(100_000))
            ]
        );
    }

    #[test]
    fn a_dmt_code_wins_in_every_revision() {
        for revision in 0..=4 {
            assert_eq!(
                modes(&standard(revision, &[0x81, 0x00])),
                [(1280, 800, 60, Some(83_500))]
            );
        }
    }

    #[test]
    fn other_codes_depend_on_the_revision() {
        let code = [0x71, 0x00];
        assert_eq!(modes(&standard(1, &code)), [(1152, 1152, 60, None)]);
        assert_eq!(
            modes(&standard(2, &code)),
            [(1152, 1152, 60, Some(110_999))]
        );
        assert_eq!(modes(&standard(3, &code)), [(1152, 720, 60, Some(67_319))]);
    }

    #[test]
    fn unused_entries_give_nothing() {
        let sample = standard(3, &[0, 0, 1, 0x40, 0x20, 0x20]);
        assert_eq!(
            (modes(&sample), sample.warnings()),
            (Vec::new(), Vec::new())
        );
    }

    #[test]
    fn cvt_limits_choose_the_formula_even_from_a_later_slot() {
        let sample = |revision| {
            standard(revision, &[])
                .descriptor(&[0, 0, 0, 0xFA, 0, 0x71, 0x00])
                .descriptor(&[0, 0, 0, 0xFD, 0, 50, 75, 30, 94, 21, 4, 0x11])
        };
        assert_eq!(modes(&sample(4)), [(1152, 720, 60, Some(66_750))]);
        assert_eq!(modes(&sample(3)), [(1152, 720, 60, Some(67_319))]);
    }

    #[test]
    fn the_secondary_curve_applies_from_its_line_rate() {
        let clock = |start_khz: u8| {
            let limits = [
                0,
                0,
                0,
                0xFD,
                0,
                50,
                75,
                30,
                94,
                21,
                2,
                0,
                start_khz / 2,
                20,
                0,
                0,
                128,
                20,
            ];
            modes(&standard(3, &[0x71, 0x00]).descriptor(&limits))[0].3
        };
        // The line rate is 44.76 kHz, and the curve asks for 10 % of blanking: 1280 pixels a line.
        assert_eq!([clock(44), clock(46)], [Some(57_293), Some(67_319)]);
    }

    #[test]
    fn a_cvt_code_gives_a_mode_for_each_rate() {
        let descriptor =
            |version| Sample::new().descriptor(&[0, 0, 0, 0xF8, 0, version, 0x1B, 0x24, 0x29]);
        assert_eq!(
            modes(&descriptor(1)),
            [
                (1920, 1080, 60, Some(173_000)),
                (1920, 1080, 60, Some(138_500))
            ]
        );
        assert_eq!(modes(&descriptor(2)), []);
        assert_eq!(
            descriptor(2).warnings(),
            [EdidWarning::DescriptorParseFailed]
        );
    }
}
