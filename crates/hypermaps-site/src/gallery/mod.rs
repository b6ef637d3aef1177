//! The calls behind the Gallery, and behind the package's lists.

mod draws;
mod file;
mod grouping;
mod item;
mod items;
mod length;
mod pages;
mod passport;
mod source;

pub use draws::GalleryDraws;
pub use file::{GalleryFile, GalleryFileRequest, SavedDraws};
pub(crate) use grouping::Grouping;
pub use grouping::{GROUPED_LENGTH, GalleryGroups, MonodromyClass};
pub use item::GalleryItem;
pub use items::{GalleryItems, GalleryRequest};
pub use length::GalleryLength;
pub use pages::{ListCursor, ListPage};
pub use passport::{Fraction, PassportSize, PassportSizeRequest, PassportWeight};
pub use source::{AllowedDegrees, GalleryOutline, GallerySource};
