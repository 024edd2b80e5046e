//! The keys of an exam file that say how its papers are printed.

use flyball_grader::Diagnostic;
use flyball_grader::issued::{PaperSize, Printing, Template};

use crate::bank::question::image;
use crate::bank::source_of;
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
    template.text = match source_of(&node.file()?, warnings) {
        Ok(source) => source.text,
        Err(fault) => node.fault(format!("`{}` cannot be used: {}", template.file, fault.problem), fault.hint)?,
    };
    Some(template)
}
