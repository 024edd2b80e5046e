//! The standing notice at the head of a paper, which says only what applies to that paper.

use flyball_exam::issued::{Issued, Key, Paper};
use flyball_exam::sampling::Sampling;

pub(super) fn notice(issued: &Issued, paper: &Paper) -> String {
    let mut variants = paper.variants();
    let has_own_numbers =
        variants.any(|variant| issued.question(variant).and_then(Sampling::of).is_some_and(|drawing| drawing.varies()));
    let has_numbers = paper.parts().any(|part| matches!(part.key, Key::Number(_)));
    let has_choices = paper.parts().any(|part| matches!(part.key, Key::Choice { .. }));
    let booklet = issued.printing.booklet;
    let is_tutorial = issued.printing.answers_at_end;
    let sentences = [
        (has_own_numbers, "The numbers on this paper are yours alone."),
        (booklet && !is_tutorial, "Answer in your booklet, giving each part its label."),
        (booklet && !is_tutorial && issued.numbered, "Write the number of this paper on the booklet."),
        (booklet && has_numbers, "Give each numerical answer in the unit shown, to four significant figures."),
        (
            !booklet && has_numbers,
            "Write each numerical answer in its box, in the unit beside the box, to four significant figures.",
        ),
        (booklet && has_choices, "Where there are options, answer by letter."),
        (!booklet && has_choices, "Where there are options, write your letter in the box."),
        (true, "Marks are shown in the margin."),
        (is_tutorial && (has_numbers || has_choices), "The answers are at the end."),
    ];
    sentences.iter().filter(|(applies, _)| *applies).map(|(_, sentence)| *sentence).collect::<Vec<_>>().join(" ")
}
