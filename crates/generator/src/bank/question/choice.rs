//! The options of a part whose author says which are right.

use flyball_exam::issued::Answer;
use flyball_exam::sampling::PinnedOptions;
use flyball_solver::InputError;

use super::reader::QuestionReader;
use crate::support::yaml::{Fields, Node};

const MOST_OPTIONS: usize = 26;

impl<'d> QuestionReader<'d> {
    /// `right` with either `wrong`, which are shuffled together, or `options`, which are all of them in order.
    pub(super) fn choice(&mut self, fields: &Fields<'d>, right: Node<'d>) -> Option<(Answer, PinnedOptions)> {
        let listed = fields.get("options").filter(|_| fields.get("wrong").is_none());
        if let Some(listed) = listed {
            return self.in_order(fields, right, listed);
        }
        fields.forbid(&["options"], "`wrong`");
        let right_ones = right.each("option", |option| self.markup(option, false));
        let wrong = fields.need("wrong", "[one, three]")?;
        let wrong_ones = wrong.each("option", |option| self.markup(option, false));
        let options = fields.key("wrong").check(distinct([right_ones?, wrong_ones?].concat()))?;

        let (pinned, warnings) = super::option_order::pin_by_wording(&options);
        warn_of(&[right.items(), wrong.items()].concat(), warnings);
        Some((Answer::Choice { options, right: (0..right.len()).collect() }, pinned))
    }

    fn in_order(&mut self, fields: &Fields<'d>, right: Node<'d>, listed: Node<'d>) -> Option<(Answer, PinnedOptions)> {
        let options = listed.each("option", |option| self.markup(option, false))?;
        let options = fields.key("options").check(distinct(options))?;
        let place = |node: Node| {
            let text = node.text()?;
            let hint = "write its words just as they stand under `options`";
            let place = options.iter().position(|option| option == text);
            place.or_else(|| node.fault(format!("`{text}` is not one of the options"), hint))
        };
        let mut right = right.each("option", place)?;
        right.sort_unstable();
        right.dedup();
        if right.len() == options.len() {
            return fields.key("options").fault("none of the options is wrong", "list the wrong ones too");
        }
        let pinned = PinnedOptions::in_order(options.len());
        warn_of(&listed.items(), super::option_order::mistakable(&pinned, &options));
        Some((Answer::Choice { options, right }, pinned))
    }
}

/// Notes `warnings`, each with the place of its option among the `nodes`.
fn warn_of(nodes: &[Node], warnings: impl IntoIterator<Item = (usize, InputError)>) {
    for (option, fault) in warnings {
        if let Some(node) = nodes.get(option) {
            node.warn(fault);
        }
    }
}

fn distinct(options: Vec<String>) -> Result<Vec<String>, InputError> {
    if let Some((_, twice)) = options.iter().enumerate().find(|(place, option)| options[..*place].contains(option)) {
        Err(InputError::new(format!("`{twice}` is an option twice"), "keep one of them"))
    } else if options.len() > MOST_OPTIONS {
        Err(InputError::new("there are more options than letters", format!("give at most {MOST_OPTIONS}")))
    } else {
        Ok(options)
    }
}
