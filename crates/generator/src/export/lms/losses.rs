//! What a target cannot keep, of the things that one exam uses.

use std::collections::BTreeSet;

use flyball_exam::issued::{Answer, DecimalMark, Key, Part, Question, Section, Share, Void};

use super::canvas_number::ScaledAnswer;
use super::package::has_ordered_choice;
use super::pools::ExportedSlot;
use super::{Plan, Target};

pub(super) fn of(plan: &Plan) -> Vec<String> {
    let Plan { issued, target, places } = plan;
    let policy = &issued.marking;
    let name = target.name();
    let is_moodle = *target == Target::Moodle;
    let questions: BTreeSet<usize> =
        places.iter().flat_map(|place| &place.drawn).map(|drawn| drawn.variant.question).collect();
    let questions: Vec<_> = questions.into_iter().filter_map(|place| issued.questions.get(place)).collect();
    let is_asked = |part: &&Part| part.overrides.void.is_none();
    let any = |test: fn(&Answer) -> bool| {
        questions.iter().flat_map(|q| &q.parts).filter(is_asked).any(|part| test(&part.answer))
    };
    let has_numbers = any(|answer| matches!(answer, Answer::Number { .. }));
    let has_several = any(|answer| matches!(answer, Answer::Choice { right, .. } if right.len() > 1));
    let has_one_choice = any(|answer| {
        !answer.options().is_empty() && !matches!(answer, Answer::Choice { right, .. } if right.len() > 1)
    });
    let has_chains =
        questions.iter().any(|q| q.parts.iter().filter(is_asked).filter_map(|part| part.answer.step()).count() > 1);

    let mut losses = vec![format!(
        "Own papers: {name} draws each question at random, so nobody gets the paper that Flyball issued them, and Flyball cannot mark their responses."
    )];
    let mut note = |applies: bool, loss: &str| losses.extend(applies.then(|| loss.to_owned()));
    note(
        is_moodle,
        "Hidden solutions: by default, Moodle shows a student the right answers and the worked solution on submitting. In the quiz's Review options, untick everything but under \"After the quiz is closed\", and set a closing time.",
    );
    note(
        has_numbers && !is_moodle,
        "Long solutions: Canvas keeps 5,120 characters of feedback. A longer solution has only its own part's steps, with each formula along one line. The very longest lose their words, and then their first steps.",
    );
    note(
        has_numbers,
        "Units: students type a bare number in the unit that is asked for. No other unit or arithmetic is read, and nothing doubtful is set aside for you.",
    );
    note(
        has_chains && policy.follow_through_credit != Share::NONE,
        "Follow-through: each part is marked alone, so one mistake can cost every later part.",
    );
    note(
        places.iter().any(|place| place.marks.len() > 1),
        if is_moodle {
            "Questions with written parts: those parts become an essay in a category of their own, which repeats the problem and may have other numbers."
        } else {
            "Questions in parts: each part becomes a question that repeats the problem, usually with other numbers, so allow more time."
        },
    );
    note(
        has_numbers && !is_moodle,
        "Slips: no mistake is named or earns credit, because Canvas would give it full marks.",
    );
    note(
        has_numbers && is_moodle && policy.slip_credit != Share::NONE,
        "Credit for slips: slips in the working, a wrong sign and a factor of 1,000 earn it. Other factors earn nothing.",
    );
    note(
        has_numbers && policy.wrong_unit_credit != Share::NONE,
        "Credit for the right number with a wrong unit: there is none.",
    );
    note(
        has_chains && !policy.also_accept.is_empty(),
        "Other constants: answers worked with those under `also_accept` are right, but students need not keep to one value throughout a question.",
    );
    note(
        any(|answer| matches!(answer, Answer::Number { direction: true, .. })),
        "Directions: an angle is right from −360° to 720°, and not beyond.",
    );
    note(
        has_numbers && policy.decimal_mark == DecimalMark::Comma,
        "Decimal commas: each student's language setting decides what a comma means. In English, 12,5 may be read as 125.",
    );
    note(
        !is_moodle && places.iter().any(|place| is_scaled(plan, place)),
        "Small numbers: Canvas keeps four decimals, so some answers are asked for in a smaller unit, or multiplied by a power of 1,000.",
    );
    let is_negative = policy.negative_marking != Share::NONE && any(|answer| !answer.options().is_empty());
    note(
        is_negative,
        if is_moodle {
            "Negative marking: it applies only where one option is chosen, and a total may fall below zero."
        } else {
            "Negative marking: a wrong choice loses nothing."
        },
    );
    note(
        has_one_choice && is_moodle,
        if is_negative {
            "Taking a choice back: Moodle's radio buttons cannot be cleared, so a student who has clicked one cannot avoid the penalty by leaving it blank. Warn them beforehand."
        } else {
            "Taking a choice back: a student can choose another of Moodle's radio buttons, but cannot clear them."
        },
    );
    note(
        !is_moodle && has_ordered_choice(issued),
        "Shuffled options: an option such as \"None of the above\" must keep its place, so Canvas shuffles no choice in the quiz.",
    );
    let accepts_among_several = |part: &Part| {
        !part.overrides.accepted.is_empty() && matches!(&part.answer, Answer::Choice { right, .. } if right.len() > 1)
    };
    note(
        questions.iter().flat_map(|q| &q.parts).filter(is_asked).any(accepts_among_several),
        if is_moodle {
            "Further options that you accepted in a choice of several: they cost nothing, but cannot stand for a right one."
        } else {
            "Further options that you accepted in a choice of several: they count as wrong."
        },
    );
    note(has_several && !is_moodle, "Choices of several: Canvas gives part marks by its own rule.");
    note(
        any(|answer| matches!(answer, Answer::Written { .. })),
        &format!(
            "Written answers: you mark them in {name}, from the rubric that comes with each. No marks are proposed from keywords."
        ),
    );
    note(
        is_moodle && (issued.duration.is_some() || issued.instructions.is_some()),
        "The time allowed and the instructions: set them in the quiz.",
    );
    note(issued.schedule != Default::default(), "Opening and closing times: set them in the quiz.");
    note(
        places.iter().any(|place| place.is_cut),
        "Some variants: the class has more than the limit, so only those of the first papers are exported.",
    );
    losses.extend(sections(plan).into_iter().chain(voids(plan)).chain(picks(plan, &questions)));
    losses
}

