//! The tags and OUIs under which a struct is found.

use proc_macro2::Span;
use syn::{Error, Result};

use crate::parse::{BlockAttrs, BlockKind, Keyed};

pub(crate) struct Block {
    pub(crate) kind: BlockKind,
    /// Whether the tags are CTA extended tags.
    pub(crate) extended: bool,
    /// Each tag with each OUI. The first is the one to write.
    pub(crate) keys: Vec<(u8, Option<u32>)>,
    pub(crate) tag_span: Span,
    pub(crate) oui_span: Option<Span>,
}

impl Block {
    pub(crate) fn resolve(attrs: &Keyed<BlockAttrs>) -> Result<Self> {
        let BlockAttrs {
            kind,
            tag,
            extended_tag,
            oui,
        } = &attrs.value;
        if let (Some(tag), Some(_)) = (tag, extended_tag)
            && tag.value != [7]
        {
            return Err(Error::new(
                tag.span,
                "`extended_tag` implies tag 7; leave `tag` out",
            ));
        }
        let Some(tags) = extended_tag.as_ref().or(tag.as_ref()) else {
            return Err(Error::new(
                attrs.span,
                "say which block this is: `tag = 0x7E`",
            ));
        };
        let ouis = match oui {
            Some(ouis) if ouis.value.iter().any(|oui| *oui > 0xFF_FFFF) => {
                return Err(Error::new(
                    ouis.span,
                    "an OUI has 24 bits: 00-0C-03 is `0x000C03`",
                ));
            }
            Some(ouis) => ouis.value.iter().copied().map(Some).collect(),
            None => vec![None],
        };
        Ok(Self {
            kind: *kind,
            extended: extended_tag.is_some(),
            keys: tags
                .value
                .iter()
                .flat_map(|tag| ouis.iter().map(|oui| (*tag, *oui)))
                .collect(),
            tag_span: tags.span,
            oui_span: oui.as_ref().map(|oui| oui.span),
        })
    }
}
