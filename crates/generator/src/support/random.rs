//! The two kinds of randomness: streams that a seed repeats, and secrets that nothing repeats.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use sha2::{Digest, Sha256};

/// No 0, 1, I, L, O or U, which are mistaken for each other or for V.
const UNMISTAKABLE: &[u8] = b"23456789ABCDEFGHJKMNPQRSTVWXYZ";

/// A hash that tells `["ab", "c"]` from `["a", "bc"]`.
pub(crate) fn digest(words: &[&str]) -> [u8; 32] {
    let add = |hash: Sha256, word: &&str| hash.chain_update((word.len() as u64).to_le_bytes()).chain_update(word);
    words.iter().fold(Sha256::new(), add).finalize().into()
}

/// The same numbers for the same `words`, on every machine.
pub(crate) fn stream(words: &[&str]) -> ChaCha8Rng {
    ChaCha8Rng::from_seed(digest(words))
}

/// Twelve characters from the system's randomness, such as `K7QM-3XWD-9PTA`: about 59 bits. It serves as an access
/// code or as a seed.
pub fn secret() -> String {
    let mut rng = rand::rng();
    let mut group =
        || (0..4).map(|_| char::from(UNMISTAKABLE[rng.random_range(0..UNMISTAKABLE.len())])).collect::<String>();
    [group(), group(), group()].join("-")
}
