//! The class report: what the marks show, for the instructor.

use flyball_exam::issued::{Issued, Picture};
use flyball_figures::charts;
use flyball_grader::results::report::Summary;
use flyball_grader::results::statistics::{PartStatistics, Statistics};
use flyball_solver::{InputError, number};
use serde::Serialize;
use typst_layout::PagedDocument;

use super::feedback::in_words;
use super::{ExamView, template};
use crate::render::figure;

/// Enough to look into by hand.
const MOST_LOOKALIKES: usize = 100;
const MOST_PLACES_OF_A_SLIP: usize = 5;

/// What the PDF and the page both show. Each table is given as its rows of cells.
#[derive(Serialize)]
struct Contents {
    marked: String,
    absent: String,
    awaiting: Option<String>,
    figures: Vec<[String; 2]>,
    parts: Vec<OfPart<[String; 7]>>,
    slips: Vec<[String; 3]>,
    agreements: Vec<OfPart<[String; 4]>>,
    lookalikes: Vec<[String; 4]>,
    unlisted: Option<String>,
}

/// A row, with the places by which a page links to its part.
#[derive(Serialize)]
struct OfPart<Cells> {
    cells: Cells,
    question: Option<usize>,
    place: usize,
    is_flagged: bool,
}

#[derive(Serialize)]
struct PrintView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    #[serde(flatten)]
    contents: Contents,
    totals_typ: String,
    parts_typ: String,
}

#[derive(Serialize)]
struct WebView {
    #[serde(flatten)]
    contents: Contents,
    totals_html: Option<String>,
    parts_html: Option<String>,
}

pub(crate) fn class_report(issued: &Issued, summary: &Summary) -> Result<PagedDocument, InputError> {
    let view = PrintView {
        exam: ExamView::of(issued),
        contents: contents(issued, summary),
        totals_typ: figure::for_print_or_none(plot_of_totals(&summary.statistics).as_ref()),
        parts_typ: figure::for_print_or_none(plot_of_parts(&summary.statistics).as_ref()),
    };
    template::built_in("class-report.typ", &view)
}

/// The tables and plots of `class-report.pdf`, for a page's template. Only the fields that end in `html` are safe to
/// put in a page as they are.
#[doc(hidden)]
pub fn web_report(issued: &Issued, summary: &Summary) -> impl Serialize + use<> {
    WebView {
        contents: contents(issued, summary),
        totals_html: plot_of_totals(&summary.statistics).as_ref().map(figure::for_web),
        parts_html: plot_of_parts(&summary.statistics).as_ref().map(figure::for_web),
    }
}

fn contents(issued: &Issued, summary: &Summary) -> Contents {
    let Statistics { spread, parts, lookalikes, .. } = &summary.statistics;
    let figures = spread.iter().flat_map(|spread| spread.figures());
    let listed = lookalikes.iter().take(MOST_LOOKALIKES).map(|script| {
        let share = format!("{} of {}", script.parts.len(), script.wrong);
        [script.student.clone(), script.paper.clone(), share, script.parts.join(", ")]
    });
    let if_any = |count: usize| (count > 0).then(|| count.to_string());
    Contents {
        marked: summary.marked.to_string(),
        absent: summary.absent.to_string(),
        awaiting: if_any(summary.awaiting_review),
        figures: figures
            .map(|(name, value)| [name.to_owned(), signed(number::to_places(value, 1).trim_end_matches(".0"))])
            .collect(),
        parts: parts.iter().map(|own| row(issued, own, part(own))).collect(),
        slips: slips(&summary.statistics),
        agreements: parts.iter().filter_map(|own| Some(row(issued, own, agreement(own)?))).collect(),
        lookalikes: listed.collect(),
        unlisted: if_any(lookalikes.len().saturating_sub(MOST_LOOKALIKES)),
    }
}

fn row<Cells>(issued: &Issued, part: &PartStatistics, cells: Cells) -> OfPart<Cells> {
    let question = issued.questions.iter().position(|question| question.id == part.question);
    OfPart { cells, question, place: part.place, is_flagged: part.agreement.is_some() }
}

fn plot_of_totals(statistics: &Statistics) -> Option<Picture> {
    let spread = statistics.spread.as_ref()?;
    let plot = charts::totals(spread.band_width, &spread.bands, spread.mean)?;
    Some(Picture::new(plot.svg, &plot.alt))
}

fn plot_of_parts(statistics: &Statistics) -> Option<Picture> {
    let parts = statistics.parts.iter();
    let dots = parts.filter_map(|part| Some((part.labels.first()?.as_str(), part.difficulty?, part.discrimination?)));
    let plot = charts::parts(&dots.collect::<Vec<_>>())?;
    Some(Picture::new(plot.svg, &plot.alt))
}

fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

fn part(part: &PartStatistics) -> [String; 7] {
    let places = |value: Option<f64>| value.map_or_else(|| "–".to_owned(), |value| signed(number::to_places(value, 2)));
    [
        part.labels.join(", "),
        if part.place == 0 { part.title.clone() } else { String::new() },
        part.scripts.to_string(),
        part.blank.to_string(),
        places(part.difficulty),
        places(part.discrimination),
        part.slips.first().map(|slip| format!("{} ({})", in_words(slip.name), slip.answers)).unwrap_or_default(),
    ]
}

fn slips(Statistics { slips, parts, .. }: &Statistics) -> Vec<[String; 3]> {
    let places = |name: &str| {
        let made_in =
            parts.iter().filter_map(|part| Some((part.slips.iter().find(|slip| slip.name == name)?.answers, part)));
        let mut made_in: Vec<_> = made_in.collect();
        made_in.sort_by_key(|(answers, _)| std::cmp::Reverse(*answers));
        let most = made_in.iter().take(MOST_PLACES_OF_A_SLIP);
        most.map(|(answers, part)| format!("{}\u{a0}({answers})", part.labels.join("/"))).collect::<Vec<_>>().join(", ")
    };
    slips.iter().map(|slip| [in_words(slip.name), slip.answers.to_string(), places(slip.name)]).collect()
}

fn agreement(part: &PartStatistics) -> Option<[String; 4]> {
    let on = part.agreement.as_ref()?;
    let slip = on.slip.map(|slip| format!(" ({})", slip.replace('-', " "))).unwrap_or_default();
    Some([
        part.labels.join(", "),
        part.title.clone(),
        format!("{} of {}", on.students, on.answered),
        format!("{}{slip}", on.answer),
    ])
}
