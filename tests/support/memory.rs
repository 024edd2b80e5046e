//! What the benchmarks share.

/// The most memory that a running process has held so far, in MB. Only Linux tells.
pub fn peak_megabytes(process_id: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process_id}/status")).ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    let kibibytes: f64 = peak.trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}
