//! The link between source and display.

use piaf_layouts::{
    cta::Eotfs,
    displayid::{
        InterfaceBlock, InterfaceFeaturesBlock, PowerSequencingBlock, SignalColorSpace, SignalEotf,
        StandardEncodings, StereoBlock,
    },
};

use crate::{DisplayIdStereoInterface, Sink};

pub(super) fn lift_power_sequencing(block: PowerSequencingBlock, sink: &mut Sink<'_>) {
    sink.fields().power_sequencing = Some(block.delays);
}

pub(super) fn lift_interface(block: InterfaceBlock, sink: &mut Sink<'_>) {
    let (interface, fields) = (block.interface, sink.fields());
    let signals = interface.lvds_signals.or(interface.proprietary_signals);
    fields.display_id_interface = Some(interface);
    fields.data_enable_used = signals.map(|signals| !signals.fixed_mode);
    fields.data_enable_positive = signals.map(|signals| !signals.data_enable_active_low);
}

pub(super) fn lift_features(block: InterfaceFeaturesBlock<'_>, sink: &mut Sink<'_>) {
    let (standard, facts) = (block.standard_encodings, &mut sink.fields().displayid_facts);
    facts
        .eotfs
        .set(Eotfs::PQ, standard.contains(StandardEncodings::BT2020_PQ));
    facts.has_bt2020 =
        standard.intersects(StandardEncodings::BT2020 | StandardEncodings::BT2020_PQ);
    for encoding in block.further_encodings.unwrap_or_default() {
        facts.has_bt2020 |= encoding.color_space == SignalColorSpace::Bt2020;
        facts.eotfs |= match encoding.eotf {
            SignalEotf::Pq => Eotfs::PQ,
            SignalEotf::Hlg => Eotfs::HLG,
            _ => Eotfs::empty(),
        };
    }
}

pub(super) fn lift_stereo(block: StereoBlock<'_>, sink: &mut Sink<'_>) {
    let method = &block.method;
    sink.fields().stereo_interface = Some(DisplayIdStereoInterface {
        viewing_mode: method.viewing_mode,
        scope: block.scope,
        sync_polarity: method.sync_polarity,
        left_half_is_right_eye: method.left_half_is_right_eye,
        top_half_is_right_eye: method.top_half_is_right_eye,
        interleave_pattern: method.interleave_pattern,
        carries_right_eye: method.carries_right_eye,
        mirroring: method.mirroring,
        view_count: method.view_count,
        view_interleaving: method.view_interleaving,
    });
}
