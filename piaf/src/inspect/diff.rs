//! Which fields differ between two inputs.

use alloc::{borrow::Cow, collections::BTreeMap, string::ToString, vec, vec::Vec};
use core::{fmt, iter};

use super::{Node, NodeKind, Tree, Value};

/// One way in which two inputs differ.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(tag = "change", rename_all = "snake_case")
)]
#[non_exhaustive]
pub enum Difference<'t> {
    /// A leaf has another value.
    Changed {
        /// The leaf in the first input.
        before: &'t Node,
        /// The leaf in the second.
        after: &'t Node,
    },
    /// Only the first input has this block, list item or leaf.
    Removed {
        /// The node in the first input.
        before: &'t Node,
    },
    /// Only the second input has it.
    Added {
        /// The node in the second input.
        after: &'t Node,
    },
    /// A block comes after one of another kind that it used to come before.
    Moved {
        /// The block in the first input.
        before: &'t Node,
        /// The block in the second.
        after: &'t Node,
    },
}

impl<'t> Difference<'t> {
    /// The [path](Node::path) of the node in the second input, or in the first if it was removed.
    pub fn path(&self) -> &'t str {
        match *self {
            Self::Changed { after: node, .. }
            | Self::Moved { after: node, .. }
            | Self::Added { after: node }
            | Self::Removed { before: node } => &node.path,
        }
    }
}

/// One line, such as `BaseBlock/product_code: 4660 -> 4661`.
impl fmt::Display for Difference<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.path())?;
        match *self {
            Self::Changed { before, after } => write!(f, "{} -> {}", Brief(before), Brief(after)),
            Self::Removed { before } => write!(f, "removed {}", Brief(before)),
            Self::Added { after } => write!(f, "added {}", Brief(after)),
            Self::Moved { before, after } => {
                let (from, to) = (before.bytes.start, after.bytes.start);
                write!(f, "moved from byte {from:#x} to {to:#x}")
            }
        }
    }
}

/// What a node holds, in a few words.
struct Brief<'t>(&'t Node);

impl fmt::Display for Brief<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const FIELDS_SHOWN: usize = 4;

        let Self(node) = self;
        match (&node.value, node.key) {
            (Some(_), _) if node.kind == NodeKind::Checksum => {
                f.write_str(node.problem.map_or("right", |_| "wrong"))
            }
            (Some(value), _) => value.fmt(f),
            (None, Some(key)) => write!(f, "{key} ({} bytes)", node.bytes.len()),
            (None, None) => {
                let mut fields = node.nodes().filter(|node| node.kind == NodeKind::Field);
                f.write_str("{")?;
                for (field, separator) in iter::zip(&mut fields, separators()).take(FIELDS_SHOWN) {
                    write!(f, "{separator}{}: {}", field.name, Brief(field))?;
                }
                f.write_str(fields.next().map_or("}", |_| ", ..}"))
            }
        }
    }
}

fn separators() -> impl Iterator<Item = &'static str> {
    iter::once("").chain(iter::repeat(", "))
}

/// The raw fields that differ between two inputs, roughly in the order of the bytes.
///
/// Blocks are matched by key and order, and list items by content and order, never by offset: one
/// inserted block or video code is one difference. Checksums are listed only if one is right and
/// the other wrong, and padding only if it is not zeros.
pub fn diff<'t>(before: &'t Tree, after: &'t Tree) -> Vec<Difference<'t>> {
    let mut differences = Vec::new();
    compare(before.roots(), after.roots(), &mut differences);
    differences
}

fn compare<'t>(before: &'t [Node], after: &'t [Node], differences: &mut Vec<Difference<'t>>) {
    let mut last_block = 0;
    for pair in pair_up(before, after) {
        match pair {
            (Some(before), Some(after)) if before.is_leaf() && is_same(before, after) => {}
            (Some(before), Some(after)) if before.is_leaf() => {
                differences.push(Difference::Changed { before, after });
            }
            (Some(before), Some(after)) => {
                if before.kind == NodeKind::Block {
                    if before.bytes.start < last_block {
                        differences.push(Difference::Moved { before, after });
                    }
                    last_block = before.bytes.start;
                }
                compare(&before.children, &after.children, differences);
            }
            (Some(before), None) if !before.is_blank() => {
                differences.push(Difference::Removed { before });
            }
            (None, Some(after)) if !after.is_blank() => {
                differences.push(Difference::Added { after });
            }
            _ => {}
        }
    }
}

type Pair<'t> = (Option<&'t Node>, Option<&'t Node>);

