//! One [`super::job::Job`] for each method. The mathematics that they call stands in the modules beside this one.

mod closed_forms;
mod direct_hypermaps;
mod direct_maps;
mod multimodular;
mod reflections;
mod unbatched;

pub(crate) use closed_forms::ClosedForms;
pub(crate) use direct_hypermaps::DirectHypermaps;
pub(crate) use direct_maps::DirectMaps;
pub(crate) use multimodular::Multimodular;
pub(crate) use reflections::Reflections;
pub(crate) use unbatched::{Method, Unbatched};
