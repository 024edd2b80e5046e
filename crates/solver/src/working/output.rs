//! What a model gives.

/// One result of a model.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output {
    /// Its lasting name.
    pub name: &'static str,
    /// The unit that it is reported in.
    pub unit: &'static str,
    /// What it is.
    pub about: &'static str,
    /// The words that it can be, if it is a choice.
    pub choices: &'static [&'static str],
    /// Whether some problems lack it.
    pub optional: bool,
    /// Whether it is a list.
    pub list: bool,
    /// Whether it is a direction, from 0 up to 360 deg.
    pub direction: bool,
    /// Whether its sign says which way it acts.
    pub signed: bool,
    /// Whether it is a count, and so always a whole number.
    pub whole: bool,
}

/// A number that a model gives.
pub(crate) const fn output(name: &'static str, unit: &'static str, about: &'static str) -> Output {
    Output {
        name,
        unit,
        about,
        choices: &[],
        optional: false,
        list: false,
        direction: false,
        signed: false,
        whole: false,
    }
}

/// A word that a model gives.
pub(crate) const fn verdict(name: &'static str, choices: &'static [&'static str], about: &'static str) -> Output {
    Output { choices, ..output(name, "", about) }
}

impl Output {
    pub(crate) const fn list(self) -> Self {
        Self { list: true, ..self }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub(crate) const fn direction(self) -> Self {
        Self { direction: true, ..self }
    }

    pub(crate) const fn signed(self) -> Self {
        Self { signed: true, ..self }
    }

    pub(crate) const fn whole(self) -> Self {
        Self { whole: true, ..self }
    }
}
