//! What a student does, through the API and the pages.

mod api;
mod limits;
mod openapi;
mod pages;
mod photos;
mod practice;
mod privacy;
mod results;
mod times;
