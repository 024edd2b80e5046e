//! Tables in a web page, which student record systems hand out under the name `.xls`.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::error::FormatError;
use super::grid::Grid;
use crate::table::row::MOST_COLUMNS;

/// Reads all the tables as one, as Excel does: a report often starts a new one for each printed page.
pub(super) fn read(text: &str, grid: &mut Grid) -> Result<(), FormatError> {
    grid.start_worksheet("", false)?;
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut parser = TableParser { grid, line: 0, is_hidden: false, next: 0, open: None, filled_until: Vec::new() };
    let mut is_code = false;
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        match token {
            Token::StartTag(tag) => match tag.name.as_slice() {
                b"table" => parser.filled_until.clear(),
                b"tr" => parser.start_row(&tag)?,
                b"td" | b"th" => parser.start_cell(&tag)?,
                b"br" | b"p" | b"div" | b"li" => parser.push("\n"),
                b"script" | b"style" => is_code = true,
                _ => {}
            },
            Token::EndTag(tag) => match tag.name.as_slice() {
                b"table" | b"tr" | b"td" | b"th" => parser.end_cell()?,
                b"script" | b"style" => is_code = false,
                _ => {}
            },
            Token::String(text) if !is_code => parser.push(&String::from_utf8_lossy(&text).replace('\n', " ")),
            _ => {}
        }
    }
    parser.end_cell()
}

/// Where the reading has got to. A page need not close its rows and cells.
struct TableParser<'g, 'f> {
    grid: &'g mut Grid<'f>,
    line: usize,
    is_hidden: bool,
    /// The first column that the next cell could be in.
    next: usize,
    /// The column of the cell that is being read, and its text so far.
    open: Option<(usize, String)>,
    /// For each column, the first line that no cell above reaches down to.
    filled_until: Vec<usize>,
}

impl TableParser<'_, '_> {
    fn start_row(&mut self, tag: &StartTag<()>) -> Result<(), FormatError> {
        self.end_cell()?;
        self.line += 1;
        self.next = 0;
        let style = attribute(tag, "style").unwrap_or_default().replace(' ', "").to_lowercase();
        self.is_hidden = style.contains("display:none") || attribute(tag, "hidden").is_some();
        Ok(())
    }

    fn start_cell(&mut self, tag: &StartTag<()>) -> Result<(), FormatError> {
        self.end_cell()?;
        self.line = self.line.max(1);
        let span = |name| attribute(tag, name).and_then(|count| count.trim().parse().ok()).unwrap_or(1_usize).max(1);
        let covered = self.filled_until.iter().skip(self.next).take_while(|until| **until > self.line).count();
        let column = self.next + covered;
        let width = span("colspan");
        self.grid.count_memory(covered.saturating_add(width))?;
        self.next = column + width;
        if self.next > MOST_COLUMNS {
            return Err(FormatError::TooMany(MOST_COLUMNS, "columns"));
        }
        self.filled_until.resize(self.filled_until.len().max(self.next), 0);
        self.filled_until[column..self.next].fill(self.line.saturating_add(span("rowspan")));
        self.open = Some((column, String::new()));
        Ok(())
    }

    fn push(&mut self, more: &str) {
        if let Some((_, text)) = &mut self.open {
            text.push_str(more);
        }
    }

    fn end_cell(&mut self) -> Result<(), FormatError> {
        let Some((column, text)) = self.open.take() else { return Ok(()) };
        let as_shown = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        self.grid.put(self.line, column, &text.lines().map(as_shown).collect::<Vec<_>>().join("\n"))?;
        if self.is_hidden {
            self.grid.hide_rows(self.line..self.line + 1);
        }
        Ok(())
    }
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value).into_owned())
}
