//! The entries under a question's `parts`.

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Part, RubricPoint, Tolerance};
use flyball_exam::sampling::PinnedOptions;
use flyball_solver::{InputError, Unit, ValueKind};

use super::reader::QuestionReader;
use crate::support::yaml::{Fields, Node};

/// Marks as an author writes them: more than none.
pub(crate) fn marks(node: Node) -> Option<Marks> {
    node.check(sane_marks(node.parse()?))
}

pub(crate) fn sane_marks(marks: Marks) -> Result<Marks, InputError> {
    let fault = || InputError::new("marks must be more than 0 and at most 1000", "write a number such as `2`");
    (marks > Marks::ZERO && marks <= Marks::whole(1000)).then_some(marks).ok_or_else(fault)
}

impl<'d> QuestionReader<'d> {
    /// One part, or two where a size is followed by its sense.
    pub(super) fn part(&mut self, node: Node<'d>) -> Option<Vec<Part>> {
        let fields = node.fields(&[
            "ask",
            "marks",
            "answer",
            "unit",
            "tolerance",
            "size",
            "signed",
            "sense",
            "options",
            "right",
            "wrong",
            "rubric",
            "solution",
        ]);
        let ask = fields.need("ask", "Find the speed.").and_then(|ask| self.markup(ask, false));
        let solution = fields.get("solution").and_then(|solution| self.markup(solution, true));
        let stated_marks = fields.get("marks").map(marks);
        let answer = self.answer(&fields)?;
        let marks = marks_of_part(&fields, stated_marks, &answer);
        let sense = fields.get("sense").zip(answer.step()).map(|(sense, step)| self.sense(sense, step));
        let tolerance = fields.get("tolerance").and_then(|node| node.check(suited_tolerance(node.parse()?, &answer)));
        let mut part = Part::new(&ask?, marks?, answer);
        part.tolerance = tolerance;
        part.solution = solution;
        part.signed = fields.get("signed").map(|_| fields.flag("signed"));
        let parts: Vec<Part> = std::iter::once(Some(part)).chain(sense).collect::<Option<_>>()?;
        let options = if fields.get("wrong").is_some() { "wrong" } else { "options" };
        parts.iter().zip([options, "sense"]).for_each(|(part, key)| self.note_part(part, fields.key(key)));
        Some(parts)
    }

    fn answer(&mut self, fields: &Fields<'d>) -> Option<Answer> {
        let of_a_step = ["unit", "tolerance", "size", "signed", "sense"];
        if let Some(step) = fields.get("answer") {
            fields.forbid(&["right", "wrong", "rubric"], "`answer`");
            self.step_answer(fields, step)
        } else if let Some(right) = fields.get("right") {
            fields.forbid(&[&of_a_step[..], &["rubric"]].concat(), "`right`");
            let (answer, pinned) = self.choice(fields, right)?;
            if !pinned.is_empty() {
                self.pinned.push((self.part_places.len(), pinned));
            }
            Some(answer)
        } else if let Some(rubric) = fields.get("rubric") {
            fields.forbid(&[&of_a_step[..], &["options", "wrong"]].concat(), "`rubric`");
            Some(Answer::Written { rubric: rubric.each("point", |point| self.rubric_point(point))? })
        } else {
            let hint = "add `answer` for a number, `right` and `wrong` for a choice, or `rubric`";
            fields.node.fault("this part has no key", hint)
        }
    }

    /// Notes that `part` is defined at `node`. The options of a verdict or a sense are never shuffled, so they too may
    /// stand beside the wrong letters.
    fn note_part(&mut self, part: &Part, node: Node) {
        self.part_places.push(node.place());
        if let Answer::Word { options, .. } | Answer::Sense { options, .. } = &part.answer
            && let Some((_, fault)) = super::option_order::mistakable(&PinnedOptions::in_order(options.len()), options)
        {
            node.warn(fault);
        }
    }

    fn step_answer(&mut self, fields: &Fields<'d>, node: Node<'d>) -> Option<Answer> {
        let step = node.text()?.replace(' ', "");
        if !self.names.note_uses([step.as_str()]) {
            return None;
        } else if self.names.steps.get(&step).is_none() && self.names.stated.get(&step).is_some() {
            return node.fault(format!("`{step}` is given, not worked out"), "name an output of the model, or a step");
        }
        let (own_unit, direction) = match node.check(self.names.steps.find("answer", &step))? {
            ValueKind::Number(unit) => (unit, false),
            ValueKind::Direction(unit) => (unit, true),
            ValueKind::Word(words) => {
                fields.forbid(&["unit", "tolerance", "size", "signed", "sense"], "an answer that is a word");
                return Some(Answer::Word { step, options: self.word_options(fields.get("options"), &words)?, words });
            }
            _ => return node.fault(format!("`{step}` is a list"), format!("ask for one item, such as `{step}[1]`")),
        };
        fields.forbid(&["options"], "an answer that is a number");
        if direction {
            fields.forbid(&["size", "signed", "sense"], "a direction");
        } else if fields.get("sense").is_some() || fields.get("signed").is_some() && fields.flag("size") {
            fields.forbid(&["signed"], "an answer of which only the size is asked");
        }
        let unit = fields.get("unit").map_or(Some(own_unit.clone()), |node| unit_like(node, &own_unit))?;
        Some(Answer::Number { step, unit, direction, size: fields.flag("size") || fields.get("sense").is_some() })
    }

