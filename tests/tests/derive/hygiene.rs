//! Generated code means the same whatever names are in scope.

use piaf::Layout;

use crate::support::decoded;

/// No prelude, and each name that generated code might use stands for something else.
#[no_implicit_prelude]
#[expect(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod hostile {
    use ::piaf as renamed;

    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Result;
    struct Layout;
    struct Scalar;
    struct u8;
    struct u32;
    struct u64;
    struct usize;
    struct bool;
    struct str;
    mod core {}
    mod piaf {}
    const bytes: () = ();
    const reader: () = ();
    const stored: () = ();
    const serializer: () = ();
    macro_rules! assert {
        () => {};
    }

    #[derive(::core::clone::Clone, ::core::marker::Copy, renamed::Layout)]
    #[layout(crate = renamed, serialize)]
    pub(super) enum S {
        None,
        #[layout(other)]
        Some(u16),
    }

    #[derive(renamed::Layout)]
    #[layout(crate = renamed, cta_block(tag = 4))]
    pub(super) struct Block<'a> {
        #[layout(byte = 1, bits = 0..=3)]
        pub(super) code: S,
        #[layout(byte = 2)]
        pub(super) len: u16,
        #[layout(byte = 3, when = len > 0)]
        pub(super) extra: ::core::option::Option<::core::primitive::u8>,
        #[layout(next, count = len)]
        pub(super) items: renamed::layouts::Repeat<'a, u16>,
    }
}

#[test]
fn shadowed_names_do_no_harm() {
    let block = decoded::<hostile::Block>(&[0x85, 2, 1, 7, 8, 0]);
    assert!(matches!(block.code, hostile::S::Some(2)));
    assert_eq!(
        (block.extra, Vec::from_iter(block.items)),
        (Some(7), vec![8])
    );
}

#[test]
fn fields_may_have_any_name() {
    #[derive(Layout)]
    struct Names<'bytes> {
        #[layout(byte = 0)]
        bytes: u8,
        #[layout(byte = 1)]
        piaf_reader: u8,
        #[layout(byte = 2, when = bytes == piaf_reader)]
        r#type: Option<u8>,
        #[layout(next, len = r#type.unwrap_or(r#bytes))]
        walker: &'bytes [u8],
    }
    assert_eq!(decoded::<Names>(&[5, 5, 1, 7, 8]).walker, [7]);
    assert_eq!(Names::FIELDS[2].name, "type");
}

#[test]
fn only_variables_in_an_expression_are_taken_for_fields() {
    #[derive(Layout)]
    struct Lookalikes {
        #[layout(byte = 0)]
        limit: u8,
        #[layout(byte = 1, when = (0..limit).any(|step| u16::from(step).min(9) == 2))]
        step: Option<u8>,
        #[layout(byte = 2)]
        from: u8,
        #[layout(byte = 3)]
        min: u8,
    }
    assert_eq!(decoded::<Lookalikes>(&[3, 7, 0, 0]).step, Some(7));
    assert_eq!(decoded::<Lookalikes>(&[2, 7, 0, 0]).step, None);
}

#[test]
fn a_macro_may_declare_a_layout() {
    macro_rules! declare {
        ($flag:ident, $condition:expr, $ty:ty) => {
            #[derive(Layout)]
            struct Declared {
                #[layout(byte = 0, bit = 0)]
                $flag: bool,
                #[layout(byte = 1, when = $condition)]
                value: $ty,
            }
        };
    }
    declare!(is_there, is_there, Option<u16>);
    assert_eq!(decoded::<Declared>(&[1, 7]).value, Some(7));
}
