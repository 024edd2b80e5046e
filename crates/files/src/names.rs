//! Names that a file cannot have on every system.

const WINDOWS_DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// Whether Windows may take a file of this `name` for a device, as it does whatever follows a full stop. Any number
/// after a device's name counts.
///
/// ```
/// use flyball_files::names::is_windows_device;
/// assert_eq!(["NUL.csv", "com1", "console.csv", "a.con"].map(is_windows_device), [true, true, false, false]);
/// ```
pub fn is_windows_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    WINDOWS_DEVICES.contains(&stem.trim_end_matches(char::is_numeric))
}
