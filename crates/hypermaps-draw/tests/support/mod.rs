pub(crate) mod families;
pub(crate) mod picture;
