//! Users' handlers for whole extensions.

use std::cell::RefCell;

use piaf::{
    EdidWarning, ExtensionHandler, ExtensionLibrary, Extensions, STANDARD_HANDLERS, Sink,
    VideoMode, capabilities_from_edid, capabilities_from_edid_static, parse_edid,
    write::repair_checksums,
};

use crate::api::GAMING_MONITOR;

/// The gaming monitor, with vendor extensions as blocks 1 and 4.
fn with_vendor_extensions() -> Vec<u8> {
    let vendor = |hz: u8| [&[0xFF, hz][..], &[0; 126]].concat();
    let mut bytes = [
        &GAMING_MONITOR[..128],
        &vendor(71),
        &GAMING_MONITOR[128..384],
        &vendor(0),
    ]
    .concat();
    bytes[126] = 4;
    repair_checksums(&mut bytes).unwrap();
    bytes
}

#[derive(Debug, PartialEq)]
struct Rates(Vec<u8>);

#[derive(Debug)]
struct NoRate;

impl std::fmt::Display for NoRate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("no rate")
    }
}

impl std::error::Error for NoRate {}

struct Vendor;

impl ExtensionHandler for Vendor {
    fn tag(&self) -> u8 {
        0xFF
    }

    fn lift(&self, extensions: Extensions<'_>, sink: &mut Sink<'_>) {
        sink.attach(
            0xFF,
            Rates(extensions.blocks().map(|block| block[1]).collect()),
        );
        for block in extensions.blocks() {
            sink.focus(block);
            match block[1] {
                0 => sink.warn_custom(NoRate),
                hz => sink.add_mode(VideoMode::new(1000, 500, hz.into(), false)),
            }
        }
    }
}

#[test]
fn a_handler_adds_modes_data_and_its_own_warnings() {
    let (bytes, mut library) = (
        with_vendor_extensions(),
        ExtensionLibrary::with_standard_handlers(),
    );
    library.register(Vendor);
    let caps = capabilities_from_edid(&parse_edid(&bytes, &library).unwrap(), &library);
    assert_eq!(caps.get_extension_data(0xFF), Some(&Rates(vec![71, 0])));
    assert_eq!(caps.get_extension_data::<Rates>(0x70), None);
    let mode = caps.iter_modes().find(|mode| mode.width == 1000).unwrap();
    assert_eq!((mode.refresh_rate, mode.block), (71, 1));
    let warnings: Vec<_> = caps
        .located_warnings()
        .map(|warning| (warning.value.is::<NoRate>(), warning.span))
        .collect();
    assert_eq!(warnings, [(true, 512..640)]);
}

#[test]
fn the_same_handler_serves_the_static_pipeline() {
    let (bytes, handlers): (_, [&dyn ExtensionHandler; 3]) = (
        with_vendor_extensions(),
        [&Vendor, &piaf::Cea861Handler, &piaf::DisplayIdHandler],
    );
    let caps =
        capabilities_from_edid_static::<64>(&parse_edid(&bytes, &handlers).unwrap(), &handlers);
    assert!(caps.iter_modes().any(|mode| mode.width == 1000));
    assert!(
        matches!(caps.warnings, [Some(EdidWarning::Custom(name)), None, ..] if name.ends_with("NoRate"))
    );
}

#[test]
fn a_handler_can_take_a_standard_tag() {
    struct Counter(RefCell<Vec<usize>>);

    impl ExtensionHandler for Counter {
        fn tag(&self) -> u8 {
            0x70
        }

        fn lift(&self, extensions: Extensions<'_>, _: &mut Sink<'_>) {
            self.0.borrow_mut().push(extensions.blocks().count());
        }
    }

    let counter = Counter(RefCell::default());
    let handlers: [&dyn ExtensionHandler; 2] = [&counter, &piaf::DisplayIdHandler];
    let bytes = piaf_tests::packed_with_modes(3);
    let caps = capabilities_from_edid(&parse_edid(&bytes, &handlers).unwrap(), &handlers);
    assert_eq!(
        (counter.0.take(), caps.supported_modes.len()),
        (vec![3], 0),
        "one call, with all blocks"
    );
}

#[test]
fn an_extension_without_a_handler_is_reported_once_whoever_lacks_it() {
    let (bytes, mut knowing) = (
        with_vendor_extensions(),
        ExtensionLibrary::with_standard_handlers(),
    );
    knowing.register(Vendor);
    for parsed in [
        parse_edid(&bytes, STANDARD_HANDLERS),
        parse_edid(&bytes, &knowing),
    ] {
        let caps = capabilities_from_edid_static::<64>(&parsed.unwrap(), STANDARD_HANDLERS);
        let warnings: Vec<_> = caps
            .located_warnings()
            .map(|warning| (*warning.value, warning.span))
            .collect();
        assert_eq!(warnings, [(EdidWarning::UnknownExtension(0xFF), 128..256)]);
    }
}
