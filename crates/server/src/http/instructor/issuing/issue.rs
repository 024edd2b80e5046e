//! The page that issues a draft, to a roster or as numbered papers.

use axum::extract::{Path, Query};
use axum::response::IntoResponse;
use flyball_exam::Diagnostic;
use flyball_exam::words::counted;
use flyball_generator::support::secret;
use flyball_grader::input::roster::RosterLayout;

use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::authoring::with_trial;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::address_of;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::jobs::FileData;
use crate::services::authoring::{self, DraftVersion};
use crate::services::issuing::draw::{self, IssueRequest, NewExam, Recipients};
use crate::services::issuing::roster::{self, ReadRoster, RosterPreview};

/// The fields that say which roster is meant, and how it is to be read.
const ROSTER_FIELDS: [&str; 5] = ["roster", "worksheet", "id", "name", "surname"];

/// A draft as it is now.
struct DraftHeading {
    id: i64,
    address: String,
    title: String,
    /// It changes whenever the draft or one of its files does.
    version: String,
}

struct IssuePage {
    page: Page,
    /// What is wrong with the roster that it shows.
    roster_faults: Vec<Diagnostic>,
}

impl DraftHeading {
    async fn of(me: &Instructor, id: i64) -> Result<Self, PageError> {
        let DraftVersion { title, version } = authoring::draft_version(&me.context(), id).await?;
        Ok(Self { id, address: format!("/instructor/drafts/{id}"), title, version })
    }
}

pub async fn show(me: Instructor, Path(id): Path<i64>, Query(typed): Query<Vec<(String, String)>>) -> Reply {
    let draft = DraftHeading::of(&me, id).await?;
    let IssuePage { page, roster_faults } = issue_page(&me, &draft, &Fields(typed)).await?;
    Ok(if roster_faults.is_empty() { page.into_response() } else { PageError::from(roster_faults).on(page) })
}

pub async fn upload_roster(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let draft = DraftHeading::of(&me, id).await?;
    Ok(match me.table_in(&form, "the class list") {
        Ok((ticket, _)) => go_to(&format!("{}/issue?roster={ticket}", draft.address)),
        Err(error) => error.on(issue_page(&me, &draft, &form.fields).await?.page),
    })
}

pub async fn issue(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    let draft = DraftHeading::of(&me, id).await?;
    let request = match read(&me, id, &form).await {
        Ok(request) => request,
        Err(error) => return Ok(error.on(issue_page(&me, &draft, &form.fields).await?.page)),
    };
    let query = roster_fields(&form.fields).map(|(name, value)| format!("{name}={}", percent_encoded(value)));
    let back = format!("{}/issue?{}", draft.address, Vec::from_iter(query).join("&"));
    let context = me.context();
    Ok(me.start_job(format!("Issuing {}", draft.title), &back, async move |job| {
        let NewExam { id, papers, warnings } = draw::issue(&context, &job, request).await?;
        Ok(Done {
            notice: format!("Issued {}.", counted(papers, "paper")),
            warnings,
            next: Next::Page(address_of(&id)),
        })
    }))
}

async fn read(me: &Instructor, draft: i64, form: &Form) -> Result<IssueRequest, PageError> {
    let draft = draw::approve(&me.context(), draft, &form.text("version"), &form.text("agreed")).await?;
    let ticket = form.text("roster");
    if ticket.is_empty() {
        let papers = draw::number_of_papers(&form.text("papers"))?;
        return Ok(IssueRequest { draft, recipients: Recipients::Numbered(papers), seed: form.text("seed") });
    }
    let table = me.table(&ticket)?;
    Ok(IssueRequest { draft, recipients: Recipients::Roster(as_chosen(table.file, &form.fields)), seed: table.seed })
}

/// The page for what was `typed`, with the roster that it names.
async fn issue_page(me: &Instructor, draft: &DraftHeading, typed: &Fields) -> Result<IssuePage, PageError> {
    let exams = me.app.store.headings(None, me.app.now()).await?;
    let earlier = exams.iter().find(|exam| exam.title == draft.title && !exam.is_archived);
    let page = me
        .page("instructor/issue.html")
        .with("draft", &draft.address)
        .with("address", &draft.address)
        .with("title", &draft.title)
        .with("version", &draft.version)
        .with("earlier", earlier.map(|exam| address_of(&exam.id)))
        .with("papers", typed.text("papers"))
        .with("seed", secret());
    let page = with_trial(page, authoring::try_draft(&me.context(), draft.id).await?);
    if typed.text("roster").is_empty() {
        return Ok(IssuePage { page, roster_faults: Vec::new() });
    }
    let (file_name, preview) = match preview_roster(me, typed).await {
        Ok(found) => found,
        Err(error) => return Ok(IssuePage { page, roster_faults: error.problems }),
    };
    let page = page
        .with("roster", typed.text("roster"))
        .with("file", file_name)
        .with("choices", Vec::from_iter(roster_fields(typed)))
        .with("warnings", &preview.warnings)
        .with("roster_preview", &preview)
        .with("taken", chosen_columns(&preview.layout));
    Ok(IssuePage { page, roster_faults: preview.faults })
}

/// Gives the name of its file too.
async fn preview_roster(me: &Instructor, typed: &Fields) -> Result<(String, RosterPreview), PageError> {
    let file = me.table(&typed.text("roster"))?.file;
    Ok((file.name.clone(), roster::preview(&me.context(), as_chosen(file, typed)).await?))
}

fn roster_fields(typed: &Fields) -> impl Iterator<Item = &(String, String)> {
    typed.0.iter().filter(|(name, _)| ROSTER_FIELDS.contains(&name.as_str()))
}

fn as_chosen(file: FileData, typed: &Fields) -> ReadRoster {
    let worksheets = typed.0.iter().filter(|(name, _)| name == "worksheet").map(|(_, sheet)| sheet.clone()).collect();
    let [id, name, surname] = ["id", "name", "surname"].map(|field| typed.text(field).parse().ok());
    let columns = if id.is_some() { [id, name, surname].into_iter().flatten().collect() } else { Vec::new() };
    ReadRoster { file, worksheets, columns }
}

/// The columns of the ids, the names and the last names, from 1, with 0 for none.
fn chosen_columns(RosterLayout { id, names, .. }: &RosterLayout) -> [usize; 3] {
    [id.as_ref(), names.first(), names.get(1)].map(|column| column.map_or(0, |at| at.saturating_add(1)))
}
