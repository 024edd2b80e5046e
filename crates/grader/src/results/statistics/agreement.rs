//! Many students agreeing on an answer other than the key, which points to a wrong key or a misleading question.

use std::fmt;

use flyball_exam::issued::Answer;
use flyball_solver::number::pretty;
use serde::Serialize;

use super::observation::{Miss, MissedBy};
use super::slips::commonest;

const FEWEST_STUDENTS: usize = 3;
/// One in this many of those who answered must agree.
const ONE_IN: usize = 5;
/// Answers agree within the default tolerance either side of some value.
const WIDTH: f64 = 0.02;
const WIDTH_IN_DEGREES: f64 = 2.0;

/// The largest group of wrong answers to a part that agree with each other.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Agreement {
    /// What they agree on.
    pub answer: OtherAnswer,
    /// How many agree.
    pub students: usize,
    /// How many answered the part.
    pub answered: usize,
    /// The slip that explains most of them, if one does.
    pub slip: Option<&'static str>,
}

/// An answer in terms that hold for every paper, although their keys differ.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OtherAnswer {
    /// This many times the key.
    Ratio(f64),
    /// A direction this many degrees more than the key, from 0 to 360.
    Angle(f64),
    /// This number, where the key is zero.
    Value(f64),
    /// These options, as their author wrote them.
    Options(Vec<String>),
}

impl fmt::Display for OtherAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ratio(ratio) => write!(f, "{} times the key", pretty(*ratio, 3)),
            Self::Angle(angle) if *angle > 181.0 => write!(f, "{}° less than the key", pretty(360.0 - angle, 3)),
            Self::Angle(angle) => write!(f, "{}° more than the key", pretty(*angle, 3)),
            Self::Value(value) => write!(f, "{}, where the key is zero", pretty(*value, 3)),
            Self::Options(options) => write!(f, "“{}”", options.join("” and “")),
        }
    }
}

impl Agreement {
    /// Of those who `answered`, `right` earned all the marks.
    pub(super) fn find(answer: &Answer, misses: &[&Miss], answered: usize, right: usize) -> Option<Self> {
        let placed = in_order(misses);
        let group = largest_group(&placed)?;
        let students = group.len();
        let answer = match group.get(students / 2)?.miss.by {
            MissedBy::Ratio(ratio) => OtherAnswer::Ratio(ratio),
            MissedBy::Angle(angle) => OtherAnswer::Angle(angle),
            MissedBy::Value(value) => OtherAnswer::Value(value),
            // With so few options, some wrong one is always popular.
            MissedBy::Options(_) if students <= right => return None,
            MissedBy::Options(bits) => {
                let chosen = (0..u64::BITS).zip(answer.options()).filter(|(place, _)| bits >> place & 1 == 1);
                OtherAnswer::Options(chosen.map(|(_, option)| option.clone()).collect())
            }
        };
        let slips = commonest(group.iter().map(|placed| placed.miss));
        let slip = slips.first().filter(|slip| 2 * slip.answers > students).map(|slip| slip.name);
        let are_enough = students >= FEWEST_STUDENTS && students * ONE_IN >= answered;
        are_enough.then_some(Self { answer, students, answered, slip })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum MissKind {
    Angle,
    Ratio,
    Value,
    Options,
}

/// A miss, placed on a line such that misses that agree are neighbours.
#[derive(Clone, Copy)]
struct PlacedMiss<'m> {
    kind: MissKind,
    at: f64,
    miss: &'m Miss,
}

impl<'m> PlacedMiss<'m> {
    fn of(miss: &'m Miss) -> Self {
        match miss.by {
            MissedBy::Angle(at) => Self { kind: MissKind::Angle, at, miss },
            MissedBy::Ratio(at) => Self { kind: MissKind::Ratio, at, miss },
            MissedBy::Value(at) => Self { kind: MissKind::Value, at, miss },
            MissedBy::Options(bits) => Self { kind: MissKind::Options, at: bits as f64, miss },
        }
    }

    /// Whether a `later` miss belongs to the group that starts with this one.
    fn reaches(&self, later: &Self) -> bool {
        let width = match self.kind {
            MissKind::Angle => WIDTH_IN_DEGREES,
            MissKind::Options => 0.0,
            MissKind::Ratio | MissKind::Value => WIDTH * self.at.abs(),
        };
        (later.kind, later.at) <= (self.kind, self.at + width)
    }
}

fn in_order<'m>(misses: &[&'m Miss]) -> Vec<PlacedMiss<'m>> {
    let mut placed: Vec<PlacedMiss> = misses.iter().map(|miss| PlacedMiss::of(miss)).collect();
    // Directions go round, so those just past zero are also put just past a whole turn.
    let past_zero = placed.iter().filter(|miss| miss.kind == MissKind::Angle && miss.at <= WIDTH_IN_DEGREES);
    let wrapped: Vec<PlacedMiss> = past_zero.map(|miss| PlacedMiss { at: miss.at + 360.0, ..*miss }).collect();
    placed.extend(wrapped);
    placed.sort_unstable_by(|one, other| one.kind.cmp(&other.kind).then(one.at.total_cmp(&other.at)));
    placed
}

/// The longest run of misses that agree, and the last of several that are as long.
fn largest_group<'p, 'm>(placed: &'p [PlacedMiss<'m>]) -> Option<&'p [PlacedMiss<'m>]> {
    let mut largest: Option<&[PlacedMiss]> = None;
    let mut end = 0;
    for (start, first) in placed.iter().enumerate() {
        // A group that starts later ends no sooner.
        end = end.max(start);
        end += placed[end..].iter().take_while(|later| first.reaches(later)).count();
        if largest.is_none_or(|largest| largest.len() <= end - start) {
            largest = Some(&placed[start..end]);
        }
    }
    largest
}
