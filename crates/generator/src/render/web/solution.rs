//! The worked solution as HTML: what the printed one says, in a form that wraps to a phone's width.

use flyball_exam::issued::{Issued, Paper, Variant};
use serde::Serialize;

use crate::render::figure;
use crate::render::question_text::QuestionText;
use crate::render::worked_solution::{AnswerView, ColumnView, LineView, WorkedSolution};
use crate::support::watch::Watch;
use crate::typeset::safe_html::escaped;
use crate::typeset::{self, mathml};

/// Stands for a text that only print can show.
const LEFT_OUT: &str = "<em class=\"aside\">This cannot be shown online. Ask for your printed solution.</em>";

/// The solution of one [`WebItem`](super::WebItem). It gives away the keys. Its `html` is safe to put in a page.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebSolution {
    /// The item's label.
    pub label: String,
    /// What is given, the steps, and their tables and diagrams; empty where nothing is worked out.
    pub working_html: String,
    /// For each part, its key or rubric, and the author's explanation.
    pub answers_html: Vec<String>,
    /// Whether nothing had to be replaced by a note that it cannot be shown.
    pub is_whole: bool,
}

/// The solution of each item of `paper`, in order. Like [`paper`](super::paper), it is for a thread that may block.
pub fn solutions(issued: &Issued, paper: &Paper) -> Vec<WebSolution> {
    paper.variants().map(|variant| solution(issued, variant)).collect()
}

pub(crate) fn solution(issued: &Issued, variant: &Variant) -> WebSolution {
    let label = variant.label().to_owned();
    let Ok(worked) = QuestionText::of(issued, variant).and_then(|wording| WorkedSolution::of(issued, &wording)) else {
        let answers_html = variant.parts.iter().map(|_| LEFT_OUT.to_owned()).collect();
        return WebSolution { label, working_html: String::new(), answers_html, is_whole: false };
    };
    let _watch = issued.question(variant).map(Watch::question_text);
    // Typst is quickest with all the texts at once, so a first pass only gathers them.
    let mut texts = Vec::new();
    Writer(&mut |text| {
        texts.push(text.to_owned());
        String::new()
    })
    .all(&worked);
    let set: Vec<Option<String>> = match typeset::html(texts.iter().map(String::as_str)) {
        Ok(all) => all.into_iter().map(Some).collect(),
        Err(_) => texts.iter().map(|text| typeset::html([text.as_str()].into_iter()).ok()?.pop()).collect(),
    };
    let is_whole = set.iter().all(Option::is_some);
    let mut set = set.into_iter();
    let (working_html, answers_html) =
        Writer(&mut |_| set.next().flatten().unwrap_or_else(|| LEFT_OUT.to_owned())).all(&worked);
    WebSolution { label, working_html, answers_html, is_whole }
}

/// Writes HTML with the help of a function that turns Typst markup into it.
struct Writer<'a>(&'a mut dyn FnMut(&str) -> String);

impl Writer<'_> {
    fn all(&mut self, worked: &WorkedSolution) -> (String, Vec<String>) {
        (self.working(worked), worked.answers.iter().map(|answer| self.answer(answer)).collect())
    }

    fn working(&mut self, worked: &WorkedSolution) -> String {
        let mut html = String::new();
        let Some(first) = worked.lines.first() else { return html };
        if !worked.given.is_empty() {
            html += &format!("{}<dl class=\"given\">", heading("Given"));
            for given in &worked.given {
                let value = self.formula(&given.maths_typ);
                html += &format!("<div><dt>{}</dt><dd>{value}</dd></div>", escaped(&given.label));
            }
            html += "</dl>";
        }
        if !matches!(first, LineView::Heading { .. }) {
            html += &heading("Working");
        }
        html.extend(worked.lines.iter().map(|line| self.line(line)));
        for diagram in &worked.diagrams {
            html += &format!("<figure class=\"diagram\" tabindex=\"0\">{}</figure>", figure::for_web(diagram));
        }
        html
    }

    fn line(&mut self, line: &LineView) -> String {
        match line {
            LineView::Heading { text } => heading(text),
            LineView::Note { text } => format!("<p class=\"remark\">{}</p>", with_symbols(text)),
            LineView::Step { about, chain_typ } => {
                let chain = self.formula(&chain_typ.join(" = "));
                format!("<div class=\"step\"><p>{}</p>{chain}</div>", with_symbols(about))
            }
            LineView::Table { columns, rows } => self.table(columns, rows),
        }
    }

    fn formula(&mut self, maths: &str) -> String {
        let pieces = mathml::pieces(&self.0(&format!("$ {maths} $")));
        // A piece that is too wide for a phone scrolls, and a keyboard must be able to reach whatever scrolls.
        let scrolls = pieces.iter().any(|piece| mathml::may_be_wide(piece));
        format!("<div class=\"formula\"{}>{}</div>", if scrolls { " tabindex=\"0\"" } else { "" }, pieces.concat())
    }

    fn table(&mut self, columns: &[ColumnView], rows: &[Vec<String>]) -> String {
        let mut head = |symbol: &str, unit: &str| {
            // A reader that passes over MathML would otherwise find the heading empty.
            let unit = if unit.is_empty() { "<span class=\"unseen\">no unit</span>".to_owned() } else { escaped(unit) };
            format!("<th scope=\"col\">{}<br>{unit}</th>", self.0(&format!("${symbol}$")))
        };
        let mut heads = head("i", "");
        heads.extend(columns.iter().map(|column| head(&column.symbol_typ, &column.unit)));
        let cells =
            |row: &Vec<String>| row.iter().map(|cell| format!("<td>{}</td>", escaped(cell))).collect::<String>();
        let body = rows.iter().map(|row| ["<tr>", &cells(row), "</tr>"].concat()).collect::<String>();
        format!(
            "<div class=\"numbers\" tabindex=\"0\"><table><thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table></div>"
        )
    }

    fn answer(&mut self, answer: &AnswerView) -> String {
        let mut html = String::new();
        if let (Some(number), Some(accepted)) = (&answer.number, &answer.accepted) {
            html += &format!("<p><b>{}</b> <span class=\"aside\">{}</span></p>", escaped(number), escaped(accepted));
        }
        for option in &answer.right {
            html += &format!("<div><b>{}</b> {}</div>", option.letter, self.0(&option.text_typ));
        }
        if !answer.rubric.is_empty() {
            html += if answer.is_capped { "<p>Any of these points, up to the part's marks:</p><ul>" } else { "<ul>" };
            for point in &answer.rubric {
                html += &format!("<li>{} <span class=\"marks\">({})</span></li>", self.0(&point.text_typ), point.marks);
            }
            html += "</ul>";
        }
        html.extend(answer.solution_typ.iter().map(|text| format!("<div class=\"why\">{}</div>", self.0(text))));
        html
    }
}

/// Not an `h` element, since only the page knows how deep its headings run.
fn heading(text: &str) -> String {
    format!("<p class=\"stage\">{}</p>", with_symbols(text))
}

/// The words of a working write a symbol as `ω_n`.
fn with_symbols(text: &str) -> String {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let set = |run: &str| {
        let word = run.trim_end_matches(|c| !is_in_word(c));
        match word.split_once('_').filter(|(base, lowered)| base.chars().count() == 1 && !lowered.is_empty()) {
            Some((base, lowered)) => format!("<i>{base}</i><sub>{lowered}</sub>{}", escaped(&run[word.len()..])),
            None => escaped(run),
        }
    };
    text.split_inclusive(|c| !is_in_word(c)).map(set).collect()
}
