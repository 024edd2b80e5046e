//! Released names of methods that have another.

use crate::issued::{Correction, Issued};

impl Issued {
    /// The same as [`Issued::corrections`].
    pub fn mendings(&self) -> impl Iterator<Item = &Correction> {
        self.corrections()
    }
}