/// Finds each sibling's counterpart among those of the same sort. The pairs are in the order of
/// `after`, with what was removed first.
fn pair_up<'t>(before: &'t [Node], after: &'t [Node]) -> Vec<Pair<'t>> {
    let sort_of = |node: &'t Node| {
        let name = match node.key {
            Some(key) => Cow::Owned(key.to_string()),
            None => Cow::Borrowed(&*node.name),
        };
        (name, node.is_leaf())
    };
    let mut sorts = BTreeMap::<_, (Vec<_>, Vec<_>)>::new();
    for node in before {
        sorts.entry(sort_of(node)).or_default().0.push(node);
    }
    for node in after {
        sorts.entry(sort_of(node)).or_default().1.push(node);
    }
    let mut pairs: Vec<_> = sorts
        .values()
        .flat_map(|(before, after)| align(before, after))
        .collect();
    let start = |node: Option<&Node>| node.map(|node| node.bytes.start);
    pairs.sort_by_key(|(before, after)| (start(*after), start(*before)));
    pairs
}

/// Pairs the nodes that stayed the same, then those between them in order.
fn align<'t>(before: &[&'t Node], after: &[&'t Node]) -> Vec<Pair<'t>> {
    // Reserved bits are told apart by their place alone, and a single node needs no search.
    let is_in_place =
        before.first().is_some_and(|node| node.is_gap()) || before.len() <= 1 && after.len() <= 1;
    let anchors = if is_in_place {
        Vec::new()
    } else {
        common_subsequence(before, after)
    };
    let ends = anchors.into_iter().chain([(before.len(), after.len())]);
    let (mut pairs, mut start) = (Vec::new(), (0, 0));
    for end in ends {
        let mut old = before.iter().take(end.0).skip(start.0).copied();
        let mut new = after.iter().take(end.1).skip(start.1).copied();
        let stretch = iter::repeat_with(|| (old.next(), new.next()));
        pairs.extend(stretch.take_while(|pair| !matches!(pair, (None, None))));
        // The anchor opens the next stretch, and so is paired.
        start = end;
    }
    pairs
}

/// The indices of a longest common subsequence. Most lists differ in few places, so only what lies
/// between their common ends is searched.
fn common_subsequence(mut before: &[&Node], mut after: &[&Node]) -> Vec<(usize, usize)> {
    let (mut head, mut tail) = (0, 0);
    while let ([old, old_rest @ ..], [new, new_rest @ ..]) = (before, after)
        && is_same(old, new)
    {
        (before, after, head) = (old_rest, new_rest, head + 1);
    }
    while let ([old_rest @ .., old], [new_rest @ .., new]) = (before, after)
        && is_same(old, new)
    {
        (before, after, tail) = (old_rest, new_rest, tail + 1);
    }
    let ending = (0..tail).map(|index| (before.len() + index, after.len() + index));
    let rest = search_subsequence(before, after).into_iter().chain(ending);
    (0..head)
        .map(|index| (index, index))
        .chain(rest.map(|(old, new)| (head + old, head + new)))
        .collect()
}

/// No list has more than 256 nodes, which bounds the table.
fn search_subsequence(before: &[&Node], after: &[&Node]) -> Vec<(usize, usize)> {
    let width = after.len() + 1;
    let mut lengths = vec![0_u16; (before.len() + 1) * width];
    let at = |lengths: &[u16], old: usize, new: usize| {
        lengths.get(old * width + new).copied().unwrap_or(0)
    };
    for (old, old_node) in before.iter().enumerate().rev() {
        for (new, new_node) in after.iter().enumerate().rev() {
            let length = if is_same(old_node, new_node) {
                at(&lengths, old + 1, new + 1) + 1
            } else {
                at(&lengths, old + 1, new).max(at(&lengths, old, new + 1))
            };
            if let Some(cell) = lengths.get_mut(old * width + new) {
                *cell = length;
            }
        }
    }
    let (mut common, mut old, mut new) = (Vec::new(), 0, 0);
    while let (Some(old_node), Some(new_node)) = (before.get(old), after.get(new)) {
        if is_same(old_node, new_node) {
            common.push((old, new));
            (old, new) = (old + 1, new + 1);
        } else if at(&lengths, old + 1, new) >= at(&lengths, old, new + 1) {
            old += 1;
        } else {
            new += 1;
        }
    }
    common
}

/// Whether two nodes say the same, wherever they lie.
fn is_same(before: &Node, after: &Node) -> bool {
    let is_same_value = match (&before.value, &after.value) {
        _ if before.kind == NodeKind::Checksum => {
            return before.problem.is_some() == after.problem.is_some();
        }
        _ if before.is_blank() && after.is_blank() => return true,
        (Some(Value::Real(old)), Some(Value::Real(new))) => old.to_bits() == new.to_bits(),
        (old, new) => old == new,
    };
    is_same_value
        && (before.stored, &before.name) == (after.stored, &after.name)
        && before.children.len() == after.children.len()
        && iter::zip(&before.children, &after.children).all(|(old, new)| is_same(old, new))
}
