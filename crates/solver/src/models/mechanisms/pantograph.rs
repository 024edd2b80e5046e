//! A pantograph, which copies a figure to another scale.

use crate::models::prelude::*;

const ARM_LENGTH: Input =
    input("arm_length", "OB", "mm", "from the fixed pivot O to the hinge B").usually(100.0, 1000.0);
const PIN_DISTANCE: Input = input("pin_distance", "OA", "mm", "from O to the pin A on that arm").usually(20.0, 600.0);
const OUTER_ARM_LENGTH: Input =
    input("outer_arm_length", "BE", "mm", "from the hinge B to the outer point E").usually(100.0, 1000.0);
const TRACED_LENGTH: Input =
    input("traced_length", "s", "mm", "any length in the figure to be copied").optional().or_zero().usually(5.0, 500.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.pantograph",
    title: "Proportions of a pantograph",
    about: "The arm OB swings about the fixed point O, and the arm BE is hinged to its end. A lies between O and B, and C \
            between B and E. Two more links, AD and DC, make ABCD a parallelogram whose corner D stays on the line \
            OE. D and E then draw the same figure, E's being the larger in the ratio of OB to OA.",
    inputs: &[ARM_LENGTH, PIN_DISTANCE, OUTER_ARM_LENGTH, TRACED_LENGTH],
    outputs: &[
        output("magnification", "", "how many times further E moves than D"),
        output("link_length", "mm", "the length of AD, and of BC, that keeps O, D and E in line"),
        output("enlarged_length", "mm", "the copy of traced_length when D traces and E draws").optional(),
        output("reduced_length", "mm", "the copy of traced_length when E traces and D draws").optional(),
    ],
    examples: &["arm_length=450 mm; pin_distance=125 mm; outer_arm_length=380 mm; traced_length=60 mm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let arm = w.input(ARM_LENGTH);
    let pin = w.input(PIN_DISTANCE);
    w.require(pin < arm, &[PIN_DISTANCE, ARM_LENGTH], "the pin A must lie between the pivot O and the hinge B")?;

    w.note("AD is parallel to BE, so the triangles OAD and OBE are similar in every position.");
    let scale = w.step("magnification", "k", "Magnification, OE over OD", "", arm / pin);
    w.step("link_length", "AD", "Length of the link AD, and of BC", "mm", w.input(OUTER_ARM_LENGTH) / scale);
    if let Some(traced) = w.optional(TRACED_LENGTH) {
        w.step("enlarged_length", "s_E", "Length that E draws when D traces", "mm", scale * traced);
        w.step("reduced_length", "s_D", "Length that D draws when E traces", "mm", traced / scale);
    }
    Ok(())
}
