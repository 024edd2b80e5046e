//! The `--map` flag, which every command that reads a roster or a sheet has.

use flyball_files::Mapping;

#[derive(Default, clap::Args)]
pub struct Columns {
    /// Name a column whose heading is not recognised, as in --map "student=Campus code". May be repeated
    ///
    /// WHAT is `student`, `name`, `paper`, a part such as `3a`, or `3a marks`; where each row is one answer, `part`,
    /// `answer` or `marks`; `ignore` to pass a column over; or `worksheet` to choose one by its name. HEADING may also
    /// be a place, such as `column 4`.
    #[arg(long, value_name = "WHAT=HEADING")]
    pub map: Vec<Mapping>,
}
