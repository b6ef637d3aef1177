//! The calls behind the Inspect page: facts, comparing and the examples.

use hypermaps::analysis::limits::DARTS;
use hypermaps::analysis::{self, Comparison, Degrees, Example};
use hypermaps::notation::Language;
use hypermaps::{Duality, Error, Hypermap, Permutation, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::limits::{Limits, limits};

fn cycles_from_one(permutation: &Permutation) -> Vec<Vec<usize>> {
    permutation
        .cycles()
        .iter()
        .map(|cycle| from_one(cycle))
        .collect()
}

fn from_one(darts: &[usize]) -> Vec<usize> {
    darts.iter().map(|dart| dart + 1).collect()
}

#[derive(Deserialize, Tsify)]
pub struct HypermapRequest {
    pub hypermap: Hypermap,
}

/// Each cycle starts at its least dart, and those increase.
#[derive(Serialize, Tsify)]
pub struct HypermapCycles {
    vertices: Vec<Vec<usize>>,
    hyperedges: Vec<Vec<usize>>,
    faces: Vec<Vec<usize>>,
    genus: usize,
}

/// [`analysis::Facts`], whose own JSON is that of the command line.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Facts {
    darts: usize,
    genus: usize,
    vertices: usize,
    hyperedges: usize,
    faces: usize,
    passport: Degrees,
    automorphisms: usize,
    regular: bool,
    reflexible: bool,
    ordinary_map: bool,
}

/// Likewise for [`analysis::Monodromy`].
#[derive(Serialize, Tsify)]
pub struct Monodromy {
    order: Option<String>,
    name: Option<String>,
    primitive: bool,
}

impl HypermapRequest {
    pub fn cycles(&self) -> HypermapCycles {
        HypermapCycles {
            vertices: cycles_from_one(self.hypermap.r()),
            hyperedges: cycles_from_one(self.hypermap.l()),
            faces: cycles_from_one(&self.hypermap.face_permutation()),
            genus: self.hypermap.genus(),
        }
    }

    pub fn facts(&self) -> Result<Facts> {
        let facts = analysis::Facts::of(&self.hypermap)?;
        Ok(Facts {
            darts: facts.darts,
            genus: facts.genus,
            vertices: facts.vertices,
            hyperedges: facts.hyperedges,
            faces: facts.faces,
            passport: facts.passport,
            automorphisms: facts.automorphisms,
            regular: facts.regular,
            reflexible: facts.reflexible,
            ordinary_map: facts.ordinary_map,
        })
    }

    pub fn monodromy(&self) -> Result<Monodromy> {
        let group = analysis::Monodromy::of(&self.hypermap)?;
        Ok(Monodromy {
            order: group.order.map(|order| order.to_string()),
            name: group.name,
            primitive: group.primitive,
        })
    }
}

#[derive(Deserialize, Tsify)]
pub struct AutomorphismRequest {
    hypermap: Hypermap,
    /// From 0, which is the identity.
    index: usize,
}

#[derive(Serialize, Tsify)]
pub struct Automorphism {
    cycles: Vec<Vec<usize>>,
}

impl AutomorphismRequest {
    pub fn automorphism(&self) -> Result<Automorphism> {
        DARTS.check(self.hypermap.darts())?;
        let too_few = || Error::Invalid("The hypermap does not have so many automorphisms.".into());
        let automorphism = self.hypermap.automorphisms().nth(self.index);
        let cycles = cycles_from_one(&automorphism.ok_or_else(too_few)?);
        Ok(Automorphism { cycles })
    }
}

#[derive(Deserialize, Tsify)]
pub struct DualRequest {
    hypermap: Hypermap,
    duality: Duality,
    #[tsify(optional)]
    mirror: Option<bool>,
}

#[derive(Serialize, Tsify)]
pub struct Dual {
    hypermap: Hypermap,
}

impl DualRequest {
    pub fn dual(&self) -> Dual {
        let dual = self.hypermap.dual(self.duality);
        let mirrored = self.mirror == Some(true);
        let hypermap = if mirrored { dual.mirror() } else { dual };
        Dual { hypermap }
    }
}

#[derive(Deserialize, Tsify)]
pub struct CompareRequest {
    first: Hypermap,
    second: Hypermap,
}

/// A relabelling lists, for each dart of the first, its dart in the second.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct HypermapComparison {
    relabelling: Option<Vec<usize>>,
    mirror_relabelling: Option<Vec<usize>>,
    summary: String,
}

impl CompareRequest {
    pub fn compare(&self) -> Result<HypermapComparison> {
        let comparison = Comparison::of(&self.first, &self.second)?;
        Ok(HypermapComparison {
            relabelling: comparison.relabelling.map(|p| from_one(p.images())),
            mirror_relabelling: comparison.mirror_relabelling.map(|p| from_one(p.images())),
            summary: comparison.summary,
        })
    }
}

#[derive(Serialize, Tsify)]
pub struct ExampleEntry {
    key: &'static str,
    title: &'static str,
    description: &'static str,
    hypermap: Hypermap,
}

#[derive(Serialize, Tsify)]
pub struct LanguageEntry {
    language: Language,
    title: String,
    extension: &'static str,
}

/// The examples, the languages and the limits.
#[derive(Serialize, Tsify)]
pub struct InspectCatalogue {
    examples: Vec<ExampleEntry>,
    languages: Vec<LanguageEntry>,
    limits: Limits,
}

pub fn catalogue() -> InspectCatalogue {
    let example = |&example: &Example| ExampleEntry {
        key: example.key(),
        title: example.title(),
        description: example.description(),
        hypermap: example.hypermap(),
    };
    let language = |&language: &Language| LanguageEntry {
        language,
        title: language.to_string(),
        extension: language.extension(),
    };
    InspectCatalogue {
        examples: Example::ALL.iter().map(example).collect(),
        languages: Language::ALL.iter().map(language).collect(),
        limits: limits(),
    }
}
