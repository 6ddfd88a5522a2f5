//! Primaries, white points and transfer curves.

use piaf_layouts::{
    Fraction,
    displayid::{ColorBlock, ColorPoint, TransferBlock},
};

use crate::{Chromaticity, ChromaticityPoint, EdidWarning, Sink};

pub(super) fn lift_colors(block: ColorBlock<'_>, is_first: bool, sink: &mut Sink<'_>) {
    if is_first {
        let mut listed = block.primaries.iter();
        let primaries = [listed.next(), listed.next(), listed.next()];
        let primaries = match primaries {
            [Some(red), Some(green), Some(blue)] => [red, green, blue],
            _ => Default::default(),
        };
        let white = block.white_points.iter().next().unwrap_or_default();
        overwrite_chromaticity(primaries, white, block.is_cie_1976, sink);
    }
}

/// Points that are all zeros are not given, and leave those of the base block.
pub(super) fn overwrite_chromaticity(
    primaries: [ColorPoint; 3],
    white_point: ColorPoint,
    is_cie_1976: bool,
    sink: &mut Sink<'_>,
) {
    let Chromaticity {
        red,
        green,
        blue,
        white,
    } = &mut sink.fields().chromaticity;
    if primaries != <[ColorPoint; 3]>::default() {
        for (field, point) in [red, green, blue].into_iter().zip(primaries) {
            *field = cie_1931(point, is_cie_1976);
        }
    }
    if white_point != ColorPoint::default() {
        *white = cie_1931(white_point, is_cie_1976);
    }
}

/// A u' and v' so far outside the visible colours that x or y passes 16 saturates.
pub(super) fn cie_1931(point: ColorPoint, is_cie_1976: bool) -> ChromaticityPoint {
    const ONE: u32 = 4096;

    if !is_cie_1976 {
        return ChromaticityPoint {
            x: point.x,
            y: point.y,
        };
    }
    let (u, v) = (u32::from(point.x.0), u32::from(point.y.0));
    let divisor = (6 * u + 12 * ONE).saturating_sub(16 * v).max(1);
    let share = |dividend: u32| {
        Fraction(u16::try_from((dividend * ONE + divisor / 2) / divisor).unwrap_or(u16::MAX))
    };
    ChromaticityPoint {
        x: share(9 * u),
        y: share(4 * v),
    }
}

/// The curves themselves need an allocator.
pub(super) fn check_transfer(block: TransferBlock<'_>, sink: &mut Sink<'_>) {
    if !block.encoding.is_known() {
        sink.warn(EdidWarning::UnknownTransferEncoding(block.encoding.bits()));
    }
}
