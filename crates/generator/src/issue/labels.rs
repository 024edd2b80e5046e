//! The labels of parts, and the names of papers' files.

use std::collections::HashSet;

use flyball_files::names::is_windows_device;

/// The label of a part, given its place and the size of each level below the question's number. A level with only one
/// member gets no letter: `1`, `2a`, `3b.ii`.
pub(super) fn label(number: usize, levels: [(usize, usize); 2]) -> String {
    let mut places = levels.into_iter().filter(|(_, size)| *size > 1).map(|(place, _)| place);
    let letter = places.next().map(letters).unwrap_or_default();
    let numeral = places.next().map(|place| format!(".{}", roman(place + 1))).unwrap_or_default();
    format!("{number}{letter}{numeral}")
}

/// a to z, then aa.
fn letters(place: usize) -> String {
    let last = ('a'..='z').nth(place % 26).unwrap_or('z');
    if place < 26 { last.to_string() } else { format!("{}{last}", letters(place / 26 - 1)) }
}

fn roman(mut number: usize) -> String {
    let mut numeral = String::new();
    for (value, signs) in
        [(100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i")]
    {
        numeral += &signs.repeat(number / value);
        number %= value;
    }
    numeral
}

/// A file name for each id that is safe on every system, no two being the same in any case. An id that is already
/// safe keeps its own name, unless that is `taken`.
pub(crate) fn file_names<'a>(ids: &[&str], taken: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let mut names: Vec<String> = ids.iter().map(|id| safe(id)).collect();
    let mut order: Vec<usize> = (0..ids.len()).collect();
    order.sort_by_key(|&index| names[index] != ids[index]);
    let mut taken: HashSet<String> = taken.into_iter().map(str::to_lowercase).collect();
    for index in order {
        let mut tries =
            std::iter::once(names[index].clone()).chain((2_usize..).map(|copy| format!("{}~{copy}", names[index])));
        let free = tries.find(|name| taken.insert(name.to_lowercase()));
        names[index] = free.unwrap_or_default();
    }
    names
}

fn safe(id: &str) -> String {
    let kept = id.chars().take(50).map(|c| if c.is_alphanumeric() || "-.@".contains(c) { c } else { '_' });
    let name = kept.collect::<String>().trim_start_matches(['.', '-', '_']).trim_end_matches('.').replace("..", "_");
    // Names of issued papers never change, so a longer name that Windows might also refuse is left as it is.
    let stem = name.split('.').next().unwrap_or_default();
    let is_device = stem.len() <= 4 && is_windows_device(&name);
    if name.is_empty() || is_device { format!("student_{name}") } else { name }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_with_one_member_gets_no_letter() {
        let levels = [[(0, 1), (0, 1)], [(0, 1), (2, 3)], [(0, 2), (0, 1)], [(1, 2), (3, 4)], [(0, 1), (27, 30)]];
        assert_eq!(levels.map(|levels| label(3, levels)), ["3", "3c", "3a", "3b.iv", "3ab"]);
    }

    #[test]
    fn every_id_gets_a_safe_name_of_its_own() {
        let ids = ["21/ME/104", "21_ME_104", "../x", "x", "X", "CON", "com1.a", "///", "a\\b:c", "0001"];
        let names = [
            "21_ME_104~2",
            "21_ME_104",
            "x~3",
            "x",
            "X~2",
            "student_CON",
            "student_com1.a",
            "student_",
            "a_b_c",
            "0001",
        ];
        assert_eq!(file_names(&ids, []), names);
        assert_eq!(file_names(&["x"], ["X"]), ["x~2"]);
    }
}
