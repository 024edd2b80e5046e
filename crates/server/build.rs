//! The macros that embed these folders cannot tell Cargo when a file in them changes.

fn main() {
    println!("cargo:rerun-if-changed=../../migrations");
    println!("cargo:rerun-if-changed=../../templates/instructor");
}
