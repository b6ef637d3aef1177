//! The `explore` module: reading one hypermap, its facts and its true shape, and the lessons.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps::count::sequenced::SequencedArguments;
use hypermaps_draw::ShapeCamera;
use hypermaps_site::Session;
use hypermaps_site::inspect::{
    self, Automorphism, AutomorphismRequest, CompareRequest, Dual, DualRequest, Facts,
    HypermapComparison, HypermapCycles, HypermapRequest, InspectCatalogue, Monodromy,
};
use hypermaps_site::learn::{
    CensusDarts, ExerciseAnswer, ExerciseProblems, LessonDraws, LessonDrawsRequest,
    RootRemovalRequest,
};
use hypermaps_site::modulus::ModulusNumbers;
use hypermaps_site::notation::{Export, ExportRequest, NamedHypermap, ReadOutcome, ReadRequest};
use hypermaps_site::picture::PictureText;
use hypermaps_site::series::{CaseTerms, CaseTermsRequest, SequencedCalculation};
use hypermaps_site::sets::{
    HandIn, HandInTexts, Marks, MarksRequest, PoseRequest, PosedSet, ProblemSet, SetAnswer,
    SetLimits, SetTexts, set_limits,
};
use hypermaps_site::teach::{
    Census, Decomposition, Edited, Exercise, NamedEdit, PartnerRequest, Quotient, Subject, Verdict,
};
use hypermaps_site::true_shape::{Glide, GlideRequest, ModulusText, ShapePicture, ShapeRequest};
use hypermaps_wasm::{Answer, answer, read, refusal, reply, run, write};
use tsify::Ts;
use wasm_bindgen::prelude::*;

// Reading and writing.

#[wasm_bindgen]
pub fn decodeFile(bytes: &[u8]) -> Result<String, JsValue> {
    hypermaps::notation::decode(bytes).map_err(refusal)
}

#[wasm_bindgen]
pub fn readHypermap(request: Ts<ReadRequest>) -> Answer<ReadOutcome> {
    write(&read(request)?.read())
}

#[wasm_bindgen]
pub fn writeHypermap(request: Ts<ExportRequest>) -> Answer<Export> {
    write(&read(request)?.write())
}

#[wasm_bindgen]
pub fn writeCycles(request: Ts<NamedHypermap>) -> Result<String, JsValue> {
    Ok(read(request)?.cycles())
}

// Facts.

#[wasm_bindgen]
pub fn inspectCatalogue() -> Answer<InspectCatalogue> {
    write(&inspect::catalogue())
}

#[wasm_bindgen]
pub fn hypermapCycles(request: Ts<HypermapRequest>) -> Answer<HypermapCycles> {
    write(&read(request)?.cycles())
}

#[wasm_bindgen]
pub fn hypermapFacts(request: Ts<HypermapRequest>) -> Answer<Facts> {
    reply(read(request)?.facts())
}

#[wasm_bindgen]
pub fn hypermapMonodromy(request: Ts<HypermapRequest>) -> Answer<Monodromy> {
    reply(read(request)?.monodromy())
}

#[wasm_bindgen]
pub fn hypermapAutomorphism(request: Ts<AutomorphismRequest>) -> Answer<Automorphism> {
    reply(read(request)?.automorphism())
}

#[wasm_bindgen]
pub fn dual(request: Ts<DualRequest>) -> Answer<Dual> {
    write(&read(request)?.dual())
}

#[wasm_bindgen]
pub fn compareHypermaps(request: Ts<CompareRequest>) -> Answer<HypermapComparison> {
    reply(read(request)?.compare())
}

#[wasm_bindgen]
pub fn hypermapModulus(request: Ts<HypermapRequest>) -> Answer<ModulusText> {
    reply(ModulusText::of(&read(request)?.hypermap))
}

#[wasm_bindgen]
pub fn modulusNumbers(request: Ts<HypermapRequest>) -> Answer<ModulusNumbers> {
    reply(ModulusNumbers::of(&read(request)?.hypermap))
}

// The true shape.

#[wasm_bindgen]
pub fn openTrueShape(request: Ts<HypermapRequest>) -> Answer<ShapeCamera> {
    answer(request, Session::open_true_shape)
}

