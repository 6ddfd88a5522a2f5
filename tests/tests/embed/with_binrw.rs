//! Reading and writing through binrw.

#[path = "cases.rs"]
mod cases;

use std::io::Cursor;

use binrw::{BinRead, BinWrite};
use piaf::{
    embed::{EmbedError, EmbeddedBlock, EmbeddedEdid, EmbeddedLayout},
    layouts::{cta::VideoBlock, displayid::Type10Timing, edid::StandardTiming},
};

use crate::{Failure, TYPE_10, assert_refused};

#[derive(BinRead, BinWrite)]
#[brw(big)]
struct Record {
    id: u16,
    #[brw(args(Some(8)))]
    formula: EmbeddedLayout<Type10Timing>,
    standard: EmbeddedLayout<StandardTiming>,
    video: EmbeddedBlock<VideoBlock<'static>>,
    edid: EmbeddedEdid,
}

fn failure(error: &binrw::Error) -> Failure {
    if error.is_eof() {
        return Failure::EndOfInput;
    }
    Failure::Refused(error.custom_err::<EmbedError>().unwrap().to_string())
}

/// The value, and the number of bytes taken.
fn read<T: for<'a> BinRead<Args<'a>: Default>>(bytes: &[u8]) -> Result<(T, usize), Failure> {
    let mut stream = Cursor::new(bytes);
    let value = T::read_be(&mut stream).map_err(|error| failure(&error))?;
    Ok((value, stream.position().try_into().unwrap()))
}

fn write(value: &impl for<'a> BinWrite<Args<'a>: Default>) -> Result<Vec<u8>, Failure> {
    let mut stream = Cursor::new(Vec::new());
    value
        .write_be(&mut stream)
        .map_err(|error| failure(&error))?;
    Ok(stream.into_inner())
}

#[test]
fn an_error_names_the_start_and_returns_there() {
    let mut stream = Cursor::new([0xFF; 256]);
    stream.set_position(9);
    let error = EmbeddedEdid::read(&mut stream).unwrap_err();
    assert!(matches!(error, binrw::Error::Custom { pos: 9, .. }));
    assert_eq!(stream.position(), 9);
}

#[test]
fn a_stated_length_must_hold_the_layout() {
    let result = EmbeddedLayout::<Type10Timing>::read_args(&mut Cursor::new(TYPE_10), (Some(5),));
    assert_refused(
        result.map_err(|error| failure(&error)),
        "needs 6 bytes, found 5",
    );
}
