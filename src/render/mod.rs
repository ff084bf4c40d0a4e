//! Pictures and documents: what is made for people to look at, and never read back.

mod escape;
mod picture;
mod spelling;

pub(crate) use picture::picture;