#[wasm_bindgen]
pub fn drawTrueShape(request: Ts<ShapeRequest>) -> Answer<ShapePicture> {
    answer(request, Session::draw_true_shape)
}

#[wasm_bindgen]
pub fn glideTrueShape(request: Ts<GlideRequest>) -> Answer<Glide> {
    answer(request, Session::glide_true_shape)
}

#[wasm_bindgen]
pub fn trueShapeJson(request: Ts<HypermapRequest>) -> Answer<PictureText> {
    answer(request, Session::true_shape_json)
}

// The editor, the lessons and the exercises.

#[wasm_bindgen]
pub fn editHypermap(request: Ts<NamedEdit>) -> Answer<Edited> {
    reply(read(request)?.apply())
}

#[wasm_bindgen]
pub fn lessonCensus(request: Ts<CensusDarts>) -> Answer<Census> {
    let CensusDarts(darts) = read(request)?;
    reply(Census::of(darts))
}

#[wasm_bindgen]
pub fn lessonQuotient(request: Ts<HypermapRequest>) -> Answer<Quotient> {
    reply(Quotient::of(&read(request)?.hypermap))
}

#[wasm_bindgen]
pub fn lessonRootRemoval(request: Ts<RootRemovalRequest>) -> Answer<Decomposition> {
    reply(read(request)?.remove())
}

#[wasm_bindgen]
pub fn lessonDraws(request: Ts<LessonDrawsRequest>) -> Answer<LessonDraws> {
    reply(read(request)?.draw())
}

#[wasm_bindgen]
pub fn exerciseProblems(request: Ts<Exercise>) -> Answer<ExerciseProblems> {
    write(&ExerciseProblems::from(read(request)?))
}

#[wasm_bindgen]
pub fn checkExercise(request: Ts<ExerciseAnswer>) -> Answer<Verdict> {
    reply(read(request)?.check())
}

// A lecturer's own sets.

#[wasm_bindgen]
pub fn setLimits() -> Answer<SetLimits> {
    write(&set_limits())
}

#[wasm_bindgen]
pub fn readSetFile(text: &str) -> Answer<ProblemSet> {
    reply(ProblemSet::from_file(text))
}

#[wasm_bindgen]
pub fn readSetLink(packed: &str) -> Answer<ProblemSet> {
    reply(ProblemSet::from_link(packed))
}

#[wasm_bindgen]
pub fn writeSet(set: Ts<ProblemSet>) -> Answer<SetTexts> {
    reply(read(set)?.write())
}

#[wasm_bindgen]
pub fn poseSet(request: Ts<PoseRequest>) -> Answer<PosedSet> {
    answer(request, Session::pose_set)
}

#[wasm_bindgen]
pub fn choosePartner(request: Ts<PartnerRequest>) -> Answer<Subject> {
    reply(read(request)?.partner())
}

#[wasm_bindgen]
pub fn checkSetAnswer(request: Ts<SetAnswer>) -> Answer<Verdict> {
    answer(request, |session, request, _| {
        session.check_set_answer(request)
    })
}

#[wasm_bindgen]
pub fn writeHandIn(hand_in: Ts<HandIn>) -> Answer<HandInTexts> {
    reply(read(hand_in)?.write())
}

#[wasm_bindgen]
pub fn markSet(request: Ts<MarksRequest>) -> Answer<Marks> {
    answer(request, Session::mark_set)
}

#[wasm_bindgen]
pub fn marksCsv(request: Ts<MarksRequest>) -> Result<Vec<u8>, JsValue> {
    Ok(run(read(request)?, Session::mark_set)?.csv())
}

#[wasm_bindgen]
pub fn marksXlsx(request: Ts<MarksRequest>) -> Result<Vec<u8>, JsValue> {
    Ok(run(read(request)?, Session::mark_set)?.xlsx())
}

// The Series page has these two in its own module. They are small, and spare the lessons that whole module.

#[wasm_bindgen]
pub fn sequencedCalculation(request: Ts<SequencedArguments>) -> Answer<SequencedCalculation> {
    answer(request, Session::sequenced_calculation)
}

#[wasm_bindgen]
pub fn caseTerms(request: Ts<CaseTermsRequest>) -> Answer<CaseTerms> {
    answer(request, |session, request, _| session.case_terms(request))
}
