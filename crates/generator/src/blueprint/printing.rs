//! The keys of an exam file that say how its papers are printed.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{PaperSize, Printing, Template};

use crate::bank::question::image;
use crate::support::yaml::{Fields, Node};

pub(super) fn read(fields: &Fields, warnings: &mut Vec<Diagnostic>) -> Printing {
    let is = |key: &str, what: &str, no: &str, yes: &str| {
        fields.get(key).and_then(|node| node.one_of(what, &[(no, false), (yes, true)])).unwrap_or(false)
    };
    let sizes = [("A4", PaperSize::A4), ("Letter", PaperSize::Letter)];
    let mut printing = Printing::default();
    printing.paper = fields.get("paper").and_then(|node| node.one_of("size of paper", &sizes)).unwrap_or_default();
    printing.logo = fields.get("logo").and_then(image::logo);
    printing.template = fields.get("template").and_then(|node| template(node, warnings));
    printing.answers_at_end = is("answers", "place for the answers", "separate", "at-end");
    printing.booklet = is("answer_in", "place to answer", "boxes", "booklet");
    printing
}

fn template(node: Node, warnings: &mut Vec<Diagnostic>) -> Option<Template> {
    let mut template = Template::default();
    template.file = node.text()?.to_owned();
    let (files, path) = node.file()?;
    template.text = match files.read_text(&path, warnings) {
        Ok(file) => file.text,
        Err(fault) => node.fault(format!("`{}` cannot be used: {}", template.file, fault.problem), fault.hint)?,
    };
    Some(template)
}
