//! `plus`, `times` and `Fraction`.

use piaf::{Layout, layouts::Fraction};

use crate::support::{decoded, encoded, misfit};

#[derive(Layout)]
struct Clock {
    #[layout(byte = 0, plus = 1, times = 10)]
    khz: u16,
}

#[test]
fn the_bias_comes_before_the_scale() {
    for (stored, khz) in [(0, 10), (4, 50), (255, 2560)] {
        assert_eq!(decoded::<Clock>(&[stored]).khz, khz);
    }
}

#[test]
fn a_value_off_the_steps_is_refused() {
    for khz in [0, 9, 15, 2561, 2570, u16::MAX] {
        assert_eq!(misfit(&Clock { khz }), "khz");
    }
    let error = encoded(&Clock { khz: 15 }).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the value of Clock.khz does not fit its field"
    );
}

#[test]
fn a_fraction_has_the_sign_of_its_steps() {
    #[derive(Layout)]
    struct Point {
        #[layout(byte = 0, bits = 0..=3)]
        x: Fraction<u8, 16>,
        #[layout(byte = 0, bits = 4..=7)]
        y: Fraction<i8, 4>,
    }
    let Point { x, y } = decoded(&[0xEC]);
    assert_eq!((x.to_f32(), y.to_f32()), (0.75, -0.5));
}
