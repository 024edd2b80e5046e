//! The values, units, tolerances and marks in authors' files. `issued.json` holds them as text, so each must read back
//! as what it was.

#![no_main]

use std::str::FromStr;

use flyball_exam::Marks;
use flyball_exam::issued::{Share, Tolerance};
use flyball_fuzz::assert_finite;
use flyball_solver::{InputError, Unit, Value};

/// What `text` is read as, and what that is read as once it has been written out.
fn read_twice<T: FromStr<Err = InputError> + Clone>(text: &str, write: fn(T) -> String) -> Option<[T; 2]> {
    let first: T = text.parse().ok()?;
    let written = write(first.clone());
    let second: T = written.parse().unwrap_or_else(|fault| panic!("{text:?} is written as {written:?}: {fault}"));
    assert_eq!(write(second.clone()), written, "{text:?}");
    Some([first, second])
}

/// A unit's name may put its factors in another order, which can change the last bit of their product.
fn assert_same(first: &Unit, second: &Unit) {
    let ratio = first.convert(1.0, second);
    assert!(ratio.is_some_and(|ratio| (ratio - 1.0).abs() < 1e-12), "{first:?} is not {second:?}");
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert!(read_twice::<Marks>(text, String::from).is_none_or(|[first, second]| first == second));
    assert!(read_twice::<Share>(text, String::from).is_none_or(|[first, second]| first == second));
    read_twice::<Tolerance>(text, String::from);
    if let Some([first, second]) = read_twice::<Value>(text, |value| value.to_string()) {
        for (first, second) in first.quantities().iter().zip(second.quantities()) {
            assert!(first.number() == second.number() && first.si().is_finite(), "{text:?}");
            assert_same(first.unit(), second.unit());
            assert_finite(&first.pretty(), "");
        }
    }
    // A unit that only its context settles is stored by name too.
    for unit in Unit::readings(text) {
        assert_same(&unit, &unit.name().parse().unwrap());
    }
});
