//! Reading and writing through deku.

#[path = "cases.rs"]
mod cases;

use std::io::Cursor;

use deku::prelude::*;
use piaf::{
    embed::{EmbeddedBlock, EmbeddedEdid, EmbeddedLayout},
    layouts::{cta::VideoBlock, displayid::Type10Timing, edid::StandardTiming},
};

use crate::Failure;

#[derive(DekuRead, DekuWrite)]
#[deku(endian = "big")]
struct Record {
    id: u16,
    #[deku(bytes = 8)]
    formula: EmbeddedLayout<Type10Timing>,
    standard: EmbeddedLayout<StandardTiming>,
    video: EmbeddedBlock<VideoBlock<'static>>,
    edid: EmbeddedEdid,
}

fn failure(error: &DekuError) -> Failure {
    match error {
        DekuError::Incomplete(_) => Failure::EndOfInput,
        _ => Failure::Refused(error.to_string()),
    }
}

/// The value, and the number of bytes taken.
fn read<T: DekuReader<'static>>(bytes: &[u8]) -> Result<(T, usize), Failure> {
    let mut reader = Reader::new(Cursor::new(bytes));
    let value = T::from_reader_with_ctx(&mut reader, ()).map_err(|error| failure(&error))?;
    Ok((value, reader.bits_read / 8))
}

fn write(value: &impl DekuWriter) -> Result<Vec<u8>, Failure> {
    let mut stream = Cursor::new(Vec::new());
    let mut writer = Writer::new(&mut stream);
    value
        .to_writer(&mut writer, ())
        .map_err(|error| failure(&error))?;
    writer.finalize().unwrap();
    Ok(stream.into_inner())
}

#[test]
fn a_layout_may_start_inside_a_byte() {
    #[derive(DekuRead, DekuWrite)]
    struct Unaligned {
        #[deku(bits = 4)]
        before: u8,
        timing: EmbeddedLayout<StandardTiming>,
        #[deku(bits = 4)]
        after: u8,
    }
    let Unaligned {
        before,
        timing,
        after,
    } = read_exactly!(Unaligned, [0x1D, 0x1C, 0x02]);
    assert_eq!(
        (before, timing.width, timing.refresh_hz, after),
        (1, 1920, 60, 2)
    );
}
