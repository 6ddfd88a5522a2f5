//! Constant assertions for the rules that depend on other types.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::{as_layout, at, describe::claimed, with_static_lifetime};
use crate::model::{Field, Placement, Primitive, Structure, are_alternatives};

pub(super) fn assertion(span: Span, condition: &TokenStream, message: &str) -> TokenStream {
    quote_spanned!(at(span)=> const _: () = ::core::assert!(#condition, "{}", #message);)
}

pub(super) fn assertions(structure: &Structure) -> TokenStream {
    let mut checks = TokenStream::new();
    if let Some(block) = &structure.block {
        checks.extend(assertion(
            block.span,
            &quote!(__piaf::can_occur(__KEYS)),
            "no block has this header: CTA tags are 0 to 6 (then `extended_tag`), and only vendor blocks have an `oui`",
        ));
    }
    for (index, field) in structure.fields.iter().enumerate() {
        checks.extend(type_fits(structure, field));
        checks.extend(flattened_overlaps(structure, field, index));
        if structure.block.is_some() {
            checks.extend(stays_in_block(field, index));
        }
    }
    checks
}

fn type_fits(structure: &Structure, field: &Field) -> Option<TokenStream> {
    let (name, layout, bits) = (field.name(), as_layout(field), field.placement.bit_count());
    let (condition, message) = match &field.placement {
        Placement::Bits { .. } if Primitive::of(&field.ty).is_none() => {
            let ty = with_static_lifetime(field.ty.to_token_stream());
            (
                quote!(<#ty as __piaf::Scalar>::BITS >= #bits),
                format!(
                    "`{name}` has {bits} bits, more than its type holds; an enum needs a `#[layout(other)]` variant"
                ),
            )
        }
        Placement::Bytes(piece) => {
            let bytes = piece.byte_count;
            (
                quote!(if #layout::IS_FIXED_SIZE { #layout::BIT_SIZE == 8 * #bytes } else { #layout::SIZE <= #bytes }),
                format!(
                    "the type of `{name}` is not the size of its {bytes} byte(s); to read a number, add `bits`"
                ),
            )
        }
        Placement::Tail(_) => (
            quote!(#layout::BIT_SIZE == 8 * #layout::SIZE),
            format!("the type of `{name}` does not fill whole bytes; nest it in a layout"),
        ),
        Placement::Flatten if !field.optional => {
            let size = structure.declared_size?;
            (
                quote!(#layout::SIZE <= #size),
                format!("`{name}` ends past the {size} bytes of `size`"),
            )
        }
        Placement::Bits { .. } | Placement::Flatten => return None,
    };
    Some(assertion(field.span, &condition, &message))
}

/// The model has compared all other pairs of fields.
fn flattened_overlaps(structure: &Structure, field: &Field, index: usize) -> TokenStream {
    let is_flattened = |field: &Field| matches!(field.placement, Placement::Flatten);
    let earlier = structure.fields.iter().enumerate().take(index);
    earlier
        .filter(|(_, other)| {
            (is_flattened(field) || is_flattened(other)) && !are_alternatives(field, other)
        })
        .map(|(other_index, other)| {
            let (one, two) = (claimed(field, index), claimed(other, other_index));
            let message = format!("`{}` overlaps `{}`", field.name(), other.name());
            assertion(field.span, &quote!(#one.avoids(&#two)), &message)
        })
        .collect()
}

fn stays_in_block(field: &Field, index: usize) -> TokenStream {
    let name = field.name();
    let claimed = claimed(field, index);
    let end = match &field.placement {
        Placement::Flatten => {
            let layout = as_layout(field);
            quote!(#layout::SIZE)
        }
        Placement::Tail(tail) => tail.start.unwrap_or(0).to_token_stream(),
        fixed => fixed.greatest_end().to_token_stream(),
    };
    let mut checks = assertion(
        field.span,
        &quote!(#claimed.avoids(&__piaf::header_bits(__KEY))),
        &format!(
            "`{name}` overlaps the tag, length or OUI of the block; positions count from the block's first byte"
        ),
    );
    checks.extend(assertion(
        field.span,
        &quote!(#end <= __piaf::greatest_len(__KEY)),
        &format!("`{name}` lies past the end of the longest block of this kind"),
    ));
    checks
}
