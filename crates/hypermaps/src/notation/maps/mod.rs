//! The readers of maps that are not given as R and L. Each file has one kind of writing, or what several share.

mod cosets;
mod edge_labels;
mod face_list;
mod flags;
mod generators;
mod gluing_word;
mod group_words;
mod list_choice;
mod list_syntax;
mod lists;
mod mesh;
mod modular_subgroup;
mod neighbours;
mod origami;
mod plantri;
mod polygons;
mod presentation;
mod rotations;
mod signed_edges;

pub(super) use edge_labels::EDGE_LABELS;
pub(super) use face_list::FACE_LIST;
pub(super) use flags::FLAGS;
pub(super) use gluing_word::GLUING_WORD;
pub(super) use mesh::MESH;
pub(super) use modular_subgroup::MODULAR_SUBGROUP;
pub(super) use neighbours::NEIGHBOURS;
pub(super) use origami::ORIGAMI;
pub(super) use plantri::PLANTRI;
pub(super) use presentation::PRESENTATION;
pub(super) use signed_edges::SIGNED_EDGES;
