//! The names of the models' inputs as constants, so that a figure with a misspelt one does not compile.

/// The name of an input that the solver has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct InputName(&'static str);

impl InputName {
    /// Only for constants, by way of [`input_names!`].
    #[expect(clippy::panic, reason = "in a constant, a panic is an error of compilation")]
    pub(super) const fn of(topic: &str, name: &str) -> Self {
        match flyball_solver::input_name(topic, name) {
            Some(name) => Self(name),
            None => panic!("no model of this topic has an input of this name"),
        }
    }

    pub fn as_str(self) -> &'static str {
        self.0
    }
}

/// Makes the module `input_names`, with a constant for each input that a topic's figures use: `BALL_MASS` is the input
/// `ball_mass`.
macro_rules! input_names {
    ($topic:literal: $($name:ident),* $(,)?) => {
        mod input_names {
            use crate::machines::input_name::InputName;

            $(pub(super) const $name: InputName = InputName::of($topic, stringify!($name));)*
        }
    };
}

pub(super) use input_names;
