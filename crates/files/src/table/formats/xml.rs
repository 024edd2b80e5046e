//! What the readers of workbooks in XML share.

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart};

use super::error::FormatError;

/// The value of the attribute `name`; empty if there is none. A name with no prefix is found under any.
pub(super) fn attribute(tag: &BytesStart, name: &str) -> Result<String, FormatError> {
    for found in tag.attributes().with_checks(false) {
        let found = found?;
        if found.key.as_ref() == name || found.key.local_name().as_ref() == name {
            return Ok(found.normalized_value(XmlVersion::Implicit1_0)?.into_owned());
        }
    }
    Ok(String::new())
}

pub(super) fn number(tag: &BytesStart, name: &str) -> Result<Option<usize>, FormatError> {
    Ok(attribute(tag, name)?.parse().ok())
}

pub(super) fn is_set(tag: &BytesStart, name: &str) -> Result<bool, FormatError> {
    Ok(["1", "true"].contains(&attribute(tag, name)?.as_str()))
}

/// Adds what `&amp;` or `&#233;` stands for to `text`.
pub(super) fn push_reference(text: &mut String, name: &BytesRef) -> Result<(), FormatError> {
    match name.resolve_char_ref()? {
        Some(c) => text.push(c),
        None => text.push_str(resolve_predefined_entity(&name.xml10_content()).unwrap_or_default()),
    }
    Ok(())
}
