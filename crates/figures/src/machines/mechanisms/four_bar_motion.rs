//! The velocity and acceleration diagrams of a four-bar linkage ABCD, and of the sliders that it may drive.

use super::images::*;
use super::input_names::*;
use crate::machines::prelude::*;

/// The diagram of the chain alone, with the images of B and C.
fn chain<'a, const ORDER: u8>(
    given: &FigureInputs,
    solved: &'a FigureWorking<'a>,
) -> Option<(Images<'a, ORDER>, [Vec2; 2])> {
    let link = |name: &str, length: InputName, letters| {
        driven(solved, name, letters, polar(given.si(length), solved.si(&format!("{name}_angle"))?))
    };
    let crank = TurningLink { alpha: given.si(CRANK_ANGULAR_ACCELERATION), ..crank(given, solved, "BA")? };
    let mut images = Images::new(solved, "AD");
    let b = images.link(crank, Vec2::ZERO);
    images.turn(link("coupler", COUPLER_LENGTH, "CB")?, b);
    let c = images.link(link("rocker", ROCKER_LENGTH, "CD")?, Vec2::ZERO);
    Some((images, [b, c]))
}

pub(super) fn four_bar<const ORDER: u8>(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
) -> Option<String> {
    let (mut images, coupler) = chain::<ORDER>(given, solved)?;
    if let Some(e) = images.carried("point", "E", &coupler) {
        images.absolute(Pen::Dashed, e, "point");
    }
    images.draw(c, "Those of the coupler and the rocker meet at the image of C.")
}

pub(super) fn six_bar<const ORDER: u8>(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let (mut images, [_, pin_c]) = chain::<ORDER>(given, solved)?;
    let (pin, letters) = if super::driving_chain::has_arm(given) {
        (images.carried("arm_pin", "E", &[Vec2::ZERO, pin_c])?, "SE")
    } else {
        (pin_c, "SC")
    };
    images.slider(["rod", "slider", letters], given.si(ROD_LENGTH), given.si(SLIDE_ANGLE), pin)?;
    images.draw(c, "The rod leads from the image of the rocker to that of S, which lies along the guide.")
}

pub(super) fn coupler_ram<const ORDER: u8>(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
) -> Option<String> {
    let (mut images, coupler) = chain::<ORDER>(given, solved)?;
    let e = images.carried("point", "E", &coupler)?;
    images.absolute(Pen::Dashed, e, "point");
    images.slider(["rod", "ram", "RE"], given.si(ROD_LENGTH), given.si(SLIDE_ANGLE), e)?;
    images.draw(c, "The rod leads from the image of the coupler to that of R, which lies along the guide.")
}
