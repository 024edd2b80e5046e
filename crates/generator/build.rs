//! The bank is embedded, so a new question file must cause a rebuild.

fn main() {
    println!("cargo::rerun-if-changed=../../question-bank");
}
