//! The calls behind the Gallery, and behind the package's lists.

mod draws;
mod file;
mod items;
mod length;
mod pages;
mod source;

pub use draws::GalleryDraws;
pub use file::{GalleryFile, GalleryFileRequest, SavedDraws};
pub use items::{GalleryItem, GalleryItems, GalleryRequest};
pub use length::GalleryLength;
pub use pages::{ListCursor, ListPage};
pub use source::{GalleryOutline, GallerySource};
