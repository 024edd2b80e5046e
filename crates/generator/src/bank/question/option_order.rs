//! Which options of a choice keep a place while the rest are shuffled.

use flyball_exam::issued::option_letter;
use flyball_exam::sampling::PinnedOptions;
use flyball_solver::InputError;

use super::option_words::{Role, Words};

/// Pins the options whose words call for it, with a warning for each option that may still mislead.
pub(super) fn pin_by_wording(options: &[String]) -> (PinnedOptions, Vec<(usize, InputError)>) {
    let (words, roles) = read(options);
    let having = |wanted: fn(&Role) -> bool| (0..roles.len()).filter(|at| wanted(&roles[*at])).collect::<Vec<_>>();
    let first = having(|role| *role == Role::Opening);
    let mut last = having(|role| matches!(role, Role::Pointing(_) | Role::Closing));
    last.sort_by_key(|at| (words[*at].rank(), roles[*at] == Role::Closing));
    let between = vec![None; options.len() - first.len() - last.len()];
    let mut places: Vec<_> = first.into_iter().map(Some).chain(between).chain(last.into_iter().map(Some)).collect();
    for (option, role) in roles.iter().enumerate() {
        // Labels are capitals, so a small letter is a symbol and gets only a warning.
        if let Role::Lettered(place) = *role
            && options[option].contains(option_letter(place))
        {
            places[place].get_or_insert(option);
        }
    }

    let is_lettered = |place: &usize| roles.contains(&Role::Lettered(*place));
    let guessed = roles.iter().position(|role| match role {
        Role::Pointing(named) => named.is_empty() || !named.iter().all(is_lettered),
        _ => false,
    });
    let mut pinned = PinnedOptions(places);
    let mut warnings = Vec::new();
    if let Some(option) = guessed {
        let order = pinned.arrange(&Vec::from_iter(0..options.len()));
        warnings.push((option, order_was_guessed(options, option, &order)));
        pinned = PinnedOptions(order.into_iter().map(Some).collect());
    }
    warnings.extend(mistakable(&pinned, options));
    (pinned, warnings)
}

/// A warning for the first option that a student could take for the label of another.
pub(super) fn mistakable(pinned: &PinnedOptions, options: &[String]) -> Option<(usize, InputError)> {
    let (words, roles) = read(options);
    let misleads = |option: &usize| match &roles[*option] {
        Role::Lettered(place) => pinned.0.get(*place) != Some(&Some(*option)),
        Role::Pointing(_) => false,
        _ => words[*option].spells_labels(options.len()),
    };
    (0..options.len()).find(misleads).map(|option| (option, like_a_label(&options[option], options.len())))
}

fn read(options: &[String]) -> (Vec<Words<'_>>, Vec<Role>) {
    let words: Vec<Words> = options.iter().map(|option| Words::of(option)).collect();
    let mut roles: Vec<Role> = words.iter().map(|own| own.role(&words)).collect();
    // Where too few options are left to be pointed at, the letters are those of things in the question.
    let stands_alone = |(role, own): &(&Role, &Words)| {
        matches!(role, Role::Plain | Role::Lettered(_)) && !own.spells_labels(options.len())
    };
    let others = roles.iter().zip(&words).filter(stands_alone).count();
    for role in &mut roles {
        if matches!(role, Role::Pointing(named) if others == 0 || named.iter().any(|place| *place >= others)) {
            *role = Role::Plain;
        }
    }
    (words, roles)
}

fn order_was_guessed(options: &[String], pointing: usize, order: &[usize]) -> InputError {
    let printed = order.iter().enumerate().map(|(place, at)| format!("({}) {}", option_letter(place), options[*at]));
    let printed = printed.collect::<Vec<_>>().join(", ");
    InputError::new(
        format!("`{}` seems to name other options by their places, so every paper has: {printed}", options[pointing]),
        "in place of `wrong`, list all the options under `options` in the order that you mean",
    )
}

/// The warning for an `option`, one of `count`, that reads like a label.
pub(crate) fn like_a_label(option: &str, count: usize) -> InputError {
    let last = option_letter(count.saturating_sub(1));
    InputError::new(
        format!("the option `{option}` may be mistaken for the letters A to {last} that label the options"),
        "say it in more words, as in `the link AB`, or name things by later letters, such as P and Q",
    )
}
