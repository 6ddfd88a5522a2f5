//! What a field's type shows by its spelling alone.

use syn::{GenericArgument, PathArguments, Type};

/// A built-in type, whose width the derive can check by itself.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Primitive {
    Bool,
    Unsigned(u32),
    Signed(u32),
    Float,
}

impl Primitive {
    pub(crate) fn of(ty: &Type) -> Option<Self> {
        let Type::Path(path) = ungrouped(ty) else {
            return None;
        };
        let name = path.path.get_ident()?.to_string();
        match name.as_str() {
            "bool" => Some(Self::Bool),
            "f32" => Some(Self::Float),
            "u8" | "u16" | "u32" | "u64" => name[1..].parse().ok().map(Self::Unsigned),
            "i8" | "i16" | "i32" | "i64" => name[1..].parse().ok().map(Self::Signed),
            _ => None,
        }
    }

    pub(crate) fn bits(self) -> u32 {
        match self {
            Self::Bool => 1,
            Self::Float => 32,
            Self::Unsigned(bits) | Self::Signed(bits) => bits,
        }
    }
}

/// The `T` of `Option<T>`.
pub(crate) fn option_content(ty: &Type) -> Option<&Type> {
    let Type::Path(path) = ungrouped(ty) else {
        return None;
    };
    let segment = path
        .path
        .segments
        .last()
        .filter(|segment| segment.ident == "Option")?;
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else {
        return None;
    };
    match arguments.args.first()? {
        GenericArgument::Type(content) => Some(content),
        _ => None,
    }
}

/// A type that came through a `macro_rules` fragment is wrapped in an invisible group.
fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        _ => ty,
    }
}
