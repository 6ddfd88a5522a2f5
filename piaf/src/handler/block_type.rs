//! Block structs with their type erased, so that a library can list them.

use piaf_layouts::{Block, BlockKey, DecodeError, Layout, RawBlock, reflect::Visitor};

use crate::Sink;

/// Turns a decoded block of your own into modes, warnings or data.
///
/// Register it with `ExtensionLibrary::register_lift`, or list [`BlockType::lifted`] in a
/// [`StaticLibrary`](crate::StaticLibrary).
pub trait Lift {
    /// Called for each such block. Modes and warnings are traced to the block's bytes.
    fn lift(self, sink: &mut Sink<'_>);
}

/// A struct that derives [`Layout`] and has a tag.
#[derive(Debug, Clone, Copy)]
pub struct BlockType {
    name: &'static str,
    keys: &'static [BlockKey],
    reflect: Reflect,
    lift: Option<fn(&RawBlock<'_>, &mut Sink<'_>)>,
}

type Reflect = fn(&RawBlock<'_>, usize, &mut dyn Visitor) -> Option<Result<bool, DecodeError>>;

impl BlockType {
    /// A struct to show in inspection.
    pub const fn of<T: Block>() -> Self {
        Self {
            name: <T::Decoded<'static>>::NAME,
            keys: T::KEYS,
            reflect: |block, offset, visitor| {
                Some(block.decode::<T::Decoded<'_>>()?.map(|value| {
                    value.reflect(block.bytes, offset, visitor);
                    value.is_complete()
                }))
            },
            lift: None,
        }
    }

    /// A struct to show in inspection, and to lift in place of any built-in lifting of its blocks.
    pub const fn lifted<T: Block>() -> Self
    where
        for<'b> T::Decoded<'b>: Lift,
    {
        Self {
            lift: Some(|block, sink| _ = sink.lift::<T::Decoded<'_>>(block, Lift::lift)),
            ..Self::of::<T>()
        }
    }

    /// The name of the struct.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Whether it decodes a block that has this key.
    pub fn matches(&self, key: BlockKey) -> bool {
        self.keys.iter().any(|own| own.covers(key))
    }

    /// Decodes a block at `offset`, shows its fields to `visitor`, and returns whether it is
    /// complete. `None` if the block is not of this type.
    pub fn reflect(
        &self,
        block: &RawBlock<'_>,
        offset: usize,
        visitor: &mut dyn Visitor,
    ) -> Option<Result<bool, DecodeError>> {
        (self.reflect)(block, offset, visitor)
    }

    pub(crate) fn lifts(&self, key: BlockKey) -> bool {
        self.lift.is_some() && self.matches(key)
    }

    pub(crate) fn lift(&self, block: &RawBlock<'_>, sink: &mut Sink<'_>) {
        if let Some(lift) = self.lift {
            lift(block, sink);
        }
    }
}
