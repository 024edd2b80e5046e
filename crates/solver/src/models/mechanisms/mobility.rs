//! The degrees of freedom of a planar chain.

use crate::models::prelude::*;

const CLASSES: &[&str] = &["mechanism", "structure", "redundant-structure"];

const LINKS: Input = input("links", "n", "", "how many links there are, counting the frame").whole().usually(3.0, 14.0);
const LOWER_PAIRS: Input =
    input("lower_pairs", "j", "", "pairs that leave one freedom: pins, slides, rolling without slip")
        .whole()
        .or_zero()
        .usually(1.0, 20.0);
const HIGHER_PAIRS: Input =
    input("higher_pairs", "h", "", "pairs that leave two freedoms, as between cams or gear teeth")
        .default("0")
        .whole()
        .or_zero()
        .usually(0.0, 4.0);
const IDLE_FREEDOMS: Input =
    input("idle_freedoms", "f_i", "", "freedoms that affect no other link, as when a follower's roller spins")
        .default("0")
        .whole()
        .or_zero()
        .usually(0.0, 2.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.mobility",
    title: "Degrees of freedom of a planar chain",
    about: "Kutzbach's criterion, with one link fixed. Each moving link has three freedoms; a lower pair takes away two \
            and a higher pair one, and idle freedoms are not counted. Where k links share a pin, count k − 1 lower \
            pairs. The count knows nothing of proportions, such as parallel links, that let some structures move. A \
            chain with too few pairs to hold its links together is refused.",
    inputs: &[LINKS, LOWER_PAIRS, HIGHER_PAIRS, IDLE_FREEDOMS],
    outputs: &[
        output("degrees_of_freedom", "", "how many inputs the chain needs; negative if it is overconstrained")
            .whole()
            .signed(),
        verdict("chain_class", CLASSES, "by whether the degrees of freedom are above, at or below zero"),
        output("instant_centres", "", "how many instantaneous centres there are: one for every two links").whole(),
    ],
    examples: &["links=8; lower_pairs=10", "links=5; lower_pairs=5; higher_pairs=1; idle_freedoms=1"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let links = w.input(LINKS);
    let lower = w.input(LOWER_PAIRS);
    let higher = w.input(HIGHER_PAIRS);
    let idle = w.input(IDLE_FREEDOMS);
    let reason = "the links cannot all be joined unless there is a pair for every link but one";
    w.require(lower + higher >= links - 1.0, &[LINKS, LOWER_PAIRS, HIGHER_PAIRS], reason)?;

    let free = w.step(
        "unjoined_freedoms",
        "F_0",
        "Freedoms of the moving links before they are joined",
        "",
        3.0 * (links - 1.0),
    );
    let lost = w.step("constraints", "C", "Freedoms that the pairs take away", "", 2.0 * lower + higher);
    let mobility =
        w.step("degrees_of_freedom", "F", "Degrees of freedom, by Kutzbach's criterion", "", free - lost - idle);
    let (reason, class) = if mobility > 0.0 {
        ("Kind of chain, since it has freedom to move", "mechanism")
    } else if mobility == 0.0 {
        ("Kind of chain, since it has just enough constraints to be rigid", "structure")
    } else {
        ("Kind of chain, since it has more constraints than it needs to be rigid", "redundant-structure")
    };
    w.choose("chain_class", reason, CLASSES, class);
    w.step("instant_centres", "N", "Instantaneous centres, one for every two links", "", links * (links - 1.0) / 2.0);
    Ok(())
}
