//! One line of registration shows a struct's fields.

use piaf::{
    ExtensionLibrary, capabilities_from_edid,
    inspect::{NodeKind, Tree, Value, diff},
};
use piaf_user_crate::*;

use crate::{ZONES, acme_edid, parsed, with_zeros_at};

const BACKLIGHT: &str = "DisplayIdExtension/data_blocks/Backlight";

#[test]
fn a_registered_block_shows_by_its_field_names() {
    let (bytes, mut library) = (acme_edid(), ExtensionLibrary::with_standard_handlers());
    assert_eq!(
        Tree::from_bytes(&bytes, &library).unwrap().get(BACKLIGHT),
        None
    );

    library.register_block::<Backlight>();

    let tree = Tree::from_bytes(&bytes, &library).unwrap();
    let expected = "\
105-10d                        Backlight (DisplayID block 0x7E of vendor 12-34-56)
105                        7e    tag = 126
106                              reserved = 00
107                        06    payload_len = 6
108-10a                123456    oui = 12-34-56
10b-10c[11:0]             480    zones = 1152
10c[7:6]                    0    reserved = 0
10c[5:4]                    1    dimming = full_array
10d                        8c    peak_luminance = 1400
";
    assert_eq!(tree.get(BACKLIGHT).unwrap().to_string(), expected);
    let zones = tree.leaves_at(ZONES..ZONES + 1).next().unwrap();
    assert_eq!(zones.doc, "The number of zones that dim by themselves.");
}

#[test]
fn with_all_registered_no_bit_is_unknown_and_each_is_in_one_leaf() {
    let mut library = ExtensionLibrary::with_standard_handlers();
    library
        .register_block::<Backlight>()
        .register_block::<ExtraModes<'_>>()
        .register_block::<Gaming>()
        .register_block::<Lighting>()
        .register_block::<Label>()
        .register_block::<Calibration>();
    let bytes = acme_edid();
    let tree = Tree::new(&parsed(&bytes), &library);

    assert_eq!(
        tree.leaves().find(|leaf| leaf.kind == NodeKind::Unknown),
        None
    );
    for offset in 0..bytes.len() {
        let masks = tree
            .leaves_at(offset..offset + 1)
            .map(|leaf| leaf.mask_at(offset));
        let held = masks.fold((0, 0), |(all, count), mask| {
            (all | mask, count + mask.count_ones())
        });
        assert_eq!(held, (0xFF, 8), "byte {offset}");
    }
    let value = |path| tree.get(path).and_then(|node| node.value.clone());
    let effects = Value::Flags(vec!["ambient".into()]);
    assert_eq!(
        value("CtaExtension/data_blocks/Lighting/effects"),
        Some(effects)
    );
    assert_eq!(value("Calibration/dmt_id"), Some(Value::Unsigned(0x10)));
    assert!(value("BaseBlock/descriptors/Label/model").is_some());
}

#[test]
fn a_warning_and_a_difference_name_the_users_struct() {
    let (good, bad) = (acme_edid(), with_zeros_at(ZONES));
    let [before, after] = [&good, &bad].map(|bytes| Tree::new(&parsed(bytes), &LIBRARY));

    let caps = capabilities_from_edid(&parsed(&bad), &LIBRARY);
    let span = caps.located_warnings().next().unwrap().span;
    assert_eq!(after.enclosing(span).unwrap().path, BACKLIGHT);
    assert_eq!(
        diff(&before, &after)[0].to_string(),
        format!("{BACKLIGHT}/zones: 1152 -> 0")
    );
}
