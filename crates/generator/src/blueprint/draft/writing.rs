//! Writing a draft as an exam file. Each thing has a line of its own.

use std::fmt;

use super::{Draft, HEADING, LOGO, MARKING, Member, Section, Spot};

type Lines = Vec<(Spot, String)>;

/// The text of its exam file.
impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines().iter().try_for_each(|(_, line)| writeln!(f, "{}", line.trim_end()))
    }
}

impl Draft {
    /// What each line of its exam file is about.
    pub fn spots(&self) -> Vec<Spot> {
        self.lines().into_iter().map(|(spot, _)| spot).collect()
    }

    fn lines(&self) -> Lines {
        // The first line is always the title's, since a missing title is reported there.
        let setting = |name: &'static str, key: &str| {
            let is_written = name == "title" || !self.get(name).is_empty();
            is_written.then(|| (Spot::Setting(name), format!("{key}: {}", scalar(self.get(name)))))
        };
        let mut lines: Lines = HEADING.into_iter().filter_map(|key| setting(key, key)).collect();
        let mut logo: Lines = LOGO.into_iter().filter_map(|(name, key)| setting(name, key)).collect();
        if logo.len() == 1 || self.get("logo").is_empty() {
            lines.extend(setting("logo", "logo"));
        } else {
            if self.get("logo_alt").is_empty() {
                logo.push((Spot::Setting("logo_alt"), "alt: Logo".to_owned()));
            }
            lines.extend(block(Spot::Setting("logo"), "logo", logo));
        }
        if !self.bank.is_empty() {
            lines.push((Spot::Whole, format!("bank: {}", flow(&self.bank))));
        }
        let mut marking: Lines = MARKING.into_iter().filter_map(|key| setting(key, key)).collect();
        let sets = self.also_accept.iter().enumerate().flat_map(|(set, values)| {
            let line = |(at, (name, value)): (usize, &(String, String))| {
                (Spot::Assumption(set, at), format!("{}: {}", scalar(name), scalar(value)))
            };
            item(values.iter().enumerate().map(line).collect())
        });
        if !self.also_accept.is_empty() {
            marking.extend(block(Spot::Whole, "also_accept", sets.collect()));
        }
        if !marking.is_empty() {
            lines.extend(block(Spot::Whole, "marking", marking));
        }
        let sections = self.sections.iter().enumerate().flat_map(|(at, own)| item(section(at, own)));
        lines.extend(block(Spot::Whole, "sections", sections.collect()));
        lines
    }
}

fn section(at: usize, section: &Section) -> Lines {
    let given = [("title", &section.title), ("answer", &section.answer)].into_iter().filter(|pair| !pair.1.is_empty());
    let given = given.map(|(key, value)| (Spot::Section(at), format!("{key}: {}", scalar(value))));
    let entries = section.entries.iter().enumerate().flat_map(|(place, entry)| {
        let members = entry.members.iter().enumerate().map(|(own, one)| (Spot::Member(at, place, own), member(one)));
        item(if entry.is_group() { members.flat_map(|line| item(vec![line])).collect() } else { members.collect() })
    });
    given.chain(block(Spot::Section(at), "questions", entries.collect())).collect()
}

fn member(member: &Member) -> String {
    let one_or_more = |values: &[String]| match values {
        [] => String::new(),
        [only] => scalar(only),
        _ => flow(values),
    };
    let is_usual = member.each_student == member.pool.is_some();
    let pairs = [
        ("question", scalar(&member.question)),
        ("pool", member.pool.as_deref().map(flow).unwrap_or_default()),
        ("topic", one_or_more(&member.pick.topics)),
        ("kind", scalar(&member.pick.kind)),
        ("level", one_or_more(&member.pick.levels)),
        ("count", scalar(&member.count)),
        ("each_student", if is_usual { String::new() } else { member.each_student.to_string() }),
        ("marks", member.part_marks().map_or_else(|| scalar(&member.marks), |each| flow(&each))),
    ];
    match &pairs.into_iter().filter(|(_, value)| !value.is_empty()).collect::<Vec<_>>()[..] {
        [("question", id)] => id.clone(),
        pairs => format!("{{{}}}", pairs.iter().map(|(k, v)| format!("{k}: {v}")).collect::<Vec<_>>().join(", ")),
    }
}

fn block(spot: Spot, key: &str, lines: Lines) -> Lines {
    let head = (spot, format!("{key}:{}", if lines.is_empty() { " []" } else { "" }));
    [head].into_iter().chain(lines.into_iter().map(|(spot, line)| (spot, format!("  {line}")))).collect()
}

/// `lines` as one item of a list.
fn item(lines: Lines) -> Lines {
    let lead = |at: usize| if at == 0 { "- " } else { "  " };
    lines.into_iter().enumerate().map(|(at, (spot, line))| (spot, format!("{}{line}", lead(at)))).collect()
}

fn flow(values: &[impl AsRef<str>]) -> String {
    format!("[{}]", values.iter().map(|value| scalar(value.as_ref())).collect::<Vec<_>>().join(", "))
}

/// `text` on one line, in a form that may stand between brackets too. A YAML library would choose its own lines.
fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && text.chars().all(|c| c.is_alphanumeric() || " /-_.%^()".contains(c))
        && !text.eq_ignore_ascii_case("null");
    if is_plain || text.is_empty() {
        return text.to_owned();
    }
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c.is_control() || "\u{a0}\u{2028}\u{2029}\u{feff}\u{fffe}\u{ffff}".contains(c) => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
