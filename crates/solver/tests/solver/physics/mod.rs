//! The models' results, checked by other means than the ones that gave them.

mod balancing;
mod cams;
mod couplings;
mod dynamometers;
mod flywheels;
mod forces;
mod friction;
mod gears;
mod governors;
mod gyroscopes;
mod mechanisms;
mod steering;
mod vibration;
