//! Why an answer is not one value, in the words that its student is shown.

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Unreadable {
    #[error("This is too long to read. Type only the final answer.")]
    TooLong,
    #[error("No number was found. Type one, such as 12.5 or 1.2e3.")]
    NoNumber,
    #[error("The digits of “{0}” do not make one number. Type it with no grouping, such as 1250.5.")]
    Digits(String),
    #[error("The brackets do not pair up. Close each one, or type only the result.")]
    Brackets,
    #[error("This does not work out to a finite number. Type only the result.")]
    NotFinite,
    #[error("This is more than one value. Type only the final answer.")]
    Several,
    #[error("“{0}” is not a unit that is known here. Type the number alone, in the unit that is asked for.")]
    Unit(String),
    #[error("This is not one of the options. Type a letter from A to {0}.")]
    NoOption(char),
    #[error("This looks like a date or an error that a spreadsheet has made of the answer. Type the value itself.")]
    Altered,
}
