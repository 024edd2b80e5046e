//! What each part of a question is worth where an exam rescales it.

use super::{Question, Rules, Slot};
use crate::Marks;

impl Slot {
    /// The marks of each part of `question` where it stands here, in an exam issued under these `rules`.
    pub fn marks_of_parts(&self, question: &Question, rules: Rules) -> Vec<Marks> {
        let own: Vec<Marks> = question.parts.iter().map(|part| part.marks).collect();
        if self.part_marks.len() == own.len() {
            return self.part_marks.clone();
        }
        let own_total: Marks = own.iter().copied().sum();
        let Some(total) = self.marks.filter(|total| *total != own_total) else { return own };
        let exact: Vec<Marks> = own.iter().map(|marks| marks.scaled(total, own_total)).collect();
        if rules >= Rules::SECOND { rounded(exact) } else { exact }
    }
}

/// Halves if they are fair. Otherwise the `exact` shares if they are easy to read, or else tenths.
fn rounded(exact: Vec<Marks>) -> Vec<Marks> {
    let come_in = |steps: i32| exact.iter().all(|marks| times(*marks, steps).to_f64().fract() == 0.0);
    let is_easy_to_read = come_in(3) || come_in(100);
    let finer = || if is_easy_to_read { None } else { in_steps(&exact, 10) };
    in_steps(&exact, 2).or_else(finer).unwrap_or(exact)
}

fn times(marks: Marks, factor: i32) -> Marks {
    marks.scaled(Marks::whole(factor), Marks::whole(1))
}

/// Parts that have the same exact share, which may be rounded up.
struct Equals {
    places: Vec<usize>,
    /// How far it lies above a whole step, from 0 to 1.
    excess: f64,
}

/// Each share moved by at most a step to a whole number of them, so that the total stays the same. `None` if a part
/// would then get nothing, or half as much again as its share.
fn in_steps(exact: &[Marks], steps_to_a_mark: i32) -> Option<Vec<Marks>> {
    let shares: Vec<Marks> = exact.iter().map(|marks| times(*marks, steps_to_a_mark)).collect();
    let total = shares.iter().copied().sum::<Marks>().to_f64();
    let is_fair = |steps: i32, share: Marks| Marks::whole(2 * steps) < times(share, 3);
    let least: Vec<i32> = shares.iter().map(|share| (share.to_f64().floor() as i32).max(1)).collect();
    if total.fract() != 0.0 || least.iter().zip(&shares).any(|(steps, share)| !is_fair(*steps, *share)) {
        return None;
    }
    let spare = usize::try_from(total as i32 - least.iter().sum::<i32>()).ok()?;

    let mut may_rise: Vec<Equals> = Vec::new();
    for (place, share) in shares.iter().enumerate() {
        let excess = share.to_f64() - f64::from(least[place]);
        if excess >= 0.0 && is_fair(least[place] + 1, *share) {
            match may_rise.iter_mut().find(|equals| shares[equals.places[0]] == *share) {
                Some(equals) => equals.places.push(place),
                None => may_rise.push(Equals { places: vec![place], excess }),
            }
        }
    }
    may_rise.sort_by(|a, b| b.excess.total_cmp(&a.excess));

    let raised = |places: Vec<usize>| -> Vec<i32> {
        least.iter().enumerate().map(|(place, steps)| steps + i32::from(places.contains(&place))).collect()
    };
    let keeps_order = |steps: &Vec<i32>| {
        let parts = || shares.iter().zip(steps);
        parts().all(|(share, own)| parts().all(|(other, theirs)| share <= other || own >= theirs))
    };
    let alike = keeping_equals_equal(&may_rise, spare).map(raised).filter(keeps_order);
    let steps = alike.or_else(|| nearest_first(&may_rise, spare).map(raised))?;
    let in_marks = |steps: i32| Marks::whole(steps).scaled(Marks::whole(1), Marks::whole(steps_to_a_mark));
    Some(steps.into_iter().map(in_marks).collect())
}

/// The places of `spare` parts to round up, taking all of a set of equals or none, and the nearest that can be had.
fn keeping_equals_equal(may_rise: &[Equals], spare: usize) -> Option<Vec<usize>> {
    // For each number of parts, the greatest sum of excesses so far and the places that give it.
    let mut best: Vec<Option<(f64, Vec<usize>)>> = vec![None; spare + 1];
    best[0] = Some((0.0, Vec::new()));
    for Equals { places, excess } in may_rise {
        for count in (places.len()..=spare).rev() {
            let Some((sum, others)) = &best[count - places.len()] else { continue };
            let sum = sum + excess * places.len() as f64;
            if best[count].as_ref().is_none_or(|(known, _)| sum > *known) {
                best[count] = Some((sum, [&others[..], places].concat()));
            }
        }
    }
    best.pop()?.map(|(_, places)| places)
}

fn nearest_first(may_rise: &[Equals], spare: usize) -> Option<Vec<usize>> {
    let places: Vec<usize> = may_rise.iter().flat_map(|equals| &equals.places).copied().take(spare).collect();
    (places.len() == spare).then_some(places)
}
