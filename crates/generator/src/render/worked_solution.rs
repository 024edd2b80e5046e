//! What a solution adds to a question: the working, and the answer to each part.

use flyball_exam::instance::{Derivation, Instance, Unsolvable, derivations};
use flyball_exam::issued::{Answer, Issued, Key, Picture};
use flyball_solver::{GivenValue, InputError, Notation, Problem, Value, WorkingLine, WorkingTable, number};
use serde::Serialize;

use super::question_text::{PartText, QuestionText, printed_key};
use crate::support::watch::Watch;
use crate::typeset::markup::{Placeholders, isolated, names_in};

#[derive(Serialize)]
pub(crate) struct WorkedSolution {
    pub given: Vec<GivenView>,
    pub lines: Vec<LineView>,
    /// What a lecturer would draw, each as a question's figure is given.
    #[serde(rename = "diagrams_typ", serialize_with = "as_figures")]
    pub diagrams: Vec<Picture>,
    /// One for each part.
    pub answers: Vec<AnswerView>,
}

#[derive(Serialize)]
pub(crate) struct GivenView {
    pub label: String,
    pub maths_typ: String,
    /// A list takes a whole row.
    is_list: bool,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum LineView {
    Heading { text: String },
    Note { text: String },
    Step { about: String, chain_typ: Vec<String> },
    Table { columns: Vec<ColumnView>, rows: Vec<Vec<String>> },
}

#[derive(Serialize)]
pub(crate) struct ColumnView {
    pub symbol_typ: String,
    pub unit: String,
}

#[derive(Serialize)]
pub(crate) struct AnswerView {
    /// The key of a number, with its unit.
    pub number: Option<String>,
    /// The range that earns the marks.
    pub accepted: Option<String>,
    /// The right options of a choice.
    pub right: Vec<OptionView>,
    pub rubric: Vec<PointView>,
    /// Whether the rubric has more points than the part has marks.
    pub is_capped: bool,
    pub solution_typ: Option<String>,
}

#[derive(Serialize)]
pub(crate) struct OptionView {
    pub letter: char,
    pub text_typ: String,
}

#[derive(Serialize)]
pub(crate) struct PointView {
    pub text_typ: String,
    pub marks: String,
}

impl WorkedSolution {
    pub fn of(issued: &Issued, wording: &QuestionText) -> Result<Self, InputError> {
        let _watch = Watch::question_text(wording.question);
        let unsolved = |why: Unsolvable| {
            InputError::new(format!("question {} cannot be solved: {why}", wording.label), "generate the exam again")
        };
        let instance = Instance::of(wording.question, wording.variant).map_err(unsolved)?;
        let working = instance.explain().map_err(unsolved)?;
        let values = Placeholders::of(wording.variant).with_results(&working);
        let asked: Vec<&str> = wording.parts.iter().filter_map(|part| part.part.answer.step()).collect();
        let working = working.leading_to(&asked);

        let view = |given: &GivenValue| GivenView {
            label: given.label(),
            maths_typ: given.statement(Notation::Typst),
            is_list: matches!(given.value, Value::List(_)),
        };
        let mut given: Vec<GivenView> = working
            .given()
            .iter()
            .filter(|given| {
                !wording.question.unlabelled.contains(&given.name)
                    && !only_steers(wording, instance.problem(), &given.name)
            })
            .map(view)
            .collect();
        given.sort_by_key(|given| !given.is_list);
        let diagrams = flyball_figures::solution(instance.problem()).into_iter();
        let derived = derivations(wording.question, wording.variant, Notation::Typst);
        let answers = wording.parts.iter().map(|part| answer(issued, wording, part, &values));
        Ok(Self {
            given,
            diagrams: diagrams.map(|diagram| Picture::new(diagram.svg, &diagram.alt)).collect(),
            lines: derived.into_iter().map(derivation_line).chain(working.lines().iter().flat_map(lines)).collect(),
            answers: answers.collect::<Result<_, _>>()?,
        })
    }
}

/// Whether the given value `name` only shapes the draw, so that the student is never told it and has no use for it.
fn only_steers(wording: &QuestionText, problem: &Problem, name: &str) -> bool {
    let question = wording.question;
    let texts = std::iter::once(&question.text).chain(question.parts.iter().map(|part| &part.ask));
    let is_shown =
        texts.filter_map(|text| names_in(text).ok()).flatten().any(|shown| shown.split('[').next() == Some(name));
    let is_used = question.recipe.steps.iter().any(|step| step.formula.names().contains(&name));
    !is_shown && !is_used && problem.model().is_none_or(|model| model.input(name).is_none())
}

fn as_figures<S: serde::Serializer>(diagrams: &[Picture], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(diagrams.iter().map(super::figure::for_print))
}

fn derivation_line(derivation: Derivation) -> LineView {
    let mut about = crate::bank::question::capitalised(&derivation.about);
    if let Some(rounded) = derivation.taken_as {
        about += &format!(", taken as {}", rounded.pretty());
    }
    LineView::Step { about, chain_typ: derivation.chain }
}

fn lines(line: &WorkingLine) -> Vec<LineView> {
    match line {
        WorkingLine::Heading(text) => vec![LineView::Heading { text: text.clone() }],
        WorkingLine::Note(text) => vec![LineView::Note { text: text.clone() }],
        WorkingLine::Table(rows) => table(rows),
        other => {
            let steps = other.steps().iter();
            steps
                .map(|step| LineView::Step { about: step.about().to_owned(), chain_typ: step.chain(Notation::Typst) })
                .collect()
        }
    }
}

/// The formula of each worked column, and then the table.
fn table(table: &WorkingTable) -> Vec<LineView> {
    let columns = table.columns(Notation::Typst);
    let formulas = columns.iter().filter_map(|column| {
        let (about, formula) = column.worked.clone()?;
        Some(LineView::Step { about, chain_typ: vec![column.symbol.clone(), formula] })
    });
    let row = |(place, number): (usize, &usize)| {
        std::iter::once(number.to_string())
            .chain(columns.iter().filter_map(|column| column.cells.get(place).cloned()))
            .collect()
    };
    let heads =
        columns.iter().map(|column| ColumnView { symbol_typ: column.symbol.clone(), unit: column.unit.clone() });
    formulas
        .chain([LineView::Table { columns: heads.collect(), rows: table.rows().iter().enumerate().map(row).collect() }])
        .collect()
}

fn answer(
    issued: &Issued,
    wording: &QuestionText,
    worded: &PartText,
    values: &Placeholders,
) -> Result<AnswerView, InputError> {
    let PartText { part, on_paper, options, .. } = worded;
    let markup = |text: &String| values.fill(text).map(|filled| isolated(&filled));
    let notice = part.overrides.void.map(|void| void.notice().to_owned());
    let solution_typ = notice.as_ref().or(part.solution.as_ref()).map(markup).transpose()?;
    let mut view =
        AnswerView { number: None, accepted: None, right: vec![], rubric: vec![], is_capped: false, solution_typ };
    match (&part.answer, &on_paper.key) {
        (Answer::Number { unit, .. }, Key::Number(key)) => {
            let tolerance = issued.tolerance_of(wording.question, part, &on_paper.key);
            let margin = tolerance.map_or(0.0, |within| within.margin(*key, unit));
            view.number = printed_key(part, &on_paper.key);
            view.accepted = Some(if margin == 0.0 {
                "exactly".to_owned()
            } else {
                format!("± {}", unit.after(&number::pretty(margin, 2)))
            });
        }
        (_, Key::Choice { right, .. }) => {
            let shown = |place: usize, note: &str| {
                let (letter, text) = options.get(place)?;
                Some(OptionView { letter: *letter, text_typ: isolated(&format!("{text}{note}")) })
            };
            view.right.extend(right.iter().filter_map(|place| shown(*place, "")));
            let accepted = part.accepted_on(&on_paper.key);
            view.right.extend(accepted.into_iter().filter_map(|place| shown(place, " (also accepted)")));
        }
        (Answer::Written { rubric }, _) => {
            for point in rubric {
                let marks = point.marks.scaled(on_paper.marks, part.marks).to_string();
                view.rubric.push(PointView { text_typ: markup(&point.point)?, marks });
            }
            view.is_capped = rubric.iter().map(|point| point.marks).sum::<flyball_exam::Marks>() > part.marks;
        }
        _ => {}
    }
    Ok(view)
}
