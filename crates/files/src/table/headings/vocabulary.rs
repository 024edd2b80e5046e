//! The words with which lists head their ids and names, in the languages that courses are commonly run in.
//!
//! Each list has commas between its words, and has the surest words first. Case, accents, spaces and punctuation do not count.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// These head ids, or names where another column has the ids.
const PERSON: &str = "student, candidate, learner, pupil, étudiant, étudiante, élève, candidat, estudiante, alumno, \
    alumna, aluno, aluna, estudante, candidato, studente, studenten, studierende, öğrenci";

/// What a student's number is called. Each may be followed by one of [`NUMBER`].
const NUMBERED: &str = "student, roll, university roll, registration, register, reg, regd, regn, enrolment, \
    enrollment, matriculation, matric, admission, candidate, hall ticket, usn, prn, sis user, sis, sis login, \
    username, id, matrikel, matricule, matrícula, matricola";
const NUMBER: [&str; 8] = ["", "id", "no", "nr", "num", "number", "idnumber", "nummer"];
/// What may stand before a [`PERSON`], as in `Nº de alumno`.
const NUMBER_OF: &str = "n, no, n de, no de, numéro, numéro d, numéro de l, número de, número del, número do, code, \
    código, código de, código del, código do, id, id de, id del, id do, identifiant";

/// Moodle's heading for the number that an institution gives a student.
const MOODLE_ID: &str = "ID number, ID-Nummer, Numéro d'identification, Número de ID, Número de identificación, \
    Número de identificação, Codice identificativo, Индивидуальный номер";
const OTHER_ID: &str = "student code, student's id, index no, index number, exam no, exam number, examination number, \
    HT no, user id, login id, NetID, OrgDefinedId, identifiant, código, carné, DNI, NIA, NIM, nr albumu, \
    numer albumu, nr indeksu, номер студента, 学号, 學號, 学籍番号, 학번, अनुक्रमांक, रोल नंबर, الرقم الجامعي, رقم الطالب";
const EMAIL: &str = "email, email address, E-Mail-Adresse, e-mailadres, courriel, adresse de courriel, \
    adresse e-mail, correo, correo electrónico, dirección de correo, dirección email, endereço de email, \
    indirizzo email, адрес электронной почты";

const FULL_NAME: &str = "full name, full names, student full name, name and surname, surname and name, \
    surname and initials, name with initials, last name first name, nom complet, nom et prénom, nom prénom, \
    prénom nom, nombre completo, nombre y apellidos, nombres y apellidos, apellidos y nombre, apellidos y nombres, \
    apellidos nombre, nome completo, cognome e nome, nome e cognome, vollständiger Name, Name Vorname, adı soyadı, \
    ad soyad, imię i nazwisko, nama lengkap, ФИО, 姓名, 氏名";
const NAME: &str = "student name, student's name, student names, students' names, name of student, name of students, \
    name of the student, name of the students, candidate name, candidate's name, name of candidate, \
    name of the candidate, name, names, learner name, pupil name, participant name, display name, nom, noms, \
    nom de l'étudiant, nombre, nombres, nombre del alumno, nombre del estudiante, nome, nome do aluno, nominativo, \
    naam, navn, namn, nama, имя, 이름, 성명, नाम, छात्र का नाम, الاسم, اسم الطالب";
const FIRST_NAME: &str = "first name, first names, given name, given names, forename, forenames, other names, first, \
    prénom, prénoms, Vorname, voornaam, fornavn, förnamn, imię, adı, 名";
const LAST_NAME: &str = "last name, last names, surname, surnames, family name, last, nom de famille, Nachname, \
    Familienname, apellido, apellidos, primer apellido, apellido 1, apellido paterno, sobrenome, apelido, cognome, \
    achternaam, etternavn, efternavn, efternamn, nazwisko, soyadı, фамилия, 姓";
const SECOND_LAST_NAME: &str = "segundo apellido, apellido 2, apellido materno";

