//! Telling the students of a class list from its totals, signatures, teachers and hidden rows.
//!
//! A row is left out only on a clear sign, and always with a warning. One that is merely odd stays, with a warning.

use std::sync::LazyLock;

use flyball_exam::words::first_few;
use flyball_exam::{Diagnostic, DiagnosticKind};
use flyball_files::table::headings::{WordList, is_moodle_id};
use flyball_files::table::{MOST_LISTED, Mapping, Row, Table, could_be_id};

use super::columns::{RosterColumns, is_known};
use crate::input::ids;
use crate::reading::altered::is_altered;

/// Words that show a total or a signature wherever they stand.
static SUMMING_UP: LazyLock<WordList> = LazyLock::new(|| {
    WordList::of(
        "total, totals, subtotal, students, candidates, strength, signature, signatures, invigilator, coordinator, \
         examiner, HOD, totale, totaal, toplam, Gesamt, Summe, Anzahl, effectif, Unterschrift, firma, assinatura, \
         handtekening, итого, всего, подпись, 合计, 合計, कुल, हस्ताक्षर, المجموع",
    )
});
/// Words that start a footer or a subheading. Some of them could end a name.
static OPENING: LazyLock<WordList> = LazyLock::new(|| {
    WordList::of(
        "count, sum, average, number, page, date, dated, printed, generated, exported, prepared, checked, verified, \
         approved, signed, sign, sd, note, notes, end, contd, continued, section, batch, group, class, head, \
         principal, teacher, lecturer, instructor, faculty, professor, prof, Dr, Seite, Datum, página, fecha, fait",
    )
});
static ROLE: LazyLock<WordList> =
    LazyLock::new(|| WordList::of("role, roles, rol, Rolle, Rollen, ruolo, ruoli, papel"));
static STAFF: LazyLock<WordList> = LazyLock::new(|| {
    WordList::of(
        "teacher, non-editing teacher, editingteacher, instructor, lecturer, professor, tutor, TA, teaching assistant, \
         manager, designer, observer, grader, enseignant, profesor, docente, Trainer/in, Dozent",
    )
});

/// A course has few teachers. Where more people than this, and than a fifth, lack a number, some are students.
const MOST_TEACHERS: usize = 5;

/// What a row turns out to be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RowKind {
    Student,
    Hidden,
    /// A total, a signature, a subheading or the like.
    Remark,
    Staff,
    /// Somebody among Moodle's participants who has no id number.
    Unnumbered,
}

/// Takes the rows that are no students' out of `table`, and warns of each.
pub(super) fn remove_non_students(table: &mut Table, columns: &RosterColumns) {
    table.warn_of_rows_above(|row| row.filled() > 1 || could_be_id(row.cell(columns.id)));
    let list = ClassList::of(table, columns);
    let kinds = list.kinds();
    let warnings = warnings(&list, &kinds);
    table.warnings.extend(warnings);
    let mut kinds = kinds.into_iter();
    table.rows.retain(|_| kinds.next() == Some(RowKind::Student));
}

