//! A question solved under one set of assumptions, once for all the scripts of a paper.

use std::sync::OnceLock;

use flyball_exam::instance::Instance;
use flyball_exam::issued::{Question, Variant};
use flyball_solver::{Solution, Values};

use crate::marking::part::{Expected, PartKey, Slipped};

pub struct SolvedVariant<'a> {
    /// The values that differ from the paper's own.
    pub assumed: Values,
    pub instance: Instance<'a>,
    /// What each part should be; `None` where the working has no say.
    pub expected: Vec<Option<Expected>>,
    slips: OnceLock<Vec<Slipped>>,
}

impl<'a> SolvedVariant<'a> {
    /// With the paper's own values; `None` if the question can no longer be solved.
    pub fn own(question: &'a Question, variant: &Variant, keys: &[PartKey]) -> Option<Self> {
        let instance = Instance::of(question, variant).ok()?;
        // Where the working does not lead to the stored key, the key stands and the working has no say.
        let confirmed = |key: &PartKey| {
            let worked = key.expected_from(instance.solution())?;
            key.agree(&worked, &key.expected).then(|| key.expected.clone())
        };
        let expected = keys.iter().map(confirmed).collect();
        Some(Self { assumed: Values::new(), instance, expected, slips: OnceLock::new() })
    }

    /// The same question with the `assumed` values; `None` if they change no key, or make it impossible.
    pub fn other(&self, question: &'a Question, variant: &Variant, keys: &[PartKey], assumed: Values) -> Option<Self> {
        let instance = Instance::assuming(question, variant, &assumed).ok()?;
        let under_assumption = |(key, own): (&PartKey, &Option<Expected>)| {
            let own = own.as_ref()?;
            let worked = key.expected_from(self.instance.solution())?;
            let changed = key.expected_from(instance.solution()).filter(|other| *other != worked);
            Some(changed.unwrap_or_else(|| own.clone()))
        };
        let expected: Vec<_> = keys.iter().zip(&self.expected).map(under_assumption).collect();
        (expected != self.expected).then(|| Self { assumed, instance, expected, slips: OnceLock::new() })
    }

    /// Whether the working has a say in the part at `place`.
    pub fn leads_to(&self, place: usize) -> bool {
        self.expected.get(place).is_some_and(Option::is_some)
    }

    /// Every slip in the working that changes some answer.
    pub fn slips(&self, keys: &[PartKey]) -> &[Slipped] {
        self.slips.get_or_init(|| {
            let slips = self.instance.slips();
            let mut that_matter = Vec::new();
            for (slip, solution) in slips.iter().zip(self.instance.problem().solve_each(&slips)) {
                let answers = self.changed_answers(keys, &solution);
                if answers.iter().any(Option::is_some) {
                    that_matter.push(Slipped { slip: slip.clone(), answers });
                }
            }
            that_matter
        })
    }

    /// What `solution` gives for each part, where that would not earn the marks.
    fn changed_answers(&self, keys: &[PartKey], solution: &Solution) -> Vec<Option<Expected>> {
        let changed = |(key, expected): (&PartKey, &Option<Expected>)| {
            let expected = expected.as_ref()?;
            key.expected_from(solution).filter(|answer| !key.agree(answer, expected))
        };
        keys.iter().zip(&self.expected).map(changed).collect()
    }
}