/// How much of a name a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NamePart {
    Full,
    /// All of it, unless another column has the first or the last name.
    Plain,
    First,
    Last,
    SecondLast,
}

static STUDENTS: LazyLock<HashMap<String, usize>> = LazyLock::new(|| {
    let numbered = |list| keys(list).flat_map(|word| NUMBER.map(|number| format!("{word}{number}")));
    let number_of = keys(PERSON).flat_map(|person| keys(NUMBER_OF).map(move |number| number + &person));
    let ids = numbered(NUMBERED).chain(keys(MOODLE_ID)).chain(number_of).chain(keys(OTHER_ID));
    let mut ranks = HashMap::new();
    for (rank, heading) in ids.chain(numbered(PERSON)).chain(numbered(EMAIL)).enumerate() {
        ranks.entry(heading).or_insert(rank);
    }
    ranks
});

static NAMES: LazyLock<HashMap<String, (NamePart, usize)>> = LazyLock::new(|| {
    let lists = [
        (FULL_NAME, NamePart::Full),
        (NAME, NamePart::Plain),
        (FIRST_NAME, NamePart::First),
        (LAST_NAME, NamePart::Last),
        (SECOND_LAST_NAME, NamePart::SecondLast),
    ];
    let ranked = |(list, part)| keys(list).enumerate().map(move |(rank, heading)| (heading, (part, rank)));
    lists.into_iter().flat_map(ranked).collect()
});

/// A heading without its case, spaces and punctuation.
pub fn normalise(heading: &str) -> String {
    heading.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `heading` is `word`, as in `Paper`, `Paper No.` or `paper_id`.
pub fn is_numbered(heading: &str, word: &str) -> bool {
    normalise(heading).strip_prefix(word).is_some_and(|rest| NUMBER.contains(&rest))
}

pub fn is_student(heading: &str) -> bool {
    student_rank(heading).is_some()
}

pub fn is_name(heading: &str) -> bool {
    name_rank(heading).is_some()
}

/// [`normalise`]d `text`, without its accents.
fn key(text: &str) -> String {
    normalise(text).nfd().filter(|c| !is_combining_mark(*c)).collect()
}

fn keys(list: &'static str) -> impl Iterator<Item = String> {
    list.split(',').map(key)
}

/// Some words, to be found whatever their case, accents and punctuation.
pub struct WordList(Vec<String>);

impl WordList {
    /// The words of a `list` that has commas between them.
    pub fn of(list: &'static str) -> Self {
        Self(keys(list).collect())
    }

    pub fn has(&self, text: &str) -> bool {
        self.0.contains(&key(text))
    }
}

/// What a heading asks for, since a form does so in a sentence.
fn asked(heading: &str) -> String {
    let key = key(heading);
    key.split_once("your").map_or(key.as_str(), |(_, asked)| asked).to_owned()
}

/// How sure it is that `heading` is that of the ids; 0 is the surest.
pub fn student_rank(heading: &str) -> Option<usize> {
    STUDENTS.get(&asked(heading)).copied()
}

/// What `heading` holds of a name, and how sure that is; 0 is the surest.
pub fn name_rank(heading: &str) -> Option<(NamePart, usize)> {
    let before_remark = || {
        let (name, remark) = heading.split_once('(')?;
        // Canvas puts a number in brackets after each assignment.
        let (part, rank) = NAMES.get(&asked(name)).filter(|_| remark.contains(char::is_alphabetic))?;
        Some((*part, rank + NAMES.len()))
    };
    NAMES.get(&asked(heading)).copied().or_else(before_remark)
}

pub fn is_person(heading: &str) -> bool {
    WordList::of(PERSON).has(heading) || WordList::of("students, candidates").has(heading)
}

pub fn is_email(heading: &str) -> bool {
    static WORDS: LazyLock<WordList> = LazyLock::new(|| WordList::of(EMAIL));
    heading.to_ascii_lowercase().contains("mail") || WORDS.has(heading)
}

pub fn is_moodle_id(heading: &str) -> bool {
    WordList::of(MOODLE_ID).has(heading)
}
