//! What form tools and learning systems add to the tables that they export.

use super::columns::gist;
use super::{Row, Table};

/// Headings that are the tools' own, as gists. Their scores are among them, and are never an instructor's marks.
const OWN: &str = "timestamp score totalscore starttime completiontime totalpoints quizfeedback lastmodifiedtime \
    gradepostedtime status state started startedon completed duration timetaken institution department groups \
    section sectionid sectionsisid integrationid rootaccount submitted attempt ncorrect nincorrect feedback";

/// The heading of Google Forms' first column, and of Microsoft Forms' second, in several languages.
const TIMESTAMP: &str = "timestamp horodateur horodatage zeitstempel marcatemporal carimbodedatahora \
    informazionicronologiche tijdstempel tidstämpel sygnaturaczasowa zamandamgası отметкавремени タイムスタンプ 時間戳記";
const START_TIME: &str = "starttime heurededébut startzeit horadeinicio horadeinício oradiinizio begintijd starttid \
    starttidspunkt godzinarozpoczęcia başlangıçsaati времяначала 开始时间 開始時間 開始時刻";

/// What Moodle calls a response.
const RESPONSE: &str = "response réponse respuesta resposta risposta antwort antwoord odpowiedź svar yanıt ответ";

/// Whether `word` is one of the `words`, which spaces part.
pub fn is_among(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|own| own == word)
}

/// The program that wrote a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tool {
    GoogleForms,
    MicrosoftForms,
    MoodleQuiz,
    CanvasQuiz,
    CanvasGradebook,
}

impl Tool {
    pub(super) fn of(header: &Row) -> Option<Self> {
        let gists: Vec<String> = header.cells.iter().map(gist).collect();
        let has = |wanted: &str| gists.iter().any(|gist| gist == wanted);
        let is_moodle = (has("status") || has("state")) && (has("started") || has("startedon"));
        let is_gradebook = has("id") && has("section") && (has("student") || has("lastname"));
        let is_translated_form =
            matches!(&gists[..], [id, start, ..] if id == "id" && start != "starttime" && is_among(START_TIME, start));
        let tools = [
            (has("starttime") && has("completiontime") || is_translated_form, Self::MicrosoftForms),
            (is_moodle || header.cells.iter().any(|heading| response_number(heading).is_some()), Self::MoodleQuiz),
            (gists.iter().any(|gist| is_among(TIMESTAMP, gist)), Self::GoogleForms),
            (has("ncorrect") && has("nincorrect"), Self::CanvasQuiz),
            (has("sisloginid") || is_gradebook, Self::CanvasGradebook),
        ];
        tools.into_iter().find_map(|(is_it, tool)| is_it.then_some(tool))
    }

    /// Whether the tool made the column of this `heading` for its own ends.
    pub(super) fn owns(self, heading: &str) -> bool {
        let gist = gist(heading);
        let stem = gist.trim_end_matches(|c: char| c.is_ascii_digit());
        is_among(OWN, &gist)
            || match self {
                // Its `ID` counts the responses.
                Self::MicrosoftForms => gist == "id",
                Self::MoodleQuiz => ["grade", "question", "rightanswer"].contains(&stem),
                // Each question is followed by its score, under the points that it is worth.
                Self::CanvasQuiz => heading.parse::<f64>().is_ok(),
                Self::GoogleForms | Self::CanvasGradebook => false,
            }
    }
}

/// Whether `heading` is a form's score or feedback for one question: `1a [Score]` or `Points - 1a`.
pub(super) fn is_forms_score(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    ["[score]", "[feedback]"].iter().any(|end| heading.ends_with(end))
        || ["points - ", "feedback - "].iter().any(|start| heading.starts_with(start))
}

/// The number in Moodle's `Response 3`.
pub fn response_number(heading: &str) -> Option<usize> {
    let gist = gist(heading);
    RESPONSE.split(' ').find_map(|word| gist.strip_prefix(word)?.parse().ok())
}

impl Table {
    /// The column in which Google Forms says when each response came.
    pub fn timestamp_column(&self) -> Option<usize> {
        self.header.cells.iter().position(|heading| is_among(TIMESTAMP, &gist(heading)))
    }

    /// Takes out the rows of a Canvas gradebook that are no students.
    pub(super) fn drop_canvas_rows(&mut self) {
        let is_posting = |cell: &str| ["", "Muted", "Manual Posting"].contains(&cell);
        self.rows.retain(|row| row.cell(0) != "Points Possible" && !row.cells.iter().all(is_posting));
        let is_preview = |row: &mut Row| {
            ["Student, Test", "Test Student"].contains(&row.cell(0))
                || (row.cell(0), row.cell(1)) == ("Student", "Test")
        };
        if let Some(row) = self.rows.pop_if(is_preview) {
            self.warn(row.line, "Canvas's test student was passed over", "if this is a real student, move the row up");
        }
    }
}
