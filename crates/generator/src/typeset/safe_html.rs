//! Writing out Typst's HTML with only the elements and attributes that cannot run or fetch anything.
//!
//! An author's markup can make any element, `script` included, and a question may come from a stranger.

use flyball_exam::words::is_among;
use flyball_solver::InputError;
use typst_html::{HtmlDocument, HtmlElement, HtmlNode};

const ELEMENTS: &str = "p br div span strong em b i u s mark sub sup code pre blockquote ul ol li dl dt dd \
    table thead tbody tfoot tr th td math mrow mi mn mo ms mtext mspace mfrac msqrt mroot msub msup msubsup munder \
    mover munderover mmultiscripts mprescripts mtable mtr mtd mstyle mpadded mphantom";

const ATTRIBUTES: &str = "start colspan rowspan display displaystyle scriptlevel mathvariant form fence separator \
    stretchy symmetric largeop movablelimits accent accentunder lspace rspace minsize maxsize width height depth \
    linethickness columnspan";

/// The insides of the `count` sections that make up the body of `document`.
pub(super) fn sections(document: &HtmlDocument, count: usize) -> Result<Vec<String>, InputError> {
    let body = elements(document.root()).find(|element| element.tag.resolve().as_str() == "body");
    let sections: Vec<&HtmlElement> = body.into_iter().flat_map(elements).collect();
    if sections.len() != count {
        return Err(refused("a footnote"));
    }
    sections.into_iter().map(inside).collect()
}

fn elements(parent: &HtmlElement) -> impl Iterator<Item = &HtmlElement> {
    parent.children.iter().filter_map(|node| if let HtmlNode::Element(element) = node { Some(element) } else { None })
}

fn inside(parent: &HtmlElement) -> Result<String, InputError> {
    let write = |node: &HtmlNode| match node {
        HtmlNode::Text(text, _) => Ok(escaped(text)),
        HtmlNode::Element(element) => whole(element),
        HtmlNode::Frame(_) => Err(refused("a drawing")),
        HtmlNode::Tag(_) => Ok(String::new()),
    };
    parent.children.iter().map(write).collect()
}

fn whole(element: &HtmlElement) -> Result<String, InputError> {
    let tag = element.tag.resolve();
    if !is_among(&tag, ELEMENTS) {
        return Err(refused(&format!("the HTML element `{tag}`")));
    }
    // Typst aligns the rows of an equation by class.
    let is_kept = |name: &str| match name {
        "class" => is_among(&tag, "mtable mtd"),
        "type" | "reversed" | "value" => is_among(&tag, "ul ol li"),
        _ => is_among(name, ATTRIBUTES),
    };
    let kept = element.attrs.0.iter().filter(|(name, _)| is_kept(&name.resolve()));
    let attributes: String = kept.map(|(name, value)| format!(" {}=\"{}\"", name.resolve(), escaped(value))).collect();
    Ok(if tag.as_str() == "br" {
        "<br>".to_owned()
    } else {
        format!("<{tag}{attributes}>{}</{tag}>", inside(element)?)
    })
}

fn refused(what: &str) -> InputError {
    InputError::new(format!("{what} cannot be shown online"), "say it with plain text, lists, tables and maths")
}

pub(crate) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
