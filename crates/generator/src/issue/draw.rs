//! Drawing one student's values and order of options for a question.

use flyball_exam::Diagnostic;
use flyball_exam::instance::Instance;
use flyball_exam::issued::{Answer, Issued, Key, PaperPart, Rules, Tolerance, Variant};
use flyball_solver::{Formula, Values};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::fairness::Fairness;
use super::rejection::{Rejection, Tally};
use super::values;
use crate::bank::question::Question;
use crate::support::random;
use crate::support::watch::{Watch, Work};

const MOST_TRIES: usize = 5000;
/// How many fair draws are looked at in search of one on which no slip passes.
const MOST_COMPARED: usize = 12;

struct FairDraw {
    variant: Variant,
    passing_slips: usize,
}

impl Question {
    /// The variant for `student` in `exam`, which depends only on them, its seed and this question. Its parts have the
    /// bank's marks and no labels.
    pub(crate) fn draw(&self, exam: &Issued, student: &str) -> Result<Variant, Diagnostic> {
        let stream = |purpose: &str| random::stream(&[purpose, &exam.seed, student, self.id()]);
        let tolerance = exam.marking.tolerance.as_ref();
        let mut variant = self.draw_values(&mut stream("values"), tolerance, &mut Tally::default())?;
        self.shuffle(&mut variant, &mut stream("options"), exam.marking_rules);
        Ok(variant)
    }

    /// Of a few fair draws, the first on which fewest slips would pass.
    pub(crate) fn draw_values(
        &self,
        rng: &mut ChaCha8Rng,
        tolerance: Option<&Tolerance>,
        tally: &mut Tally,
    ) -> Result<Variant, Diagnostic> {
        let _watch = Watch::start(Work::Drawing, self.place.clone());
        let fairness = Fairness::new(&self.definition, tolerance);
        let mut fair: Vec<FairDraw> = Vec::new();
        for _ in 0..MOST_TRIES {
            match self.try_draw(rng, &fairness) {
                Ok(draw) => fair.push(draw),
                Err(rejection) => tally.reject(rejection),
            }
            if fair.len() == MOST_COMPARED || fair.last().is_some_and(|draw| draw.passing_slips == 0) {
                break;
            }
        }
        tally.fair += fair.len();
        let best = fair.into_iter().min_by_key(|draw| draw.passing_slips);
        best.map(|draw| draw.variant).ok_or_else(|| tally.no_fair_draw(self, MOST_TRIES))
    }

    /// The model's defaults for the inputs that are not given.
    fn defaults(&self) -> Values {
        let inputs = self.definition.recipe.known_model().into_iter().flat_map(|model| model.inputs);
        let left_out = inputs.filter(|input| self.given.iter().all(|(name, _)| name != input.name));
        left_out.filter_map(|input| Some((input.name.to_owned(), input.default_value()?))).collect()
    }

    fn try_draw(&self, rng: &mut ChaCha8Rng, fairness: &Fairness) -> Result<FairDraw, Rejection> {
        let mut drawn = self.defaults();
        let default_count = drawn.len();
        for (name, distribution) in &self.given {
            values::draw(name, distribution, &mut drawn, rng).ok_or_else(|| Rejection::Formula(name.clone()))?;
        }
        // Rules on the given values come first, since they are often there to keep out impossible machines.
        self.check_rules(|rule| rule.holds(&drawn, None) != Some(false))?;
        let mut variant = Variant::default();
        variant.values = drawn.split_off(default_count);
        variant.defaults = drawn;

        let instance = Instance::with_values(&self.definition, &variant.values)
            .map_err(|why| Rejection::Impossible(why.to_string().lines().next().unwrap_or("").to_owned()))?;
        self.check_rules(|rule| rule.holds(instance.problem().values(), Some(instance.solution())) == Some(true))?;
        let keys = fairness.keys(&instance)?;
        let passing_slips = fairness.passing_slips(&instance, &keys);
        let parts = self.definition.parts.iter().zip(keys);
        variant.parts = parts.map(|(part, key)| PaperPart::new("", part.marks, key)).collect();
        Ok(FairDraw { variant, passing_slips })
    }

    fn check_rules(&self, is_kept: impl Fn(&Formula) -> bool) -> Result<(), Rejection> {
        match self.require.iter().position(|(rule, _)| !is_kept(rule)) {
            Some(broken) => Err(Rejection::Rule(broken)),
            None => Ok(()),
        }
    }

    /// Shuffles the options that the author marked right and wrong. Words and senses keep their natural order.
    fn shuffle(&self, variant: &mut Variant, rng: &mut ChaCha8Rng, rules: Rules) {
        for (at, (part, on_paper)) in self.definition.parts.iter().zip(&mut variant.parts).enumerate() {
            if let (Answer::Choice { right: authors, .. }, Key::Choice { order, right }) =
                (&part.answer, &mut on_paper.key)
            {
                // Pinned options are shuffled too and then put back, so that they change no later part's order.
                order.shuffle(rng);
                if rules >= Rules::SECOND
                    && let Some((_, pinned)) = self.pinned.iter().find(|(part, _)| *part == at)
                {
                    *order = pinned.arrange(order);
                }
                *right = (0..order.len()).filter(|place| authors.contains(&order[*place])).collect();
            }
        }
    }
}
