//! The conventional signs of an engineering drawing, as methods of the canvas.

mod annotation;
mod machine;
mod transmission;
