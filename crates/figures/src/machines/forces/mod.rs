//! Static and inertia forces in mechanisms.

mod crank_effort;
mod engine;
mod four_bar;
mod free_links;

pub(super) static FIGURES: super::Topic = &[
    ("forces.engine", engine::running),
    ("forces.four-bar-inertia", four_bar::moving),
    ("forces.four-bar-static", four_bar::loaded),
    ("forces.slider-crank-static", engine::held),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("forces.engine", "Forces along the stroke", crank_effort::on_piston),
    ("forces.engine", "The force in the rod, resolved at each end", crank_effort::of_engine),
    ("forces.four-bar-inertia", four_bar::ACCELERATIONS, four_bar::accelerations),
    ("forces.four-bar-inertia", "Free bodies, with their inertia forces and couples", free_links::with_inertia),
    ("forces.four-bar-static", "Free bodies", free_links::with_loads),
    ("forces.slider-crank-static", "The force in the rod, resolved at each end", crank_effort::of_slider_crank),
];
