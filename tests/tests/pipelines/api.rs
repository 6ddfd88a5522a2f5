//! The calls that the manual promises, with the values that they give for our samples.

use piaf::{
    Cea861Capabilities, DisplayIdCapabilities, EdidError, EdidWarning, ExtensionLibrary,
    ModeSources, STANDARD_HANDLERS, StaticDisplayCapabilities, StereoMode, SyncDefinition,
    VideoMode, capabilities_from_edid, capabilities_from_edid_static, parse_displayid, parse_edid,
    parse_edid_owned,
};

pub(crate) const GAMING_MONITOR: &[u8] = include_bytes!("../../../samples/gaming-monitor.bin");
const VR_HEADSET: &[u8] = include_bytes!("../../../samples/vr-headset.bin");

#[test]
fn the_dynamic_pipeline() -> Result<(), EdidError> {
    let library = ExtensionLibrary::with_standard_handlers();
    let parsed = parse_edid(GAMING_MONITOR, &library)?;
    let caps = capabilities_from_edid(&parsed, &library);

    let did = caps
        .get_extension_data::<DisplayIdCapabilities>(0x70)
        .unwrap();
    assert_eq!(format!("{:02X} {}", did.version, did.product_type), "13 3");
    assert!(
        caps.get_extension_data::<Cea861Capabilities>(0x02)
            .unwrap()
            .hdr_static
            .is_some()
    );
    assert_eq!(
        (parsed.num_extensions, caps.display_name.unwrap().as_str()),
        (2, "Sparrow 27Q")
    );
    let fastest = caps.fastest_native_mode().unwrap();
    assert_eq!(
        (fastest.refresh_rate, fastest.sources),
        (240, ModeSources::DISPLAYID_DETAILED)
    );
    Ok(())
}

#[test]
fn the_static_pipeline() -> Result<(), EdidError> {
    let parsed = parse_edid(GAMING_MONITOR, STANDARD_HANDLERS)?;
    let caps: StaticDisplayCapabilities<64> =
        capabilities_from_edid_static(&parsed, STANDARD_HANDLERS);

    let line = |mode: &VideoMode| format!("{}x{}@{}Hz", mode.width, mode.height, mode.refresh_rate);
    let lines: Vec<_> = caps.iter_modes().map(line).collect();
    assert_eq!(
        (&*lines[0], &*lines[caps.num_modes - 1]),
        ("2560x1440@60Hz", "2560x1440@240Hz")
    );
    assert_eq!(
        caps.vrr_range().map(|range| (range.min_hz, range.max_hz)),
        Some((48, 240))
    );
    Ok(())
}

#[test]
fn an_owned_edid_and_its_warnings() -> Result<(), EdidError> {
    let parsed = parse_edid_owned(&[GAMING_MONITOR, &[0; 5]].concat(), STANDARD_HANDLERS)?;
    assert_eq!(
        (&parsed.base_block[..], parsed.extensions.len()),
        (&GAMING_MONITOR[..128], 2)
    );

    let caps = capabilities_from_edid(&parsed, STANDARD_HANDLERS);
    let ours: Vec<_> = caps
        .iter_warnings()
        .filter_map(|w| (**w).downcast_ref::<EdidWarning>())
        .collect();
    assert_eq!(
        ours,
        [&EdidWarning::SizeMismatch {
            expected: 384,
            actual: 389
        }]
    );
    Ok(())
}

#[test]
fn displayid_without_an_edid() -> Result<(), EdidError> {
    let parsed = parse_displayid(VR_HEADSET)?;
    assert_eq!(parsed.version(), 0x20);
    let caps = capabilities_from_edid(&parsed, STANDARD_HANDLERS);
    let fixed = capabilities_from_edid_static::<8>(&parsed, STANDARD_HANDLERS);
    assert_eq!(
        (caps.displayid().unwrap().product_type, caps.edid_version),
        (7, None)
    );
    assert_eq!(
        fixed.preferred_mode().unwrap(),
        caps.preferred_mode().unwrap()
    );
    assert_eq!(
        piaf::decode(VR_HEADSET)?.supported_modes,
        caps.supported_modes
    );
    Ok(())
}

#[test]
fn a_mode_of_ones_own() {
    let bare = VideoMode::new(1920, 1080, 60, false);
    assert_eq!(
        (bare.pixel_clock_khz, bare.sync, bare.h_front_porch),
        (None, None, 0)
    );
    let sync = Some(SyncDefinition::DigitalSeparate {
        h_sync_positive: true,
        v_sync_positive: true,
    });
    let mode = bare.with_detailed_timing(148500, 88, 44, 4, 5, 0, 0, StereoMode::None, sync);
    assert_eq!(
        (
            mode.pixel_clock_khz,
            mode.h_sync_width,
            mode.v_front_porch,
            mode.sync
        ),
        (Some(148_500), 44, 4, sync)
    );
}

#[test]
fn a_lifting_amends_the_standard_details_and_does_not_hide_them() {
    #[derive(piaf::Layout)]
    #[layout(cta_block(tag = 4))]
    struct Speakers {
        #[layout(byte = 1)]
        first: u8,
    }

    impl piaf::Lift for Speakers {
        fn lift(self, sink: &mut piaf::Sink<'_>) {
            sink.attached_mut::<Cea861Capabilities>(0x02)
                .unwrap()
                .native_dtd_count = 10 + self.first;
        }
    }

    let mut library = ExtensionLibrary::with_standard_handlers();
    library.register_lift::<Speakers>();
    let caps = capabilities_from_edid(&parse_edid(GAMING_MONITOR, &library).unwrap(), &library);
    let cta = caps.cta().unwrap();
    assert_eq!((cta.native_dtd_count, cta.hdmi.is_some()), (11, true));
}
