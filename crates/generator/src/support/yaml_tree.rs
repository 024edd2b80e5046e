//! A YAML file as a tree of text, and the line and key path of any node in it.
//!
//! `serde_yaml` gives a place only to an error. So nodes are numbered as they are read, and a node's line is found,
//! when a fault needs it, by reading the file again and failing on purpose at that number.

use std::cell::Cell;
use std::fmt;

use flyball_exam::{KeyPath, PathSegment};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

/// Aliases can make a small file expand without limit, so what is read is counted.
const MOST_NODES: usize = 20_000;
const MOST_TEXT: usize = 4_000_000;
/// `serde_yaml` refuses to go deeper, but only after scanning the whole file in a time that grows with its depth.
const DEEPEST: usize = 128;

pub(super) enum ParseError {
    Syntax(serde_yaml::Error),
    TooLarge,
}

/// The line on which too many brackets are open. Those in text count too, since they come in pairs.
pub(super) fn too_deep_at(source: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut is_too_deep = |byte: u8| {
        depth = (depth + usize::from(b"[{".contains(&byte))).saturating_sub(usize::from(b"]}".contains(&byte)));
        depth > DEEPEST
    };
    source.lines().position(|line| line.bytes().any(&mut is_too_deep)).map(|index| index + 1)
}

#[derive(Debug)]
pub(super) struct Tree {
    /// Nodes are numbered in the order of the file, so each comes before its children.
    pub number: usize,
    pub shape: Shape,
}

#[derive(Debug)]
pub(super) enum Shape {
    Empty,
    Text(String),
    /// A number or a truth value, whose spelling the first reading has lost.
    Unspelt,
    List(Vec<Tree>),
    Map(Vec<(Tree, Tree)>),
}

/// Reads `source`, keeping every scalar as it is spelt: `0301` and `1.50` are not numbers yet.
pub(super) fn parse(source: &str) -> Result<Tree, ParseError> {
    let shapes = read(source, None, None)?;
    if shapes.is_spelt() { Ok(shapes) } else { read(source, Some(&shapes), None) }
}

/// The line of the node with this number.
pub(super) fn line_of(source: &str, number: usize) -> Option<usize> {
    let Err(ParseError::Syntax(error)) = read(source, None, Some(number)) else { return None };
    error.location().map(|location| location.line())
}

fn read(source: &str, guide: Option<&Tree>, stop_at: Option<usize>) -> Result<Tree, ParseError> {
    let counts = Counts { nodes: Cell::new(0), text: Cell::new(0), stop_at };
    let tree = Reader { counts: &counts, guide }.deserialize(serde_yaml::Deserializer::from_str(source));
    // `serde_yaml` counts aliases too, and has only its message to tell that fault from others.
    let is_too_large =
        |error: &serde_yaml::Error| counts.is_too_large() || error.to_string() == "repetition limit exceeded";
    tree.map_err(|error| if is_too_large(&error) { ParseError::TooLarge } else { ParseError::Syntax(error) })
}

impl Tree {
    pub const EMPTY: Self = Self { number: 0, shape: Shape::Empty };

    /// The way down to the node with this number. A key has the same path as its value.
    pub fn path_to(&self, number: usize) -> KeyPath {
        let mut path = Vec::new();
        let mut tree = self;
        while let Some((segment, child)) = tree.step_towards(number) {
            path.push(segment);
            tree = child;
        }
        KeyPath(path)
    }

    /// `None` if this is the node, or the way goes on by a key that is not text.
    fn step_towards(&self, number: usize) -> Option<(PathSegment, &Self)> {
        match &self.shape {
            Shape::List(items) => {
                let index = items.iter().rposition(|item| item.number <= number)?;
                Some((PathSegment::Index(index), &items[index]))
            }
            Shape::Map(entries) => {
                let (key, value) = entries.iter().rfind(|(key, _)| key.number <= number)?;
                let Shape::Text(name) = &key.shape else { return None };
                Some((PathSegment::Key(name.trim().to_owned()), value))
            }
            _ => None,
        }
    }

    /// The number of the first value that is this `text`.
    pub fn find_value(&self, text: &str) -> Option<usize> {
        match &self.shape {
            Shape::Text(own) => (own.trim() == text).then_some(self.number),
            Shape::List(items) => items.iter().find_map(|item| item.find_value(text)),
            Shape::Map(entries) => entries.iter().find_map(|(_, value)| value.find_value(text)),
            Shape::Empty | Shape::Unspelt => None,
        }
    }

    fn is_spelt(&self) -> bool {
        match &self.shape {
            Shape::Unspelt => false,
            Shape::List(items) => items.iter().all(Self::is_spelt),
            Shape::Map(entries) => entries.iter().all(|(key, value)| key.is_spelt() && value.is_spelt()),
            Shape::Empty | Shape::Text(_) => true,
        }
    }

    /// Its child at `place`, a map's keys and values counting alike.
    fn child(&self, place: usize) -> Option<&Self> {
        match &self.shape {
            Shape::List(items) => items.get(place),
            Shape::Map(entries) => entries.get(place / 2).map(|(key, value)| [key, value][place % 2]),
            _ => None,
        }
    }
}

struct Counts {
    nodes: Cell<usize>,
    text: Cell<usize>,
    stop_at: Option<usize>,
}

impl Counts {
    fn is_too_large(&self) -> bool {
        self.nodes.get() > MOST_NODES || self.text.get() > MOST_TEXT
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    counts: &'a Counts,
    /// The same node from the first reading.
    guide: Option<&'a Tree>,
}

impl Reader<'_> {
    fn number<E: de::Error>(self) -> Result<usize, E> {
        let number = self.counts.nodes.replace(self.counts.nodes.get() + 1);
        if self.counts.is_too_large() || self.counts.stop_at == Some(number) {
            Err(E::custom("stopped here"))
        } else {
            Ok(number)
        }
    }

    fn leaf<E: de::Error>(self, shape: Shape) -> Result<Tree, E> {
        Ok(Tree { number: self.number()?, shape })
    }

    fn child(self, place: usize) -> Self {
        Self { guide: self.guide.and_then(|guide| guide.child(place)), ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Tree;

    fn deserialize<D: Deserializer<'de>>(self, yaml: D) -> Result<Tree, D::Error> {
        match self.guide.map(|guide| &guide.shape) {
            Some(Shape::Unspelt) => yaml.deserialize_str(self),
            _ => yaml.deserialize_any(self),
        }
    }
}

macro_rules! unspelt {
    ($($method:ident $type:ty),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Tree, E> {
            self.leaf(Shape::Unspelt)
        }
    )*};
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Tree;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text that does not start with `!`")
    }

    unspelt!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f64 f64);

    fn visit_unit<E: de::Error>(self) -> Result<Tree, E> {
        self.leaf(Shape::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Tree, E> {
        self.leaf(Shape::Empty)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Tree, E> {
        self.counts.text.set(self.counts.text.get() + text.len());
        self.leaf(Shape::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Tree, A::Error> {
        let number = self.number()?;
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(self.child(items.len()))? {
            items.push(item);
        }
        Ok(Tree { number, shape: Shape::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Tree, A::Error> {
        let number = self.number()?;
        let mut entries = Vec::new();
        while let Some(key) = map.next_key_seed(self.child(2 * entries.len()))? {
            entries.push((key, map.next_value_seed(self.child(2 * entries.len() + 1))?));
        }
        Ok(Tree { number, shape: Shape::Map(entries) })
    }
}
