//! The `enumeration` module: lists, samples, series, spreadsheets and the terms behind a count.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps::count::burnside::BurnsideSum;
use hypermaps::count::sequenced::SequencedArguments;
use hypermaps::table::TableRequest;
use hypermaps_site::Session;
use hypermaps_site::counts::{self, Place, RootDegrees};
use hypermaps_site::degrees::{
    DegreeLayers, DegreePlace, DegreeRequest, DegreeStep, DegreeStepRequest,
};
use hypermaps_site::gallery::{
    GalleryDraws, GalleryFile, GalleryFileRequest, GalleryGroups, GalleryItems, GalleryLength,
    GalleryOutline, GalleryRequest, GallerySource, ListCursor, ListPage, PassportSize,
    PassportSizeRequest, PassportWeight,
};
use hypermaps_site::grid_latex::GridLatexRequest;
use hypermaps_site::limits::Limits;
use hypermaps_site::recurrence::RecurrenceSum;
use hypermaps_site::series::{
    CaseTerms, CaseTermsRequest, ClosedFormRequest, ClosedFormView, MultirootedRequest,
    MultirootedSeries, SequencedCalculation, SeriesFile, SeriesFileRequest,
};
use hypermaps_wasm::{Answer, answer, progress, read, refusal, reply, write};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn limits() -> Answer<Limits> {
    write(&hypermaps_site::limits::limits())
}

// The Counts page, beyond its grid.

#[wasm_bindgen]
pub fn rootDegrees(request: Ts<Place>) -> Answer<RootDegrees> {
    answer(request, Session::root_degrees)
}

#[wasm_bindgen]
pub fn recurrenceSum(request: Ts<Place>) -> Answer<RecurrenceSum> {
    answer(request, Session::recurrence_sum)
}

#[wasm_bindgen]
pub fn tableFile(request: Ts<TableRequest>) -> Result<Vec<u8>, JsValue> {
    counts::table_file(read(request)?, &mut progress()).map_err(refusal)
}

#[wasm_bindgen]
pub fn gridLatex(request: Ts<GridLatexRequest>) -> Result<String, JsValue> {
    read(request)?.latex().map_err(refusal)
}

// Counts by degrees.

#[wasm_bindgen]
pub fn degreeCount(request: Ts<DegreeRequest>) -> Answer<DegreeLayers> {
    reply(read(request)?.layers(&mut progress()))
}

#[wasm_bindgen]
pub fn degreeFile(request: Ts<DegreeRequest>) -> Result<Vec<u8>, JsValue> {
    read(request)?.file(&mut progress()).map_err(refusal)
}

#[wasm_bindgen]
pub fn degreeStep(request: Ts<DegreeStepRequest>) -> Answer<DegreeStep> {
    reply(read(request)?.step(&mut progress()))
}

#[wasm_bindgen]
pub fn degreeStepFile(request: Ts<DegreeStepRequest>) -> Result<Vec<u8>, JsValue> {
    read(request)?.file(&mut progress()).map_err(refusal)
}

#[wasm_bindgen]
pub fn degreeBurnside(request: Ts<DegreePlace>) -> Answer<BurnsideSum> {
    reply(read(request)?.burnside(&mut progress()))
}

// The Gallery, and the package's lists.

#[wasm_bindgen]
pub fn galleryOutline(request: Ts<GallerySource>) -> Answer<GalleryOutline> {
    reply(read(request)?.outline())
}

#[wasm_bindgen]
pub fn galleryItems(request: Ts<GalleryRequest>) -> Answer<GalleryItems> {
    answer(request, Session::gallery_items)
}

#[wasm_bindgen]
pub fn galleryLength(request: Ts<GallerySource>) -> Answer<GalleryLength> {
    answer(request, Session::gallery_length)
}

#[wasm_bindgen]
pub fn galleryGroups(request: Ts<GallerySource>) -> Answer<GalleryGroups> {
    answer(request, Session::gallery_groups)
}

#[wasm_bindgen]
pub fn galleryFile(request: Ts<GalleryFileRequest>) -> Answer<GalleryFile> {
    answer(request, Session::gallery_file)
}

#[wasm_bindgen]
pub fn galleryDraws(request: Ts<GallerySource>) -> Answer<GalleryDraws> {
    answer(request, Session::gallery_draws)
}

#[wasm_bindgen]
pub fn galleryWeight(request: Ts<GallerySource>) -> Answer<PassportWeight> {
    reply(read(request)?.weight(&mut progress()))
}

#[wasm_bindgen]
pub fn galleryBurnside(request: Ts<GallerySource>) -> Answer<BurnsideSum> {
    reply(read(request)?.burnside(&mut progress()))
}

#[wasm_bindgen]
pub fn passportSize(request: Ts<PassportSizeRequest>) -> Answer<PassportSize> {
    reply(read(request)?.size(&mut progress()))
}

#[wasm_bindgen]
pub fn listPage(request: Ts<ListCursor>) -> Answer<ListPage> {
    reply(read(request)?.page(&mut progress()))
}

// The Series page.

#[wasm_bindgen]
pub fn closedForm(request: Ts<ClosedFormRequest>) -> Answer<ClosedFormView> {
    answer(request, Session::closed_form)
}

#[wasm_bindgen]
pub fn seriesFile(request: Ts<SeriesFileRequest>) -> Answer<SeriesFile> {
    answer(request, Session::series_file)
}

#[wasm_bindgen]
pub fn multirootedSeries(request: Ts<MultirootedRequest>) -> Answer<MultirootedSeries> {
    reply(read(request)?.compute(&mut progress()))
}

#[wasm_bindgen]
pub fn sequencedCalculation(request: Ts<SequencedArguments>) -> Answer<SequencedCalculation> {
    answer(request, Session::sequenced_calculation)
}

#[wasm_bindgen]
pub fn caseTerms(request: Ts<CaseTermsRequest>) -> Answer<CaseTerms> {
    answer(request, |session, request, _| session.case_terms(request))
}