    /// How each of a step's `words` is put to the student.
    fn word_options(&mut self, options: Option<Node<'d>>, words: &[String]) -> Option<Vec<String>> {
        let mut word_options: Vec<String> = words.iter().map(|word| word.replace('-', " ")).collect();
        for entry in options.into_iter().flat_map(Node::entries) {
            let unknown = || InputError::unknown("choice", entry.name, words.iter().map(String::as_str));
            let place = entry.key.check(words.iter().position(|word| word == entry.name).ok_or_else(unknown))?;
            word_options[place] = self.markup(entry.value, false)?;
        }
        Some(word_options)
    }

    /// `sense: [up, down]`, or the same with its own `ask` and `marks`.
    fn sense(&mut self, node: Node<'d>, step: &str) -> Option<Part> {
        let mut ask = "State its sense.".to_owned();
        let mut worth = Marks::whole(1);
        let meanings = if node.is_map() {
            let fields = node.fields(&["ask", "positive", "negative", "marks"]);
            ask = fields.get("ask").map_or(Some(ask), |ask| self.markup(ask, false))?;
            worth = fields.get("marks").map_or(Some(worth), marks)?;
            vec![fields.need("positive", "anticlockwise")?, fields.need("negative", "clockwise")?]
        } else {
            node.items()
        };
        if meanings.len() != 2 {
            let hint = "write what a positive value means and then a negative one: `[anticlockwise, clockwise]`";
            return node.fault("a sense has two meanings", hint);
        }
        let options = meanings.into_iter().map(|meaning| self.markup(meaning, false)).collect::<Option<_>>()?;
        Some(Part::new(&ask, worth, Answer::Sense { step: step.to_owned(), options }))
    }

    fn rubric_point(&mut self, node: Node<'d>) -> Option<RubricPoint> {
        let mut point = RubricPoint::default();
        let fields = node.is_map().then(|| node.fields(&["point", "marks", "keywords"]));
        let get = |key: &str| fields.as_ref().and_then(|fields| fields.get(key));
        let words = |group: Node| group.each("word", |word| word.text().map(str::to_owned));
        let keywords = get("keywords").map_or(Some(Vec::new()), |groups| groups.each("list of words", words));
        let worth = get("marks").map_or(Some(Marks::whole(1)), marks);
        let text = fields.as_ref().map_or(Some(node), |fields| fields.need("point", "The idea that earns the mark."));
        point.point = self.markup(text?, true)?;
        point.marks = worth?;
        point.keywords = keywords?;
        Some(point)
    }
}

/// `stated` is what reading the part's `marks` gave, if it has that key.
fn marks_of_part(fields: &Fields, stated: Option<Option<Marks>>, answer: &Answer) -> Option<Marks> {
    let Answer::Written { rubric } = answer else { return stated.unwrap_or(Some(Marks::whole(1))) };
    let points: Marks = rubric.iter().map(|point| point.marks).sum();
    let marks = stated.unwrap_or(Some(points))?;
    if marks > points {
        let problem = format!("the part has {marks} marks, but its rubric can give only {points}");
        return fields.key("marks").fault(problem, "add points to the rubric, or lower the marks");
    }
    Some(marks)
}

fn unit_like(node: Node, own: &Unit) -> Option<Unit> {
    let unit = node.check(Unit::parse_like(node.text()?, own))?;
    let hint = format!("write a unit such as `{own}`, or leave `unit` out");
    if unit.fits(own) {
        Some(unit)
    } else {
        node.fault(format!("the answer is {}, not {}", own.describe(), unit.describe()), hint)
    }
}

pub(crate) fn suited_tolerance(tolerance: Tolerance, answer: &Answer) -> Result<Tolerance, InputError> {
    match answer {
        Answer::Number { direction: true, unit, .. } if !tolerance.suits(unit, true) => Err(InputError::new(
            format!("`{tolerance}` cannot apply to a direction"),
            "write an angle, such as `2 deg`",
        )),
        Answer::Number { unit, direction, .. } if !tolerance.suits(unit, *direction) => Err(InputError::new(
            format!("`{tolerance}` cannot apply to {}", unit.describe()),
            format!("write a share such as `2 %`, or a margin such as `0.5 {unit}`"),
        )),
        _ => Ok(tolerance),
    }
}