/// What the lecturer is told of a `list` whose rows are of these `kinds`.
fn warnings(list: &ClassList, kinds: &[RowKind]) -> Vec<Diagnostic> {
    let table = list.table;
    let id = list.columns.id;
    let of_kind = |wanted| table.rows.iter().zip(kinds).filter(move |(_, kind)| **kind == wanted).map(|(row, _)| row);
    let of_group = |kind, problem: &str, hint: &str| {
        let people = first_few(of_kind(kind).map(|row| list.who(row)), MOST_LISTED);
        Some(table.fault(of_kind(kind).next()?.line, format!("{problem}: {people}"), hint))
    };
    let mut warnings = Vec::new();

    let hint = "to give them papers, unhide the rows or clear the filter";
    warnings.extend(of_group(RowKind::Hidden, "rows that are hidden or filtered out were left out", hint));
    let hint = "to give them papers, make their role `Student`";
    warnings.extend(of_group(RowKind::Staff, "those whose role is not a student's were left out", hint));
    let flag = Mapping::flag("student", &table.header, list.emails.unwrap_or(id));
    let hint = format!("if one is a student, write their id, or use the addresses as ids with {flag}");
    let unnumbered =
        of_group(RowKind::Unnumbered, "those who have no id number were taken for teachers, and left out", &hint);
    warnings.extend(unnumbered.map(|warning| warning.of_kind(DiagnosticKind::MapColumn)));

    for row in of_kind(RowKind::Remark) {
        let cells = row.cells.iter().filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(", ");
        let hint = "if it is a student's, write only their id and name in it";
        warnings.push(table.fault(row.line, format!("`{cells:.80}` is not a student, and was left out"), hint));
    }
    // One id makes no pattern for another to be unlike.
    let has_pattern = of_kind(RowKind::Student).filter(|row| !list.is_odd(row)).nth(1).is_some();
    for row in of_kind(RowKind::Student).rev().take_while(|row| has_pattern && list.is_odd(row)) {
        let problem = format!("`{}` is unlike the other ids, but was taken for a student's", row.cell(id));
        warnings.push(table.fault(row.line, problem, "remove the row if it is no student"));
    }
    let has_no_staff = !kinds.iter().any(|kind| [RowKind::Staff, RowKind::Unnumbered].contains(kind));
    if table.column_headed("groups").is_some() && list.emails.is_some() && has_no_staff {
        let problem = "Moodle lists teachers among the participants, and nothing here tells them from students";
        warnings.push(table.fault(table.header.line, problem, "remove their rows, or they will get papers too"));
    }
    warnings
}

/// A class list, and what its students' rows are like.
struct ClassList<'a> {
    table: &'a Table,
    columns: &'a RosterColumns,
    roles: Option<usize>,
    emails: Option<usize>,
    /// Whether nearly every id has a digit or an `@` in it.
    ids_have_digits: bool,
    /// Whether nearly every id is one word.
    ids_are_words: bool,
    /// Whether the first id looks like a date, as `21-03-04` does.
    ids_are_like_dates: bool,
}

fn has_digit(id: &str) -> bool {
    id.contains(|c: char| c.is_numeric() || c == '@')
}

fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

fn is_phrase(id: &str) -> bool {
    id.contains(char::is_whitespace) || id.ends_with(':')
}

/// Whether `text` is worded as a total, a signature or a subheading is.
fn is_worded_as_remark(text: &str) -> bool {
    let mut words = text.split(|c: char| c.is_whitespace() || c == ':' || c == '=').filter(|word| has_letter(word));
    words.clone().next().is_some_and(|first| OPENING.has(first)) || words.any(|word| SUMMING_UP.has(word))
}

impl<'a> ClassList<'a> {
    fn of(table: &'a Table, columns: &'a RosterColumns) -> Self {
        let roles = table.header.cells.iter().position(|heading| ROLE.has(heading));
        let emails = (0..table.headings.len()).find(|column| table.holds_emails(*column));
        let ids = table.rows.iter().map(|row| row.cell(columns.id));
        let ids: Vec<&str> = ids.filter(|id| !id.is_empty() && !is_worded_as_remark(id)).collect();
        // Footers come last, and may be as many as the students of a small class.
        let first = &ids[..ids.len().div_ceil(2)];
        let nearly_all = |is_so: fn(&str) -> bool| 5 * first.iter().filter(|id| is_so(id)).count() >= 4 * first.len();
        let ids_have_digits = !first.is_empty() && nearly_all(has_digit);
        let ids_are_words = nearly_all(|id| !is_phrase(id));
        let ids_are_like_dates = ids.first().is_some_and(|id| is_altered(id));
        Self { table, columns, roles, emails, ids_have_digits, ids_are_words, ids_are_like_dates }
    }

    fn name(&self, row: &Row) -> String {
        self.columns.names.iter().map(|column| row.cell(*column)).collect::<Vec<_>>().join(" ").trim().to_owned()
    }

    fn who(&self, row: &Row) -> String {
        format!("`{:.80}`", format!("{} {}", row.cell(self.columns.id), self.name(row)).trim())
    }

