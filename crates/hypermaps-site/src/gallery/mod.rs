//! The calls behind the Gallery, and behind the package's lists.

mod items;
mod length;
mod pages;
mod source;

pub use items::{GalleryFile, GalleryFileRequest, GalleryItem, GalleryItems, GalleryRequest, file};
pub use length::GalleryLength;
pub(crate) use pages::Pages;
pub use pages::{ListCursor, ListPage};
pub use source::{GalleryOutline, GallerySource};
