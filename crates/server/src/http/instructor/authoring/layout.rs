//! A draft as files: what is previewed, issued and downloaded.

use flyball_generator::Listing;
use flyball_generator::draft::{Draft, Member};

use super::{EXAM, QUESTIONS};
use crate::http::instructor::page_error::PageError;
use crate::http::instructor::session::Instructor;
use crate::jobs::scratch::Scratch;
use crate::store::OwnFile;

/// Gives the number of own files that it wrote. `draft` becomes what was written, which names no folder that is not there.
pub async fn write(me: &Instructor, draft: &mut Draft, scratch: &Scratch) -> Result<usize, PageError> {
    let own = me.app.store.own_files().await?;
    let files = me.app.store.contents_of(&used_by(draft, &own)).await?;
    if !files.iter().any(|(path, _)| path.starts_with(&format!("{QUESTIONS}/"))) {
        draft.bank.clear();
    }
    for (path, content) in &files {
        scratch.write(path, content).await?;
    }
    scratch.write(EXAM, draft.to_string()).await?;
    Ok(files.len())
}

/// The paths of the files that `draft` names or could pick, and of their figures.
pub fn used_by<'a>(draft: &Draft, own: &'a [OwnFile]) -> Vec<&'a str> {
    let is_used = |file: &&OwnFile| match &file.listing {
        Some(listing) => !draft.bank.is_empty() && draft.members().any(|member| reaches(member, listing)),
        None => [draft.get("logo"), draft.get("template")].contains(&file.path.as_str()),
    };
    own.iter().filter(is_used).flat_map(|file| file.image.iter().chain([&file.path])).map(String::as_str).collect()
}

/// A question that a pick does not find may still be what makes its topic known.
fn reaches(member: &Member, question: &Listing) -> bool {
    match &member.pool {
        Some(pool) => pool.contains(&question.id),
        None if !member.is_pick() => member.question == question.id,
        None => member.pick.finds(question) || member.pick.topics.contains(&question.topic),
    }
}