    /// Whether the row's id is unlike the others.
    fn is_odd(&self, row: &Row) -> bool {
        let id = row.cell(self.columns.id);
        // An id that a spreadsheet has spoilt is a student's, and must be refused.
        let is_date = || !self.ids_are_like_dates && is_altered(id) && !ids::is_altered_id(id);
        !id.is_empty() && (self.ids_have_digits && !has_digit(id) || self.ids_are_words && is_phrase(id) || is_date())
    }

    fn kinds(&self) -> Vec<RowKind> {
        let rows = &self.table.rows;
        let mut kinds: Vec<RowKind> = rows.iter().map(|row| self.kind(row)).collect();
        // After the last ordinary row, odd ones that an empty line or a remark sets apart are a footer.
        let is_ordinary = |at: &usize| kinds[*at] == RowKind::Student && !self.is_odd(&rows[*at]);
        let mut is_apart = false;
        for at in (0..rows.len()).rfind(is_ordinary).map_or(rows.len(), |last| last + 1)..rows.len() {
            is_apart |= rows[at].line > rows[at - 1].line + 1 || kinds[at] == RowKind::Remark;
            if is_apart && kinds[at] == RowKind::Student && !rows[at].has_open_quote {
                kinds[at] = RowKind::Remark;
            }
        }
        let unnumbered = kinds.iter().filter(|kind| **kind == RowKind::Unnumbered).count();
        if unnumbered > MOST_TEACHERS.max(rows.len() / 5) {
            for kind in kinds.iter_mut().filter(|kind| **kind == RowKind::Unnumbered) {
                *kind = RowKind::Student;
            }
        }
        kinds
    }

    fn kind(&self, row: &Row) -> RowKind {
        // Moodle's gradebook, whose headings end in brackets, lists no teachers.
        let is_in_moodle = || {
            self.emails.is_some_and(|column| row.cell(column).contains('@'))
                && is_moodle_id(self.table.header.cell(self.columns.id))
                && !self.table.header.cells.iter().any(|heading| heading.contains(" ("))
        };
        if row.is_hidden {
            RowKind::Hidden
        } else if row.has_open_quote {
            RowKind::Student
        } else if self.roles.is_some_and(|column| row.cell(column).split(',').all(|role| STAFF.has(role))) {
            RowKind::Staff
        } else if row.cell(self.columns.id).is_empty() && is_in_moodle() {
            RowKind::Unnumbered
        } else if self.is_remark(row) {
            RowKind::Remark
        } else {
            RowKind::Student
        }
    }

    fn is_remark(&self, row: &Row) -> bool {
        let id = row.cell(self.columns.id);
        let name = self.name(row);
        let is_named = has_letter(&name);
        let lacks_name = !is_named && !self.columns.names.is_empty();
        let is_headed_as_remark = || row.cells.iter().find(|cell| !cell.is_empty()).is_some_and(is_worded_as_remark);
        if self.table.above.iter().any(|title| title.filled() == 1 && row.repeats(title)) {
            return true;
        }
        if !id.contains(char::is_alphanumeric) {
            // A student whose id was forgotten must be refused, and not left out.
            let is_rule = !row.cells.iter().any(|cell| cell.contains(char::is_alphanumeric)) && id.chars().count() > 2;
            let is_someone = row.cells.iter().any(|cell| cell.contains('@'));
            return is_rule
                || is_headed_as_remark()
                || is_worded_as_remark(&name)
                || lacks_name && id.is_empty() && !is_someone;
        }
        if is_worded_as_remark(id) {
            // Among logins, `page` with a name beside it is one more.
            return self.is_odd(row) || !is_named;
        }
        let is_heading = is_known(id) && is_known(&name);
        let is_count = id.parse::<usize>().is_ok() && (SUMMING_UP.has(&name) || !is_named && is_headed_as_remark());
        let is_unnamed_phrase = lacks_name && (is_phrase(id) || !name.is_empty());
        is_heading || is_count || self.is_odd(row) && (is_unnamed_phrase || is_worded_as_remark(&name))
    }
}
