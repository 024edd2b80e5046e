//! Options, marks and times, as they are issued.
