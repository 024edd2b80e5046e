//! The models' results, checked by other means than the ones that gave them.

mod balancing;
mod flywheels;
mod governors;
mod gyroscopes;
mod mechanisms;
mod vibration;
