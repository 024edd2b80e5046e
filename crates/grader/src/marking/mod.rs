//! Marking one script. Answer sheets and online sittings both come through a [`Marker`].

mod marked;
mod method;
mod part;
mod score;
mod script;
mod sections;
mod variant;

use flyball_exam::Marks;
// Released here, and part of what a program that marks needs.
pub use flyball_exam::instance::{other_values, values};
use flyball_exam::issued::{Issued, Paper};
pub use marked::{MarkedPart, MarkedScript, Verdict};
pub use script::{Answers, Given, ON_PAPER, Pending, Script};
use variant::VariantMarker;

/// Raise this with every change to how answers are read or judged, so that marks which were kept are worked out again.
const REVISION: u32 = 2;

/// Marks the `answers` to one paper of an exam. For many scripts, or with the instructor's marks, use a [`Marker`].
pub fn mark(issued: &Issued, paper: &Paper, answers: &Answers) -> MarkedScript {
    Marker::new(issued, paper).mark(answers, &Given::new())
}

/// A text that changes whenever the same answers to `issued` could be marked differently. It is the key for marks that
/// are kept. A late student's paper changes nobody's.
#[doc(hidden)]
pub fn version(issued: &Issued) -> String {
    let rules = issued.marking_rules.number();
    let amendments = issued.corrections().count();
    format!("{}/{REVISION}/{rules}/{amendments}", env!("CARGO_PKG_VERSION"))
}

/// Marks the scripts of one paper. It keeps what it has solved, and threads may share it.
pub struct Marker<'a> {
    issued: &'a Issued,
    paper: &'a Paper,
    variants: Vec<VariantMarker<'a>>,
    out_of: Marks,
}

impl<'a> Marker<'a> {
    /// Nothing is solved until an answer needs it.
    pub fn new(issued: &'a Issued, paper: &'a Paper) -> Self {
        let variants = paper.variants().filter_map(|variant| VariantMarker::new(issued, variant)).collect();
        Self { issued, paper, variants, out_of: issued.out_of(paper) }
    }

    /// Marks one script. Marks that the instructor has `given` settle their parts, up to what each is worth.
    pub fn mark(&self, answers: &Answers, given: &Given) -> MarkedScript {
        let mut parts = Vec::with_capacity(self.paper.parts().count());
        self.variants.iter().for_each(|variant| variant.mark(answers, &mut parts));
        for part in &mut parts {
            if let Some(marks) = given.get(&part.label).filter(|_| !part.is_void) {
                part.settle(*marks);
            }
        }
        let total = sections::count(self.issued, self.paper, &mut parts);
        MarkedScript { parts, total: total.marks, out_of: self.out_of, provisional: total.is_provisional }
    }

    /// The same for a whole `script`, whose total is provisional too while anything about it is pending.
    pub fn mark_script(&self, script: &Script) -> MarkedScript {
        self.mark_given(script, &script.given, false)
    }

    /// The same with `given` in place of the script's own marks. With `settle`, all that can be settled is.
    pub(crate) fn mark_given(&self, script: &Script, given: &Given, settle: bool) -> MarkedScript {
        let mut marked = self.mark(&script.answers, given);
        if settle && marked.parts.iter().any(MarkedPart::awaits_instructor) {
            let mut all = given.clone();
            all.extend(zeros_for_waiting(marked));
            marked = self.mark(&script.answers, &all);
        }
        marked.provisional |= script.still_pending(given, settle).is_some();
        marked
    }

    /// The marks to add to those `given`, so that no answer waits any longer: none for each that does.
    pub fn settlement(&self, answers: &Answers, given: &Given) -> Given {
        zeros_for_waiting(self.mark(answers, given))
    }
}

fn zeros_for_waiting(marked: MarkedScript) -> Given {
    let waiting = marked.parts.into_iter().filter(MarkedPart::awaits_instructor);
    waiting.map(|part| (part.label, Marks::ZERO)).collect()
}
