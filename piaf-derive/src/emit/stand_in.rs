//! What a faulty declaration gets, so that its error is not followed by one for each use.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, parse_quote};

use crate::parse::ItemAttrs;

pub(crate) fn stand_in(input: &DeriveInput, error: Error) -> TokenStream {
    let attrs = ItemAttrs::parse(&input.attrs).unwrap_or_default();
    let is_scalar = match input.data {
        Data::Enum(_) => true,
        Data::Struct(_) => attrs.flags.is_some(),
        Data::Union(_) => false,
    };
    let impls = if is_scalar {
        scalar(input)
    } else {
        layout(input)
    };
    let path = attrs.crate_path();
    let mut errors = error.into_iter().map(Error::into_compile_error);
    let first = errors.next();
    // The compiler passes in silence over assertions that depend on a constant with an error.
    quote! {
        const _: () = {
            use #path::__private as __piaf;
            const __FAULT: __piaf::u32 = #first;
            #(#errors)*
            #impls
        };
    }
}

fn scalar(input: &DeriveInput) -> TokenStream {
    let (ident, (params, arguments, bounds)) = (&input.ident, input.generics.split_for_impl());
    quote! {
        impl #params __piaf::Scalar for #ident #arguments #bounds {
            const TYPE_NAME: &'static __piaf::str = "";
            const BITS: __piaf::u32 = __FAULT;
            fn from_stored(_: __piaf::u64) -> Self { loop {} }
            fn to_stored(self) -> __piaf::u64 { loop {} }
            fn value(self) -> __piaf::Value<'static> { loop {} }
        }
    }
}

fn layout(input: &DeriveInput) -> TokenStream {
    let (ident, (params, arguments, bounds)) = (&input.ident, input.generics.split_for_impl());
    let mut with_input = input.generics.clone();
    with_input.params.insert(0, parse_quote!('__input));
    let (with_input, ..) = with_input.split_for_impl();
    quote! {
        impl #with_input __piaf::Layout<'__input> for #ident #arguments #bounds {
            const NAME: &'static __piaf::str = "";
            const SIZE: __piaf::usize = __FAULT as __piaf::usize;
            const IS_FIXED_SIZE: __piaf::bool = true;
            fn decode(_: &[__piaf::u8]) -> __piaf::Result<Self, __piaf::DecodeError> { loop {} }
            fn encode(&self, _: &mut [__piaf::u8]) -> __piaf::Result<__piaf::usize, __piaf::EncodeError> { loop {} }
            fn reflect_at(&self, _: __piaf::Place<'_>, _: &mut dyn __piaf::Visitor) {}
        }

        impl #params __piaf::Block for #ident #arguments #bounds {
            const KEYS: &'static [__piaf::BlockKey] = &[];
            type Decoded<'__other> = Self;
        }
    }
}
