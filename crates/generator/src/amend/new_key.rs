//! Giving a part another key: a step, a formula or some of its options.

use flyball_exam::issued::{Answer, Question};
use flyball_exam::sampling::Sampling;
use flyball_solver::{AuthorStep, Formula, InputError, Scope, Unit, ValueKind};

/// The start of the name of a step that holds a key which the instructor typed. Issued exams keep it.
const KEY_STEP: &str = "mended_key_";

pub(super) fn is_key_step(step: &AuthorStep) -> bool {
    step.name.starts_with(KEY_STEP)
}

/// The names that a new key may use.
pub(super) struct KeyScope {
    /// The question's steps.
    steps: Scope,
    /// These together with its values.
    pub all: Scope,
}

impl KeyScope {
    pub fn of(question: &Question, defaults: Scope) -> Self {
        let mut steps = question.recipe.known_model().map(Scope::steps_of).unwrap_or_default();
        for step in question.recipe.steps.iter().filter(|step| !is_key_step(step)) {
            let unit = step.unit.clone();
            steps.insert(&step.name, if step.direction { ValueKind::Direction(unit) } else { ValueKind::Number(unit) });
        }
        let mut all = defaults;
        for (name, distribution) in &Sampling::of(question).unwrap_or_default().given {
            all.insert(name, distribution.kind());
        }
        for (name, kind) in steps.iter() {
            all.insert(name, kind.clone());
        }
        Self { steps, all }
    }

    fn is_formula(&self, text: &str) -> bool {
        text.parse::<Formula>().is_ok_and(|formula| formula.names().iter().all(|name| self.all.find("", name).is_ok()))
    }

    fn unit_of_step(&self, name: &str) -> Option<Unit> {
        self.steps.find("step", name).ok()?.unit().cloned()
    }
}

/// Makes `value` the key of the part at `place`, and gives back any warning. `right` is what `value` comes to if it is
/// taken as options.
pub(super) fn set(
    question: &mut Question,
    place: usize,
    value: &str,
    right: Result<Vec<usize>, InputError>,
    defaults: Scope,
) -> Result<Option<InputError>, InputError> {
    let old = question.parts[place].answer.clone();
    let scope = KeyScope::of(question, defaults);
    let key_name = format!("{KEY_STEP}{}", place + 1);
    let mut key_step = None;
    let mut step_giving_it = |unit: &Unit, direction: bool| -> Result<String, InputError> {
        let formula: Formula = value.parse()?;
        formula.check_number(&scope.all, unit)?;
        // A step that is named outright keeps its place in the working, and so its follow-through. A plain
        // number becomes an angle only by way of a formula.
        if scope.unit_of_step(value).is_some_and(|own| own.fits(unit)) {
            return Ok(value.to_owned());
        }
        let step = key_step.insert(AuthorStep::new(&key_name, formula, unit.clone()));
        "Mended key".clone_into(&mut step.about);
        step.symbol = Some("key".to_owned());
        step.direction = direction;
        Ok(key_name.clone())
    };
    let mut new = old.clone();
    match (&mut new, right) {
        (Answer::Written { .. }, _) => {
            return Err(InputError::new("a written part has no key", "mend its rubric in its file, and use --exam"));
        }
        (Answer::Number { step, unit, direction, .. }, _) => *step = step_giving_it(unit, *direction)?,
        (_, Ok(right)) => new = Answer::Choice { options: old.options().to_vec(), right },
        (Answer::Sense { step, .. }, Err(_)) if scope.is_formula(value) => {
            let of_key = question.recipe.steps.iter().find(|own| own.name == *step).map(|own| own.unit.clone());
            let unit = of_key.or_else(|| scope.unit_of_step(step)).unwrap_or_else(Unit::none);
            *step = step_giving_it(&unit, false)?;
        }
        (_, Err(not_an_option)) => return Err(not_an_option),
    }
    let steps = &mut question.recipe.steps;
    if new == old && steps.iter().find(|step| step.name == key_name) == key_step.as_ref() {
        return Ok(None);
    }
    steps.retain(|step| step.name != key_name);
    steps.extend(key_step);
    let warning = warning(question, &old, &new);
    let part = &mut question.parts[place];
    part.answer = new;
    // The author's explanation was of the old key.
    part.solution = None;
    part.overrides.key = true;
    Ok(warning)
}

fn warning(question: &Question, old: &Answer, new: &Answer) -> Option<InputError> {
    let has_other_worked_parts = question.parts.iter().filter(|part| part.answer.step().is_some()).count() > 1;
    match (old, new) {
        (Answer::Word { .. } | Answer::Sense { .. }, Answer::Choice { .. }) => Some(InputError::new(
            "this key was worked out for each paper, and is now the same on all",
            "check that it suits every paper's values",
        )),
        (Answer::Number { .. }, _) if has_other_worked_parts => Some(InputError::new(
            "the question's other parts keep their keys",
            "mend any that rest on the same mistake",
        )),
        _ => None,
    }
}
