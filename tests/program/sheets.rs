//! Answer sheets: who wrote what, and on which paper.
