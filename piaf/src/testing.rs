//! Made-up EDIDs for the unit tests, written as raw bytes so that they do not depend on the layouts.

use std::vec::Vec;

use piaf_layouts::{checksum, edid::HEADER};

use crate::{
    DisplayCapabilities, EdidWarning, STANDARD_HANDLERS, capabilities_from_edid,
    capabilities_from_edid_static, parse_edid,
};

/// 1920x1080 at 60 Hz, 531 by 299 mm, as a detailed timing. It equals VIC 16.
pub(crate) const DTD_1080P: [u8; 18] = [
    0x02, 0x3A, 0x80, 0x18, 0x71, 0x38, 0x2D, 0x40, 0x58, 0x2C, 0x45, 0x00, 0x13, 0x2B, 0x21, 0x00,
    0x00, 0x1E,
];

/// An EDID 1.4 of a digital display by "PIF", which has no modes until some are added.
#[derive(Clone)]
pub(crate) struct Sample {
    blocks: Vec<[u8; 128]>,
    descriptors: usize,
    first_section: Option<usize>,
}

/// A DisplayID data block with its length filled in.
pub(crate) fn block(tag: u8, revision_and_flags: u8, payload: &[u8]) -> Vec<u8> {
    [
        &[tag, revision_and_flags, payload.len().try_into().unwrap()],
        payload,
    ]
    .concat()
}

/// A CTA data block with its length filled in. An extended tag or an OUI leads the payload.
pub(crate) fn cta_block(tag: u8, payload: &[u8]) -> Vec<u8> {
    [&[tag * 32 + u8::try_from(payload.len()).unwrap()], payload].concat()
}

/// Checks a float to a part in a thousand.
#[track_caller]
pub(crate) fn assert_near(found: Option<f32>, expected: f32) {
    assert!(
        found.is_some_and(|found| (found - expected).abs() <= expected / 1000.0),
        "{found:?} is not {expected}"
    );
}

/// A standalone DisplayID section.
pub(crate) fn section(version: u8, extension_count: u8, blocks: &[u8]) -> Vec<u8> {
    let mut bytes = [
        &[
            version,
            blocks.len().try_into().unwrap(),
            3,
            extension_count,
        ],
        blocks,
    ]
    .concat();
    bytes.push(checksum(&bytes));
    bytes
}

impl Sample {
    pub(crate) fn new() -> Self {
        let empty = Self {
            blocks: [[0; 128]].into(),
            descriptors: 0,
            first_section: None,
        };
        empty
            .base(0, &HEADER)
            .base(0x08, &[0x41, 0x26])
            .base(0x12, &[1, 4, 0x80])
            .base(0x26, &[1; 16])
    }

    /// Overwrites bytes of the base block.
    pub(crate) fn base(mut self, offset: usize, bytes: &[u8]) -> Self {
        self.blocks[0][offset..][..bytes.len()].copy_from_slice(bytes);
        self
    }

    /// Fills the start of the next of the four slots.
    pub(crate) fn descriptor(mut self, bytes: &[u8]) -> Self {
        let offset = 0x36 + 18 * self.descriptors;
        self.descriptors += 1;
        self.base(offset, bytes)
    }

    /// Adds an extension that starts with these bytes, and counts it.
    pub(crate) fn extension(mut self, bytes: &[u8]) -> Self {
        let mut block = [0; 128];
        block[..bytes.len()].copy_from_slice(bytes);
        self.blocks.push(block);
        self.blocks[0][0x7E] += 1;
        self
    }

    /// Adds a CTA extension of revision 3.
    pub(crate) fn cta(self, data_blocks: &[u8], descriptors: &[u8]) -> Self {
        self.extension(
            &[
                &[0x02, 3, u8::try_from(4 + data_blocks.len()).unwrap(), 0],
                data_blocks,
                descriptors,
            ]
            .concat(),
        )
    }

    /// Adds a DisplayID section, and counts it in the first one.
    pub(crate) fn displayid(mut self, version: u8, data_blocks: &[u8]) -> Self {
        if let Some(first) = self.first_section {
            let first = &mut self.blocks[first];
            let section_checksum = 5 + usize::from(first[2]);
            first[4] += 1;
            first[section_checksum] = first[section_checksum].wrapping_sub(1);
        }
        self.first_section.get_or_insert(self.blocks.len());
        self.extension(&[&[0x70], &section(version, 0, data_blocks)[..]].concat())
    }

    pub(crate) fn bytes(&self) -> Vec<u8> {
        self.blocks
            .iter()
            .flat_map(|block| {
                block[..127]
                    .iter()
                    .copied()
                    .chain([checksum(&block[..127])])
            })
            .collect()
    }

    /// The result of the dynamic pipeline, once the static one is seen to agree with it.
    #[track_caller]
    pub(crate) fn caps(&self) -> DisplayCapabilities {
        let bytes = self.bytes();
        let parsed = parse_edid(&bytes, STANDARD_HANDLERS).unwrap();
        let caps = capabilities_from_edid(&parsed, STANDARD_HANDLERS);
        let fixed = capabilities_from_edid_static::<256>(&parsed, STANDARD_HANDLERS);
        assert_eq!(fixed.fields, caps.fields);
        assert!(
            fixed.iter_modes().eq(caps.iter_modes()),
            "the pipelines list different modes"
        );
        assert!(
            fixed.iter_warnings().eq(caps.edid_warnings().take(8)),
            "the pipelines raise different warnings"
        );
        caps
    }

    #[track_caller]
    pub(crate) fn warnings(&self) -> Vec<EdidWarning> {
        self.caps().edid_warnings().copied().collect()
    }
}