fn is_scaled(Plan { issued, .. }: &Plan, place: &ExportedSlot) -> bool {
    place.drawn.iter().any(|drawn| {
        let Some(question) = issued.question(drawn.variant) else { return false };
        drawn.questions.iter().flatten().any(|&at| {
            let part = &question.parts[at];
            let key = &drawn.variant.parts[at].key;
            let tolerance = issued.tolerance_of(question, part, key);
            let (Answer::Number { unit, .. }, &Key::Number(key)) = (&part.answer, key) else { return false };
            let margin = tolerance.map_or(0.0, |within| within.margin(key, unit));
            ScaledAnswer::of(key, margin, unit).scale != 1.0
        })
    })
}

fn sections(Plan { issued, target, .. }: &Plan) -> Vec<String> {
    let Some(paper) = issued.papers.first() else { return Vec::new() };
    let choice = |(index, section): (usize, &Section)| {
        let numbers: Vec<String> = paper.in_section(index).map(|question| question.number.to_string()).collect();
        let wanted = section.answer.filter(|wanted| *wanted < numbers.len())?;
        Some(format!(
            "Any {wanted} of questions {}: {} counts every question in a quiz. Keep {wanted} of them in it, or it will be out of more than {}.",
            numbers.join(", "),
            target.name(),
            issued.out_of(paper)
        ))
    };
    issued.sections.iter().enumerate().filter_map(choice).collect()
}

fn voids(Plan { issued, .. }: &Plan) -> Vec<String> {
    let mut voids = Vec::new();
    for question in &issued.questions {
        for (part, number) in question.parts.iter().zip(1..) {
            let marks = match part.overrides.void {
                None => continue,
                Some(Void::FullMarks) => ", so nobody is given its marks",
                Some(_) => "",
            };
            voids.push(format!("Voided: part {number} of \"{}\" is not asked{marks}.", question.title));
        }
    }
    voids
}

fn picks(Plan { issued, places, .. }: &Plan, exported: &[&Question]) -> Option<String> {
    let picked: BTreeSet<usize> =
        places.iter().filter(|place| !place.is_cut).flat_map(|place| &place.picks).copied().collect();
    let left = picked.iter().filter_map(|place| issued.questions.get(*place)).filter(|question| {
        question.parts.iter().any(|part| part.overrides.void.is_none())
            && exported.iter().all(|other| other.id != question.id)
    });
    let left: Vec<&str> = left.map(|question| question.id.as_str()).collect();
    (!left.is_empty()).then(|| {
        format!(
            "Picks for each student: a pool's questions must be worth the same, so these are left out: {}.",
            left.join(", ")
        )
    })
}
