//! What must hold of an `issued.json` from anywhere, since its names go into paths and its pictures into pages.

use std::collections::HashSet;

use super::{Issued, Paper, Picture};

/// In bytes. Flyball's own names have at most 50 characters and a number.
const LONGEST_NAME: usize = 240;

/// All of a picture's SVG that is not in quotation marks.
const FRAME: [&str; 8] =
    ["<svg xmlns=", " width=", " height=", " viewBox=", "><image width=", " height=", " href=", "/></svg>"];

impl Issued {
    /// The first thing in it that Flyball would never have written, and that could do harm.
    pub(super) fn validation_error(&self) -> Option<String> {
        let pictures = self.questions.iter().flat_map(|question| &question.picture);
        let leaves_bank = |id: &str| id.starts_with(['/', '\\']) || id.split(['/', '\\']).any(|part| part == "..");
        let mut ids = HashSet::new();
        let mut files = HashSet::new();
        let is_duplicate = |paper: &&Paper| {
            // An exam that another program made only for marking needs no file names.
            !ids.insert(paper.id.clone()) || !paper.file.is_empty() && !files.insert(paper.file.to_lowercase())
        };
        if !self.id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') {
            Some("the exam's id has more than letters, digits and hyphens".to_owned())
        } else if !pictures.chain(&self.printing.logo).all(Picture::is_plain_image) {
            Some("a picture is not a plain image".to_owned())
        } else if let Some(question) = self.questions.iter().find(|question| leaves_bank(&question.id)) {
            Some(format!("{:?} is not the id of a question", question.id))
        } else if let Some(paper) = self.papers.iter().find(|paper| !paper.has_plain_names()) {
            Some(format!("paper {:?} has an id, a file name or a label that is not plain", paper.id))
        } else {
            self.papers
                .iter()
                .find(is_duplicate)
                .map(|paper| format!("paper {} has another's id or file name", paper.id))
        }
    }
}

impl Paper {
    fn has_plain_names(&self) -> bool {
        let is_plain = |name: &str, signs: &str| {
            name.len() <= LONGEST_NAME
                && !name.starts_with('.')
                && name.chars().all(|c| c.is_alphanumeric() || signs.contains(c))
        };
        !self.id.contains(char::is_control)
            && is_plain(&self.file, "-.@_~")
            && self.parts().all(|part| is_plain(&part.label, "."))
    }
}

impl Picture {
    /// Whether it is only a frame round one embedded image, in which a browser runs and fetches nothing.
    fn is_plain_image(&self) -> bool {
        let pieces: Vec<&str> = self.svg.split('"').take(2 * FRAME.len()).collect();
        let values: Vec<&str> = pieces.iter().copied().skip(1).step_by(2).collect();
        let ["http://www.w3.org/2000/svg", sizes @ .., image] = values.as_slice() else { return false };
        let is_size = |size: &&str| size.chars().all(|c| c.is_ascii_digit() || ". m".contains(c));
        let is_base64 = |data: &str| data.bytes().all(|c| c.is_ascii_alphanumeric() || b"+/=".contains(&c));
        let embedded = image.strip_prefix("data:image/").and_then(|rest| rest.split_once(";base64,"));
        pieces.len() == 2 * FRAME.len() - 1
            && pieces.iter().step_by(2).eq(&FRAME)
            && sizes.iter().all(is_size)
            && embedded.is_some_and(|(kind, data)| ["png", "jpeg", "svg+xml"].contains(&kind) && is_base64(data))
    }
}
