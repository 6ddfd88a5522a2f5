//! The data blocks that list modes.

use piaf_layouts::{
    Repeat,
    cta::{
        ShortVideoDescriptor, Type7VideoBlock, Type8VideoBlock, Type10VideoBlock, VideoBlock,
        VideoFormatBlock, Ycbcr420VideoBlock,
    },
    displayid::CodeTable,
};

use crate::{
    EdidWarning, Sink, VideoMode, Ycbcr420,
    lift::displayid::{lift_code, lift_type7, lift_type10},
    timings,
};

#[inline]
pub(super) fn lift_video(block: VideoBlock<'_>, sink: &mut Sink<'_>) {
    lift_formats(block.formats, Ycbcr420::No, sink);
}

pub(super) fn lift_ycbcr420_video(block: Ycbcr420VideoBlock<'_>, sink: &mut Sink<'_>) {
    lift_formats(block.formats, Ycbcr420::Only, sink);
}

fn lift_formats(
    formats: Repeat<'_, ShortVideoDescriptor>,
    ycbcr420: Ycbcr420,
    sink: &mut Sink<'_>,
) {
    for format in formats {
        // Displays fill unused places with the reserved codes.
        let Some(vic) = format.vic() else { continue };
        match timings::vic(vic) {
            Some(listed) if ycbcr420 == Ycbcr420::No && !format.is_native() => {
                sink.add_listed(listed)
            }
            Some(listed) => {
                let mut mode: VideoMode = *listed;
                (mode.native, mode.ycbcr420) = (format.is_native(), ycbcr420);
                sink.add_listed(&mode);
            }
            None => sink.warn(EdidWarning::UnknownTimingCode {
                table: CodeTable::Vic,
                code: vic.into(),
            }),
        }
    }
}

pub(super) fn lift_sized_formats(block: VideoFormatBlock<'_>, sink: &mut Sink<'_>) {
    for format in block.formats {
        if format.resolution_id != 0 {
            sink.warn(EdidWarning::VideoFormatUnsupported {
                resolution_id: format.resolution_id,
            });
        }
    }
}

pub(super) fn lift_type7_block(block: Type7VideoBlock<'_>, sink: &mut Sink<'_>) {
    for timing in block.timings {
        lift_type7(&timing, block.revision, sink);
    }
}

pub(super) fn lift_type8_block(block: Type8VideoBlock<'_>, sink: &mut Sink<'_>) {
    for code in block.all_codes() {
        lift_code(block.table, code, block.ycbcr420, sink);
    }
}

pub(super) fn lift_type10_block(block: Type10VideoBlock<'_>, sink: &mut Sink<'_>) {
    for timing in block.timings {
        lift_type10(&timing, sink);
    }
}
