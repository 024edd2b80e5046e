//! What form tools and learning systems add to the tables that they export.

use flyball_exam::words::is_among;

use super::vocabulary::normalise;
use crate::table::row::Row;

/// Headings that are the tools' own, normalised. Their scores are among them, and are never an instructor's marks.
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

/// The program that wrote a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exporter {
    GoogleForms,
    MicrosoftForms,
    MoodleQuiz,
    CanvasQuiz,
    CanvasGradebook,
}

impl Exporter {
    pub fn of(header: &Row) -> Option<Self> {
        let headings: Vec<String> = header.cells.iter().map(normalise).collect();
        let has = |wanted: &str| headings.iter().any(|heading| heading == wanted);
        let is_moodle = (has("status") || has("state")) && (has("started") || has("startedon"));
        let is_gradebook = has("id") && has("section") && (has("student") || has("lastname"));
        let is_translated_form = matches!(&headings[..], [id, start, ..] if id == "id" && start != "starttime" && is_among(start, START_TIME));
        if has("starttime") && has("completiontime") || is_translated_form {
            Some(Self::MicrosoftForms)
        } else if is_moodle || header.cells.iter().any(|heading| response_number(heading).is_some()) {
            Some(Self::MoodleQuiz)
        } else if header.cells.iter().any(is_timestamp) {
            Some(Self::GoogleForms)
        } else if has("ncorrect") && has("nincorrect") {
            Some(Self::CanvasQuiz)
        } else if has("sisloginid") || is_gradebook {
            Some(Self::CanvasGradebook)
        } else {
            None
        }
    }

    /// Whether the program made the column of this `heading` for its own ends.
    pub fn owns(self, heading: &str) -> bool {
        let normalised = normalise(heading);
        let stem = normalised.trim_end_matches(|c: char| c.is_ascii_digit());
        is_among(&normalised, OWN)
            || match self {
                // Its `ID` counts the responses.
                Self::MicrosoftForms => normalised == "id",
                Self::MoodleQuiz => ["grade", "question", "rightanswer"].contains(&stem),
                // Each question is followed by its score, under the points that it is worth.
                Self::CanvasQuiz => heading.parse::<f64>().is_ok(),
                Self::GoogleForms | Self::CanvasGradebook => false,
            }
    }
}

/// Whether `heading` is a form's score or feedback for one question: `1a [Score]` or `Points - 1a`.
pub fn is_forms_score(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    ["[score]", "[feedback]"].iter().any(|end| heading.ends_with(end))
        || ["points - ", "feedback - "].iter().any(|start| heading.starts_with(start))
}

/// The number in Moodle's `Response 3`.
pub fn response_number(heading: &str) -> Option<usize> {
    let normalised = normalise(heading);
    RESPONSE.split(' ').find_map(|word| normalised.strip_prefix(word)?.parse().ok())
}

/// Whether `heading` is that under which Google Forms says when each response came.
pub fn is_timestamp(heading: &str) -> bool {
    is_among(&normalise(heading), TIMESTAMP)
}
