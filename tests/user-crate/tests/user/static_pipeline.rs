//! Liftings and handlers without an allocator.

use piaf::{
    BlockType, EdidWarning, ExtensionHandler, Extensions, Handlers, Layout, Lift,
    STANDARD_HANDLERS, Sink, StaticDisplayCapabilities, StaticLibrary,
    capabilities_from_edid_static, parse_edid,
};
use piaf_user_crate::*;

use crate::{ACME_MODES, ZONES, acme_edid, sizes, with_zeros_at};

fn lifted(bytes: &[u8], handlers: &(impl Handlers + ?Sized)) -> StaticDisplayCapabilities<64> {
    capabilities_from_edid_static(&parse_edid(bytes, handlers).unwrap(), handlers)
}

#[test]
fn liftings_and_a_handler_add_modes() {
    let caps = lifted(&acme_edid(), &LIBRARY);
    assert_eq!(
        (sizes(caps.iter_modes()), caps.num_warnings),
        (ACME_MODES.into(), 0)
    );

    let without = lifted(&acme_edid(), STANDARD_HANDLERS);
    assert_eq!(without.num_modes, 0);
    assert!(
        without
            .iter_warnings()
            .any(|warning| *warning == EdidWarning::UnknownExtension(0xFF))
    );
}

#[test]
fn a_warning_is_traced_to_its_block() {
    let caps = lifted(&with_zeros_at(ZONES), &LIBRARY);
    let warnings = caps
        .located_warnings()
        .map(|warning| (*warning.value, warning.span));
    assert_eq!(warnings.collect::<Vec<_>>(), [(NO_ZONES, 0x105..0x10E)]);
}

#[test]
fn a_handler_warns_of_its_extension() {
    let caps = lifted(&with_zeros_at(0x181), &LIBRARY);
    let spans: Vec<_> = caps
        .located_warnings()
        .map(|warning| (warning.span.start, warning.span.end))
        .collect();
    assert_eq!(spans, [(0x180, 0x200)]);
}

#[test]
fn a_struct_can_lift_a_whole_extension() {
    const WITH_STRUCT: StaticLibrary<'_> =
        StaticLibrary::new(&[], &[BlockType::lifted::<Calibration>()]);

    let caps = lifted(&acme_edid(), &WITH_STRUCT);
    assert_eq!(
        sizes(caps.iter_modes().filter(|mode| mode.preferred)),
        [(1024, 768, 60)]
    );
    assert!(
        caps.iter_warnings()
            .all(|warning| *warning != EdidWarning::UnknownExtension(0xFF))
    );
}

#[test]
fn a_lifting_takes_over_a_descriptors_tag() {
    const WITH_LABEL: StaticLibrary<'_> = StaticLibrary::new(&[], &[BlockType::lifted::<Label>()]);

    let (ours, theirs) = (
        lifted(&acme_edid(), &WITH_LABEL),
        lifted(&acme_edid(), &LIBRARY),
    );
    assert_eq!(
        (ours.display_name.as_deref(), ours.unspecified_text[0]),
        (Some("Roadrunner"), None)
    );
    assert_eq!(
        (theirs.display_name, theirs.unspecified_text[0].as_deref()),
        (None, Some("Roadrunner"))
    );
}

const MONITOR: &[u8] = include_bytes!("../../../../samples/gaming-monitor.bin");

fn has_rate(handlers: &(impl Handlers + ?Sized), hz: u16) -> bool {
    lifted(MONITOR, handlers)
        .iter_modes()
        .any(|mode| mode.refresh_rate == hz)
}

#[test]
fn a_lifting_takes_over_the_tag_of_a_data_block() {
    #[derive(Layout)]
    #[layout(displayid_block(tag = 0x03))]
    struct NoTimings {}

    impl Lift for NoTimings {
        fn lift(self, _: &mut Sink<'_>) {}
    }

    #[derive(Layout)]
    #[layout(cta_block(tag = 2))]
    struct NoVideoCodes {}

    impl Lift for NoVideoCodes {
        fn lift(self, _: &mut Sink<'_>) {}
    }

    let rates =
        |own| [240, 50].map(|hz| has_rate(&StaticLibrary::new(STANDARD_HANDLERS, &[own]), hz));
    assert_eq!(rates(BlockType::of::<NoTimings>()), [true, true]);
    assert_eq!(rates(BlockType::lifted::<NoTimings>()), [false, true]);
    assert_eq!(rates(BlockType::lifted::<NoVideoCodes>()), [true, false]);
}

#[test]
fn a_lifting_is_called_once_for_each_block_wherever_it_stands() {
    macro_rules! assert_called_once {
        ($bytes:expr, $key:meta) => {{
            #[derive(Layout)]
            #[layout($key)]
            struct Counted {}

            impl Lift for Counted {
                fn lift(self, sink: &mut Sink<'_>) {
                    sink.warn(EdidWarning::Custom("called"));
                }
            }

            let own = [BlockType::lifted::<Counted>()];
            let caps = lifted($bytes, &StaticLibrary::new(STANDARD_HANDLERS, &own));
            let calls = caps
                .located_warnings()
                .filter(|found| *found.value == EdidWarning::Custom("called"));
            let blocks = crate::parsed($bytes).located_blocks::<Counted>();
            let expected: Vec<_> = blocks.map(|block| block.unwrap().span).collect();
            assert_ne!(expected, []);
            assert_eq!(calls.map(|call| call.span).collect::<Vec<_>>(), expected);
        }};
    }
    const PANEL: &[u8] = include_bytes!("../../../../samples/laptop-panel.bin");

    assert_called_once!(MONITOR, descriptor(tag = 0xFC | 0xFD | 0xFF));
    assert_called_once!(MONITOR, cta_block(tag = 1 | 2 | 3));
    assert_called_once!(MONITOR, extension(tag = 0x02 | 0x70));
    assert_called_once!(PANEL, displayid_block(tag = 0x22 | 0x2B | 0x81));
    assert_called_once!(PANEL, cta_block(extended_tag = 5 | 6));
}

#[test]
fn a_handler_can_wrap_a_standard_one() {
    struct Capped;

    impl ExtensionHandler for Capped {
        fn tag(&self) -> u8 {
            0x70
        }

        fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
            piaf::DisplayIdHandler.lift(extensions, sink);
            sink.fields().max_v_rate = Some(144);
        }
    }

    let handlers: &[&dyn ExtensionHandler] = &[&Capped, &piaf::Cea861Handler];
    assert_eq!(lifted(MONITOR, handlers).max_v_rate, Some(144));
    assert!(has_rate(handlers, 240));
}
