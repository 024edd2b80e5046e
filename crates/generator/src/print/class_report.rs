//! The class report: what the marks show, for the instructor.

use flyball_figures::{Figure, class};
use flyball_grader::issued::{Issued, Picture};
use flyball_grader::report::Summary;
use flyball_grader::statistics::{PartStatistics, Statistics};
use flyball_solver::Fault;
use serde::Serialize;
use typst_layout::PagedDocument;

use super::feedback::in_words;
use super::{ExamView, figure, template};

/// Enough to look into by hand.
const MOST_LOOKALIKES: usize = 100;
const MOST_PLACES_OF_A_SLIP: usize = 5;

/// Each table is given as its rows of cells.
#[derive(Serialize)]
struct ReportView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    marked: String,
    absent: String,
    awaiting: Option<String>,
    figures: Vec<[String; 2]>,
    totals_typ: String,
    parts_typ: String,
    parts: Vec<[String; 7]>,
    slips: Vec<[String; 3]>,
    agreements: Vec<[String; 4]>,
    lookalikes: Vec<[String; 4]>,
    unlisted: Option<String>,
}

pub(crate) fn class_report(issued: &Issued, summary: &Summary) -> Result<PagedDocument, Fault> {
    let Statistics { spread, parts, lookalikes, .. } = &summary.statistics;
    let dots =
        parts.iter().filter_map(|part| Some((part.labels.first()?.as_str(), part.difficulty?, part.discrimination?)));
    let figures = spread.iter().flat_map(|spread| spread.figures());
    let listed = lookalikes.iter().take(MOST_LOOKALIKES).map(|script| {
        let share = format!("{} of {}", script.parts.len(), script.wrong);
        [script.student.clone(), script.paper.clone(), share, script.parts.join(", ")]
    });
    let if_any = |count: usize| (count > 0).then(|| count.to_string());
    let view = ReportView {
        exam: ExamView::of(issued),
        marked: summary.marked.to_string(),
        absent: summary.absent.to_string(),
        awaiting: if_any(summary.awaiting_review),
        figures: figures.map(|(name, value)| [name.to_owned(), signed((value * 10.0).round() / 10.0 + 0.0)]).collect(),
        totals_typ: plot(
            spread.as_ref().and_then(|spread| class::totals(spread.band_width, &spread.bands, spread.mean)),
        ),
        parts_typ: plot(class::parts(&dots.collect::<Vec<_>>())),
        parts: parts.iter().map(part).collect(),
        slips: slips(&summary.statistics),
        agreements: parts.iter().filter_map(agreement).collect(),
        lookalikes: listed.collect(),
        unlisted: if_any(lookalikes.len().saturating_sub(MOST_LOOKALIKES)),
    };
    template::ours("class-report.typ", &view)
}

fn plot(plot: Option<Figure>) -> String {
    plot.map_or_else(|| "none".to_owned(), |plot| figure(&Picture::new(plot.svg, &plot.alt)))
}

fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

fn part(part: &PartStatistics) -> [String; 7] {
    let places = |value: Option<f64>| value.map_or_else(|| "–".to_owned(), |value| signed(format!("{value:.2}")));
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
