//! One variant as HTML that needs no style sheet or script of Flyball's.
//!
//! Maths stays MathML. Moodle does not clean a question's text, and Canvas's cleaner allows every element used here.

use flyball_exam::issued::{Answer, Issued, Key, Paper, PaperQuestion, Part, Section, Share};
use flyball_exam::sampling::Sampling;
use flyball_exam::{Diagnostic, Marks, issued};
use flyball_solver::InputError;

use super::Target;
use super::bands::BandFinder;
use super::images::Images;
use super::pools::ExportedVariant;
use crate::render::question_text::in_paper;
use crate::render::web;
use crate::render::web::{WebItem, WebOption, WebPart};

/// The classes of Flyball's own pages, and what stands for each. Canvas keeps only some properties of CSS.
const STYLES: [(&str, &str); 10] = [
    (" class=\"stage\"", " style=\"margin: 1em 0 0.3em; font-weight: bold\""),
    (" class=\"remark\"", " style=\"font-style: italic\""),
    ("<div class=\"step\"><p>", "<div><p style=\"margin: 0.6em 0 0\">"),
    (" class=\"formula\"", " style=\"padding: 0.3em 0; line-height: 2; overflow-x: auto; overflow-y: hidden\""),
    (" class=\"numbers\"", " style=\"margin: 0.6em 0; overflow-x: auto\""),
    ("<table>", "<table border=\"1\" cellpadding=\"5\" style=\"border-collapse: collapse\">"),
    ("<dt>", "<dt style=\"font-weight: normal\">"),
    ("<figure class=\"diagram\"", "<figure style=\"margin: 1em 0\""),
    ("<span class=\"unseen\">no unit</span>", ""),
    (" tabindex=\"0\"", ""),
];

pub(super) struct Content<'a> {
    drawn: &'a ExportedVariant<'a>,
    definition: &'a issued::Question,
    item: WebItem,
    working: String,
    answers: Vec<String>,
    /// An exam of this variant alone.
    alone: Issued,
    images: &'a Images,
    /// Where the target finds the images.
    folder: &'static str,
}

/// The parts of a variant that make one question of the target's.
pub(super) struct LmsQuestion<'a> {
    content: &'a Content<'a>,
    /// The places of its parts.
    pub parts: &'a [usize],
    /// Such as `3b-v007`. A student's responses say nothing else of which variant they had.
    pub code: String,
}

impl<'a> Content<'a> {
    pub fn of(
        issued: &'a Issued,
        drawn: &'a ExportedVariant<'a>,
        target: Target,
        images: &'a Images,
    ) -> Result<Self, Diagnostic> {
        let missing = || in_paper(drawn.paper)(InputError::new("a question is missing", "generate the exam again"));
        let definition = issued.question(drawn.variant).ok_or_else(missing)?;
        let mut alone = exam_of_one(issued, drawn, definition);

        // The paper's own words say what a wrong choice loses, which is not so in every target.
        alone.marking.negative_marking = Share::NONE;
        let shown = web::paper(&alone, &alone.papers[0])?.sections.into_iter();
        let mut item = shown
            .flat_map(|section| section.questions)
            .flat_map(|question| question.items)
            .next()
            .ok_or_else(missing)?;
        let solution = web::solutions(&alone, &alone.papers[0]).pop().ok_or_else(missing)?;
        alone.marking.negative_marking = issued.marking.negative_marking;

        let folder = if target == Target::Moodle { "@@PLUGINFILE@@" } else { "%24IMS-CC-FILEBASE%24/images" };
        let link = |html: &str| images.link(html, folder).map_err(in_paper(drawn.paper));
        item.figure_html = item.figure_html.as_deref().map(link).transpose()?;
        let working = link(&solution.working_html)?;
        Ok(Self { drawn, definition, item, working, answers: solution.answers_html, alone, images, folder })
    }

    pub fn question(&'a self, parts: &'a [usize]) -> LmsQuestion<'a> {
        LmsQuestion { content: self, parts, code: format!("{}-v{:03}", self.drawn.label(parts), self.drawn.number) }
    }
}

