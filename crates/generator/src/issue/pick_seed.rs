//! Issuing an exam with the questions that its preview showed, though the seed of its values is a secret.

use flyball_exam::issued::Issued;

use crate::blueprint::Exam;

/// The end of a seed whose picks are those of a preview. It is part of the seed so that the seed alone still gives the
/// same exam again.
const AS_PREVIEWED: &str = "+preview";

impl Exam {
    /// The seed of a preview for which none is given.
    pub const PREVIEW_SEED: &str = "preview";

    /// A seed that draws its values from `seed`, but makes the class's picks as [`Self::PREVIEW_SEED`] does.
    pub fn with_previewed_picks(&self, seed: &str) -> String {
        if self.picks_as_previewed(seed) { seed.to_owned() } else { format!("{seed}{AS_PREVIEWED}") }
    }

    /// Whether another seed may give the class other questions.
    pub fn picks_depend_on_seed(&self) -> bool {
        self.has_class_picks() && self.pick_seed.is_none()
    }

    /// Whether `seed` is sure to make the class's picks as [`Self::PREVIEW_SEED`] does.
    fn picks_as_previewed(&self, seed: &str) -> bool {
        !self.has_class_picks() || self.pick_seed(seed) == self.pick_seed(Self::PREVIEW_SEED)
    }

    /// The number and the title of each question that was picked for the whole class when `issued` came from this exam.
    pub fn class_picks<'a>(&self, issued: &'a Issued) -> Vec<(usize, &'a str)> {
        let picked = self.slots().zip(&issued.slots).filter(|(own, _)| own.is_class_pick());
        let title = |places: &[usize]| Some(issued.questions.get(*places.first()?)?.title.as_str());
        picked.filter_map(|(_, slot)| Some((slot.number, title(&slot.questions)?))).collect()
    }

    /// Whether students may get different questions.
    pub fn picks_for_each_student(&self) -> bool {
        self.slots().any(|slot| slot.each_student && slot.candidates.len() > 1)
    }

    fn has_class_picks(&self) -> bool {
        self.slots().any(|slot| slot.is_class_pick())
    }

    /// What the class's picks are made from when the exam is issued with `seed`.
    pub(super) fn pick_seed<'a>(&'a self, seed: &'a str) -> &'a str {
        let of_seed = if seed.ends_with(AS_PREVIEWED) { Self::PREVIEW_SEED } else { seed };
        self.pick_seed.as_deref().unwrap_or(of_seed)
    }
}
