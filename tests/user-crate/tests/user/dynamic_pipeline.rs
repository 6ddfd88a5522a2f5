//! Liftings and handlers that are registered at run time.

use piaf::{
    DisplayCapabilities, EdidWarning, ExtensionLibrary, capabilities_from_edid,
    capabilities_from_edid_static, parse_edid, write::EdidBuilder,
};
use piaf_user_crate::*;

use crate::{ACME_MODES, acme_edid, parsed, sizes, with_zeros_at};

fn lifted(bytes: &[u8]) -> DisplayCapabilities {
    let mut library = ExtensionLibrary::with_standard_handlers();
    library
        .register(VendorExtensionHandler)
        .register_lift::<Backlight>()
        .register_lift::<ExtraModes<'_>>()
        .register_lift::<Gaming>()
        .register_lift::<Label>()
        .register_block::<Lighting>();
    capabilities_from_edid(&parse_edid(bytes, &library).unwrap(), &library)
}

#[test]
fn both_pipelines_get_the_same_modes() {
    let bytes = acme_edid();
    let caps = lifted(&bytes);
    assert_eq!(
        (sizes(caps.iter_modes()), caps.warnings.len()),
        (ACME_MODES.into(), 0)
    );
    let fixed = capabilities_from_edid_static::<8>(&parsed(&bytes), &LIBRARY);
    assert!(caps.iter_modes().eq(fixed.iter_modes()));
}

#[test]
fn a_lifting_takes_over_a_built_in_tag() {
    let caps = lifted(&acme_edid());
    assert_eq!(
        (caps.display_name.as_deref(), caps.unspecified_text[0]),
        (Some("Roadrunner"), None)
    );
}

#[test]
fn typed_data_is_gathered_from_all_blocks() {
    let second = Backlight {
        zones: 48,
        dimming: Dimming::Edge,
        peak_luminance: None,
    };
    let mut edid = EdidBuilder::from_edid(&parsed(&acme_edid())).unwrap();
    edid.push(&second)
        .unwrap()
        .push(&Calibration { dmt_id: 4 })
        .unwrap();
    let caps = lifted(&edid.build().unwrap());
    assert_eq!(caps.get_extension_data(0x70), Some(&Zones(1200)));
    assert_eq!(caps.get_extension_data(0xFF), Some(&2_usize));
}

#[test]
fn a_warning_keeps_its_type_and_its_bytes() {
    const EXTRA_MODE: usize = 0x111;

    let bytes = with_zeros_at(EXTRA_MODE);
    let caps = lifted(&bytes);
    let warning = caps.located_warnings().next().unwrap();
    let mode = ExtraMode {
        width: 0,
        height: 1440,
        refresh_hz: 100,
    };
    assert_eq!(warning.value.downcast_ref(), Some(&UnusableMode(mode)));
    assert_eq!(warning.span, EXTRA_MODE..EXTRA_MODE + 5);

    let fixed = capabilities_from_edid_static::<8>(&parsed(&bytes), &LIBRARY);
    let name = fixed.iter_warnings().next();
    assert!(matches!(name, Some(EdidWarning::Custom(name)) if name.ends_with("UnusableMode")));
}
