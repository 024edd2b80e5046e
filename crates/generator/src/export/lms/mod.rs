//! An issued exam's questions as a file that a learning management system imports.
//!
//! Such a system draws one question at random from each pool. A [`Plan`] sorts the papers' variants into pools, says
//! what is lost on the way, and writes the file.

mod bands;
mod canvas_number;
mod cloze;
mod content;
mod feedback;
mod images;
mod losses;
mod moodle;
mod one_line;
mod package;
mod pools;
mod qti;

use content::Content;
use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Marks, issued};
use images::Images;
use pools::ExportedSlot;
use rayon::prelude::*;

/// The system that is to import the file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// Moodle XML, for a question bank.
    Moodle,
    /// A QTI 1.2 package, for a quiz in Canvas.
    Canvas,
}

impl Target {
    /// The system's name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Moodle => "Moodle",
            Self::Canvas => "Canvas",
        }
    }

    /// How the file's name should end, without the dot.
    pub fn ending(self) -> &'static str {
        match self {
            Self::Moodle => "xml",
            Self::Canvas => "zip",
        }
    }

    /// What to do with the file, in words that lead up to the list of [`Plan::pools`].
    pub fn how_to_import(self) -> &'static str {
        match self {
            Self::Moodle => {
                "Import it into the question bank as Moodle XML, with \"Get category from file\" on. Then add one \
                 random question from each of these categories to a quiz, and set its maximum mark:"
            }
            Self::Canvas => {
                "Import it under Settings, Import Course Content, as a QTI .zip file. It makes a quiz that draws one \
                 question from each of these groups:"
            }
        }
    }
}

/// Questions of which each student is to get one: a category in Moodle, a group in Canvas.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pool {
    /// Plain text.
    pub name: String,
    /// What each of its questions is worth.
    pub marks: Marks,
    /// How many questions it has.
    pub variants: usize,
}

/// What an export is to hold.
pub struct Plan<'a> {
    issued: &'a Issued,
    target: Target,
    places: Vec<ExportedSlot<'a>>,
}

impl<'a> Plan<'a> {
    /// Takes at most `most` different variants of each question, from the first papers.
    pub fn new(issued: &'a Issued, target: Target, most: usize) -> Result<Self, Diagnostic> {
        let places = pools::sort_into_pools(issued, target, most.max(1))?;
        if places.iter().all(|place| place.marks.is_empty()) {
            let hint = "name an exam that has a part which is not voided";
            return Err(Diagnostic::new(issued::FILE_NAME, None, "it has nothing to ask", hint));
        }
        Ok(Self { issued, target, places })
    }

    /// The pools, in the paper's order.
    pub fn pools(&self) -> Vec<Pool> {
        self.places.iter().flat_map(ExportedSlot::pools).collect()
    }

    /// What the target cannot keep of this exam, each as a sentence or two.
    pub fn losses(&self) -> Vec<String> {
        losses::of(self)
    }

    /// How many variants are to be typeset.
    pub fn variants(&self) -> usize {
        self.places.iter().map(|place| place.drawn.len()).sum()
    }

    /// The file, which is always the same for the same plan. `progress` is called as each variant is finished.
    pub fn write(&self, progress: &(dyn Fn() + Sync)) -> Result<Vec<u8>, Diagnostic> {
        let images = Images::default();
        let mut pools = Vec::new();
        for place in &self.places {
            let questions = place.drawn.par_iter().map(|drawn| {
                let content = Content::of(self.issued, drawn, self.target, &images)?;
                let question = |parts: &Vec<usize>| {
                    let question = content.question(parts);
                    match self.target {
                        Target::Moodle => moodle::question(&question, &images),
                        Target::Canvas => qti::item(&question, &package::ident(self.issued)),
                    }
                };
                let questions: Vec<String> = drawn.questions.iter().map(question).collect();
                progress();
                Ok(questions)
            });
            let mut questions =
                questions.collect::<Vec<Result<_, Diagnostic>>>().into_iter().collect::<Result<Vec<_>, _>>()?;
            for (at, pool) in place.pools().enumerate() {
                let own = questions.iter_mut().filter_map(|of_variant| of_variant.get_mut(at)).map(std::mem::take);
                pools.push((pool, own.collect::<String>()));
            }
        }
        match self.target {
            Target::Moodle => Ok(moodle::file(self.issued, &pools).into_bytes()),
            Target::Canvas => package::zip(self.issued, &pools, &images)
                .map_err(|cause| Diagnostic::new("the QTI package", None, cause.to_string(), "export fewer variants")),
        }
    }
}

/// `text` without the control characters that XML has no way to write.
fn writable(text: &str) -> String {
    let is_allowed = |c: &char| {
        (!c.is_control() || c.is_ascii_whitespace() && *c != '\u{c}') && !matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    text.chars().filter(is_allowed).collect()
}

/// `text` as it may stand in an XML element or attribute.
fn xml(text: &str) -> String {
    quick_xml::escape::escape(writable(text)).into_owned()
}

/// Plain `text` on one line, short enough that both systems can keep it as a name with a little added.
fn name(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(180).collect()
}
