//! `flyball licences`

use crate::console::say;

/// The fonts' licences ask that they go wherever the fonts do, and the fonts are in the binary.
const LICENCES: [(&str, &str); 3] = [
    ("Flyball", include_str!("../../../../LICENSE")),
    ("The Noto fonts", include_str!("../../../../fonts/OFL.txt")),
    ("The fonts and data that come with Typst", include_str!("../../../../fonts/typst-assets-NOTICE.txt")),
];

pub fn run() -> anyhow::Result<()> {
    for (what, licence) in LICENCES {
        say(format_args!("{what}\n{}\n\n{licence}", "#".repeat(what.len())));
    }
    Ok(())
}
