//! An enum: a name for each code, and a place for the codes that have none.

use proc_macro2::Span;
use syn::{
    DataEnum, Error, Expr, ExprLit, Fields, Ident, Lit, Result, Type, Variant, ext::IdentExt,
};

use super::Primitive;
use crate::parse::{VariantAttrs, doc_line};

pub(crate) struct Code {
    pub(crate) ident: Ident,
    pub(crate) doc: String,
    pub(crate) value: u64,
    /// The `code` key, or else the name.
    span: Span,
}

pub(crate) struct Codes {
    pub(crate) assigned: Vec<Code>,
    /// The variant that keeps unassigned codes, and the type it holds.
    pub(crate) other: Option<(Ident, Type)>,
    /// The widest field whose every code has a variant.
    pub(crate) bits: u32,
}

impl Codes {
    pub(crate) fn resolve(name: &Ident, data: &DataEnum) -> Result<Self> {
        let mut codes = Self {
            assigned: Vec::new(),
            other: None,
            bits: 0,
        };
        for variant in &data.variants {
            let attrs = VariantAttrs::parse(&variant.attrs)?;
            match &attrs.other {
                Some(key) if codes.other.is_some() || attrs.code.is_some() => {
                    return Err(Error::new(
                        key.span,
                        "one variant takes all other codes, and has no `code`",
                    ));
                }
                Some(_) => codes.add_other(variant)?,
                None => codes.add_assigned(variant, &attrs)?,
            }
        }
        if codes.other.is_none() {
            codes.bits = codes.assigned.len().next_power_of_two().ilog2().max(1);
            if let Some(gap) = (0..1 << codes.bits).find(|value| codes.find(*value).is_none()) {
                let message = format!(
                    "code {gap} has no variant; add `#[layout(other)] Reserved(u8)` to keep it"
                );
                return Err(Error::new(name.span(), message));
            }
        } else if let Some(code) = codes
            .assigned
            .iter()
            .find(|code| u128::from(code.value) >> codes.bits != 0)
        {
            let message = format!(
                "code {} needs more than the {} bits of the `other` variant",
                code.value, codes.bits
            );
            return Err(Error::new(code.span, message));
        }
        Ok(codes)
    }

    fn find(&self, value: u64) -> Option<&Code> {
        self.assigned.iter().find(|code| code.value == value)
    }

    fn add_other(&mut self, variant: &Variant) -> Result<()> {
        if let Fields::Unnamed(fields) = &variant.fields
            && let [field] = fields.unnamed.iter().collect::<Vec<_>>()[..]
            && let Some(Primitive::Unsigned(bits)) = Primitive::of(&field.ty)
        {
            self.other = Some((variant.ident.clone(), field.ty.clone()));
            self.bits = bits;
            return Ok(());
        }
        let message = format!(
            "the `other` variant holds the code: write `{}(u8)`",
            variant.ident
        );
        Err(Error::new(variant.ident.span(), message))
    }

    fn add_assigned(&mut self, variant: &Variant, attrs: &VariantAttrs) -> Result<()> {
        let ident = variant.ident.clone();
        if !matches!(variant.fields, Fields::Unit) {
            return Err(Error::new(
                ident.span(),
                "only the `#[layout(other)]` variant may hold data",
            ));
        }
        let value = match (&attrs.code, &variant.discriminant) {
            (Some(code), _) => code.value,
            (
                None,
                Some((
                    _,
                    Expr::Lit(ExprLit {
                        lit: Lit::Int(number),
                        ..
                    }),
                )),
            ) => number.base10_parse()?,
            (None, Some((_, expr))) => {
                return Err(Error::new_spanned(expr, "give this code as a number"));
            }
            (None, None) => self
                .assigned
                .last()
                .map_or(0, |last| last.value.saturating_add(1)),
        };
        let span = attrs.code.as_ref().map_or(ident.span(), |code| code.span);
        if let Some(earlier) = self.find(value) {
            return Err(Error::new(
                span,
                format!("code {value} already belongs to `{}`", earlier.ident),
            ));
        }
        self.assigned.push(Code {
            ident,
            doc: doc_line(&variant.attrs),
            value,
            span,
        });
        Ok(())
    }

    /// A variant's name in inspection and JSON: `HdmiA` gives `hdmi_a`.
    pub(crate) fn snake_case(ident: &Ident) -> String {
        let mut name = String::new();
        for letter in ident.unraw().to_string().chars() {
            if letter.is_uppercase() && !name.is_empty() && !name.ends_with('_') {
                name.push('_');
            }
            name.extend(letter.to_lowercase());
        }
        name
    }
}
