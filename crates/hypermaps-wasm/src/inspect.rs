//! The calls behind the Inspect page: facts, comparing and the examples.

use hypermaps::analysis::limits::{DARTS, MONODROMY_DARTS};
use hypermaps::analysis::{Comparison, Example, Facts, Monodromy};
use hypermaps::count::limits::GRID_DARTS;
use hypermaps::generate::limits::PASSPORT_DARTS;
use hypermaps::notation::Language;
use hypermaps::notation::limits::TEXT_BYTES;
use hypermaps::{Duality, Hypermap, Permutation};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, write};

fn from_one(darts: &[usize]) -> Vec<usize> {
    darts.iter().map(|dart| dart + 1).collect()
}

#[derive(Deserialize, Tsify)]
pub struct HypermapRequest {
    hypermap: Hypermap,
}

/// Each cycle starts at its least dart, and those increase.
#[derive(Serialize, Tsify)]
pub struct HypermapCycles {
    vertices: Vec<Vec<usize>>,
    hyperedges: Vec<Vec<usize>>,
    faces: Vec<Vec<usize>>,
    genus: usize,
}

#[wasm_bindgen(js_name = hypermapCycles)]
pub fn hypermap_cycles(request: Ts<HypermapRequest>) -> Answer<HypermapCycles> {
    let cycles = |p: &Permutation| p.cycles().iter().map(|cycle| from_one(cycle)).collect();
    answer(request, |HypermapRequest { hypermap }| {
        Ok(HypermapCycles {
            vertices: cycles(hypermap.r()),
            hyperedges: cycles(hypermap.l()),
            faces: cycles(&hypermap.face_permutation()),
            genus: hypermap.genus(),
        })
    })
}

#[wasm_bindgen(js_name = hypermapFacts)]
pub fn hypermap_facts(request: Ts<HypermapRequest>) -> Answer<Facts> {
    answer(request, |request| Facts::of(&request.hypermap))
}

#[wasm_bindgen(js_name = hypermapMonodromy)]
pub fn hypermap_monodromy(request: Ts<HypermapRequest>) -> Answer<Monodromy> {
    answer(request, |request| Monodromy::of(&request.hypermap))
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

#[wasm_bindgen(js_name = hypermapAutomorphism)]
pub fn hypermap_automorphism(request: Ts<AutomorphismRequest>) -> Answer<Automorphism> {
    answer(request, |AutomorphismRequest { hypermap, index }| {
        DARTS.check(hypermap.darts())?;
        let automorphism = hypermap.automorphisms().nth(index).ok_or_else(|| {
            hypermaps::Error::Invalid("The hypermap does not have so many automorphisms.".into())
        })?;
        let cycles = automorphism
            .cycles()
            .iter()
            .map(|cycle| from_one(cycle))
            .collect();
        Ok(Automorphism { cycles })
    })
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

#[wasm_bindgen]
pub fn dual(request: Ts<DualRequest>) -> Answer<Dual> {
    answer(request, |request| {
        let dual = request.hypermap.dual(request.duality);
        Ok(Dual {
            hypermap: if request.mirror == Some(true) {
                dual.mirror()
            } else {
                dual
            },
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct CompareRequest {
    first: Hypermap,
    second: Hypermap,
}

/// A relabelling lists, for each dart of the first, its dart in the second.
#[derive(Serialize, Tsify)]
pub struct HypermapComparison {
    relabelling: Option<Vec<usize>>,
    mirror_relabelling: Option<Vec<usize>>,
    summary: String,
}

#[wasm_bindgen(js_name = compareHypermaps)]
pub fn compare_hypermaps(request: Ts<CompareRequest>) -> Answer<HypermapComparison> {
    answer(request, |CompareRequest { first, second }| {
        let comparison = Comparison::of(&first, &second)?;
        Ok(HypermapComparison {
            relabelling: comparison.relabelling.map(|p| from_one(p.images())),
            mirror_relabelling: comparison.mirror_relabelling.map(|p| from_one(p.images())),
            summary: comparison.summary,
        })
    })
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
    max_bytes: usize,
    max_darts: usize,
    max_monodromy_darts: usize,
    max_picture_darts: usize,
    max_grid_darts: usize,
    max_passport_darts: usize,
}

#[wasm_bindgen(js_name = inspectCatalogue)]
pub fn inspect_catalogue() -> Answer<InspectCatalogue> {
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
    write(&InspectCatalogue {
        examples: Example::ALL.iter().map(example).collect(),
        languages: Language::ALL.iter().map(language).collect(),
        max_bytes: TEXT_BYTES.max,
        max_darts: DARTS.max,
        max_monodromy_darts: MONODROMY_DARTS.max,
        max_picture_darts: hypermaps_draw::limits::DARTS.max,
        max_grid_darts: GRID_DARTS.max,
        max_passport_darts: PASSPORT_DARTS.max,
    })
}
