//! What is noted of one answer.

/// An answer that has its marks. There may be millions, so it is small.
#[derive(Clone, Copy)]
pub(super) struct Observation {
    /// The place of its part among all the bank questions' parts.
    pub item: u32,
    pub is_blank: bool,
    /// Of the part's marks.
    pub share: f64,
    /// The script's total without this part.
    pub rest: f64,
}

/// An answer that was read and missed its key.
pub(super) struct Miss {
    /// The place of its part among all the bank questions' parts.
    pub item: usize,
    pub slip: Option<&'static str>,
    pub by: MissedBy,
}

pub(super) enum MissedBy {
    /// The answer over the key.
    Ratio(f64),
    /// Degrees anticlockwise from the key, from 0 to 360.
    Angle(f64),
    /// The answer itself, where the key is zero.
    Value(f64),
    /// A bit for each chosen place in the author's options.
    Options(u64),
}