impl LmsQuestion<'_> {
    pub fn name(&self) -> String {
        super::name(&format!("Q{} {}", self.code, self.content.definition.title))
    }

    pub fn marks(&self) -> Marks {
        self.parts.iter().map(|&part| self.shown(part).marks).sum()
    }

    pub fn shown(&self, part: usize) -> &WebPart {
        &self.content.item.parts[part]
    }

    pub fn part(&self, part: usize) -> (&Part, &Key) {
        (&self.content.definition.parts[part], &self.content.drawn.variant.parts[part].key)
    }

    /// The places of the options that an amendment accepts as well as the key.
    pub fn accepted(&self, part: usize) -> Vec<usize> {
        let (asked, key) = self.part(part);
        asked.accepted_on(key)
    }

    pub fn keeps_order(&self, part: usize) -> bool {
        keeps_order(self.content.definition, part)
    }

    /// The options of a choice. Those that keep their order keep their letters too, for `Both A and B`.
    pub fn options(&self, part: usize) -> Vec<String> {
        let shown = |WebOption { letter, html, .. }: &WebOption| {
            if self.keeps_order(part) { format!("<b>{letter}</b> {html}") } else { html.clone() }
        };
        self.shown(part).options.iter().map(shown).collect()
    }

    pub fn bands(&self) -> BandFinder<'_> {
        BandFinder::new(&self.content.alone)
    }

    pub fn is_written(&self) -> bool {
        self.parts.iter().all(|&part| matches!(self.part(part).0.answer, Answer::Written { .. }))
    }

    /// The problem, with what `answer` gives under each part that is asked. Earlier parts that are asked elsewhere or
    /// were voided stand there too, since "its direction" means nothing without them.
    pub fn text(&self, mut answer: impl FnMut(usize) -> String) -> String {
        let item = &self.content.item;
        let mut html = portable(&item.text_html);
        html.extend(item.figure_html.iter().map(|figure| format!("<p>{}</p>", portable(figure))));
        let last = self.parts.last().copied().unwrap_or_default();
        for (place, WebPart { label, ask_html, marks, .. }) in item.parts.iter().enumerate().take(last + 1) {
            let label = if item.parts.len() > 1 { format!("<b>{label}</b> ") } else { String::new() };
            let ask = portable(ask_html);
            html += &if self.parts.contains(&place) {
                let marks = format!("[{marks}\u{a0}mark{}]", if *marks == Marks::whole(1) { "" } else { "s" });
                format!("<div style=\"margin: 1em 0 0.4em\">{label}{ask} {marks}</div>{}", answer(place))
            } else {
                format!("<div style=\"margin: 0.4em 0; color: #595959\"><i>Not asked here:</i> {label}{ask}</div>")
            };
        }
        html + &format!("<p style=\"margin-top: 1em\"><small>Variant {}</small></p>", self.code)
    }

    /// The key or rubric of each part.
    pub fn answers(&self) -> String {
        portable(&self.answers_as_set())
    }

    /// The same, as it is in Flyball's own pages.
    pub fn answers_as_set(&self) -> String {
        let answer = |&part: &usize| {
            let WebPart { label, options, .. } = self.shown(part);
            // The target shuffles the options, so the paper's letters would mislead.
            let unlettered = |html: String, letter: char| html.replace(&format!("<div><b>{letter}</b> "), "<div>");
            let key = options.iter().map(|option| option.letter).fold(self.content.answers[part].clone(), unlettered);
            format!("<p class=\"stage\">Answer to {label}</p>{key}")
        };
        self.parts.iter().map(answer).collect()
    }

    /// The working that leads to its own parts, as it would be in Flyball's own pages.
    pub fn own_working(&self) -> String {
        let Content { alone, working, images, folder, .. } = self.content;
        if self.is_written() {
            return String::new();
        }
        let mut alone = alone.clone();
        alone.questions[0].parts = self.parts.iter().map(|&part| self.part(part).0.clone()).collect();
        let on_paper = &self.content.drawn.variant.parts;
        alone.papers[0].questions[0].variants[0].parts =
            self.parts.iter().map(|&part| on_paper[part].clone()).collect();
        let own = web::solutions(&alone, &alone.papers[0]).pop().filter(|solution| solution.is_whole);
        own.and_then(|solution| images.link(&solution.working_html, folder).ok()).unwrap_or_else(|| working.clone())
    }

    /// The worked solution.
    pub fn solution(&self) -> String {
        portable(if self.is_written() { "" } else { &self.content.working }) + &self.answers()
    }
}

/// An exam of this variant alone, marked as `issued` is.
fn exam_of_one(issued: &Issued, drawn: &ExportedVariant, definition: &issued::Question) -> Issued {
    let mut alone = Issued::default();
    let mut paper = Paper::default();
    let mut question = PaperQuestion::default();
    question.variants = vec![drawn.variant.clone()];
    question.variants[0].question = 0;
    paper.id = drawn.paper.id.clone();
    paper.questions = vec![question];
    alone.sections = vec![Section::default()];
    alone.questions = vec![definition.clone()];
    alone.papers = vec![paper];
    alone.marking = issued.marking.clone();
    alone.marking_rules = issued.marking_rules;
    alone
}

/// Whether the choice at `part` has an option, such as `None of the above`, that must not be shuffled.
pub(super) fn keeps_order(question: &issued::Question, part: usize) -> bool {
    Sampling::of(question).is_some_and(|sampling| sampling.pinned_in(part).is_some())
}

/// `html` from Flyball's own pages, made to look much the same in another's.
pub(super) fn portable(html: &str) -> String {
    let mut html = STYLES.iter().fold(html.to_owned(), |html, (class, style)| html.replace(class, style));
    // Canvas takes the width from a space, and would run a number into its unit.
    while let Some((start, end)) = html.find("<mspace").zip(html.find("</mspace>")).filter(|(start, end)| start < end) {
        html.replace_range(start..end + "</mspace>".len(), "<mtext>\u{2009}</mtext>");
    }
    // Braces and the like would be read as Moodle's gaps. Older databases refuse a character of four bytes,
    // such as an italic letter of maths.
    let mut safe = String::with_capacity(html.len());
    for c in html.chars() {
        match c {
            '{' | '}' | '~' | '\\' | '\u{10000}'.. => safe += &format!("&#{};", u32::from(c)),
            _ => safe.push(c),
        }
    }
    safe
}
