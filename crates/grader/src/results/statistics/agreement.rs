//! Many students agreeing on an answer other than the key, which points to a wrong key or a misleading question.

use std::fmt;

use flyball_exam::issued::Answer;
use flyball_solver::number::pretty;
use serde::Serialize;

use super::observer::{Miss, MissedBy};
use super::parts::commonest;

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
        let mut placed: Vec<((Kind, f64), &Miss)> = misses.iter().map(|miss| (place(&miss.by), *miss)).collect();
        // Directions go round, so those just past zero are also put just past a whole turn.
        let wrapped = |&((kind, at), miss): &((Kind, f64), _)| {
            (kind == Kind::Angle && at <= WIDTH_IN_DEGREES).then_some(((kind, at + 360.0), miss))
        };
        placed.extend(placed.iter().filter_map(wrapped).collect::<Vec<_>>());
        placed.sort_unstable_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));

        let mut end = 0;
        let group_from = |(start, ((kind, from), _)): (usize, &((Kind, f64), &Miss))| {
            let to = match kind {
                Kind::Angle => from + WIDTH_IN_DEGREES,
                Kind::Options => *from,
                Kind::Ratio | Kind::Value => from + WIDTH * from.abs(),
            };
            // A group that starts later ends no sooner.
            end = end.max(start);
            end += placed[end..].iter().take_while(|(place, _)| *place <= (*kind, to)).count();
            &placed[start..end]
        };
        let group = placed.iter().enumerate().map(group_from).max_by_key(|group| group.len())?;
        let students = group.len();
        let answer = match group.get(students / 2)?.1.by {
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
        let slips = commonest(group.iter().map(|(_, miss)| *miss));
        let slip = slips.first().filter(|slip| 2 * slip.answers > students).map(|slip| slip.name);
        (students >= FEWEST_STUDENTS && students * ONE_IN >= answered).then_some(Self {
            answer,
            students,
            answered,
            slip,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Angle,
    Ratio,
    Value,
    Options,
}

/// The kind of a miss and where it lies, such that misses that agree are neighbours.
fn place(by: &MissedBy) -> (Kind, f64) {
    match *by {
        MissedBy::Angle(angle) => (Kind::Angle, angle),
        MissedBy::Ratio(ratio) => (Kind::Ratio, ratio),
        MissedBy::Value(value) => (Kind::Value, value),
        MissedBy::Options(bits) => (Kind::Options, bits as f64),
    }
}
