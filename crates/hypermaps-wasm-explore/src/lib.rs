//! The calls of the `explore` module, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps::count::sequenced::SequencedArguments;
use hypermaps::table::TableRequest;
use hypermaps_draw::{ShapeCamera, SurfaceModel};
use hypermaps_site::Session;
use hypermaps_site::counts::{self, Place, RootDegrees};
use hypermaps_site::gallery::*;
use hypermaps_site::inspect::{self, *};
use hypermaps_site::modulus::ModulusNumbers;
use hypermaps_site::{
    learn::*, notation::*, picture::*, recurrence::*, series::*, surface::*, teach::*,
    true_shape::*,
};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use hypermaps_wasm::{Answer, calls, read, refusal, run, write};

calls! {
    rootDegrees(Place) -> RootDegrees = Session::root_degrees;
    recurrenceSum(Place) -> RecurrenceSum = Session::recurrence_sum;

    galleryOutline(GallerySource) -> GalleryOutline = |_, it, _| it.outline();
    galleryItems(GalleryRequest) -> GalleryItems = Session::gallery_items;
    galleryLength(GallerySource) -> GalleryLength = Session::gallery_length;
    galleryFile(GalleryFileRequest) -> GalleryFile = Session::gallery_file;
    galleryDraws(GallerySource) -> GalleryDraws = Session::gallery_draws;
    listPage(ListCursor) -> ListPage = |_, it, progress| it.page(progress);

    readHypermap(ReadRequest) -> ReadOutcome = |_, it, _| Ok(it.read());
    writeHypermap(ExportRequest) -> Export = |_, it, _| Ok(it.write());

    hypermapCycles(HypermapRequest) -> HypermapCycles = |_, it, _| Ok(it.cycles());
    hypermapFacts(HypermapRequest) -> Facts = |_, it, _| it.facts();
    hypermapMonodromy(HypermapRequest) -> Monodromy = |_, it, _| it.monodromy();
    hypermapAutomorphism(AutomorphismRequest) -> Automorphism = |_, it, _| it.automorphism();
    dual(DualRequest) -> Dual = |_, it, _| Ok(it.dual());
    compareHypermaps(CompareRequest) -> HypermapComparison = |_, it, _| it.compare();
    hypermapModulus(HypermapRequest) -> ModulusText = |_, it, _| ModulusText::of(&it.hypermap);
    modulusNumbers(HypermapRequest) -> ModulusNumbers = |_, it, _| ModulusNumbers::of(&it.hypermap);

    drawPicture(PictureRequest) -> PictureText = Session::draw_picture;
    drawBareSurface(BareSurface) -> PictureText = |_, it, _| it.draw();
    drawSurface(SurfaceRequest) -> PictureText = Session::draw_surface;
    surfaceFile(SurfaceRequest) -> PictureText = Session::surface_file;
    surfaceModel(SurfaceRequest) -> SurfaceModel = Session::surface_model;
    surfaceJson(HypermapRequest) -> PictureText = Session::surface_json;
    openTrueShape(HypermapRequest) -> ShapeCamera = Session::open_true_shape;
    drawTrueShape(ShapeRequest) -> ShapePicture = Session::draw_true_shape;
    glideTrueShape(GlideRequest) -> Glide = Session::glide_true_shape;
    trueShapeJson(HypermapRequest) -> PictureText = Session::true_shape_json;

    closedForm(ClosedFormRequest) -> ClosedFormView = Session::closed_form;
    seriesFile(SeriesFileRequest) -> SeriesFile = Session::series_file;
    multirootedSeries(MultirootedRequest) -> MultirootedSeries = |_, it, progress| it.compute(progress);
    sequencedCalculation(SequencedArguments) -> SequencedCalculation = Session::sequenced_calculation;
    caseTerms(CaseTermsRequest) -> CaseTerms = |session, it, _| session.case_terms(it);

    editHypermap(NamedEdit) -> Edited = |_, it, _| it.apply();
    lessonCensus(CensusDarts) -> Census = |_, it, _| Census::of(it.0);
    lessonQuotient(HypermapRequest) -> Quotient = |_, it, _| Quotient::of(&it.hypermap);
    lessonRootRemoval(RootRemovalRequest) -> Decomposition = |_, it, _| it.remove();
    lessonDraws(LessonDrawsRequest) -> LessonDraws = |_, it, _| it.draw();
    exerciseProblems(Exercise) -> ExerciseProblems = |_, it, _| Ok(it.into());
    checkExercise(ExerciseAnswer) -> Verdict = |_, it, _| it.check();
}

#[wasm_bindgen]
pub fn inspectCatalogue() -> Answer<InspectCatalogue> {
    write(&inspect::catalogue())
}

#[wasm_bindgen]
pub fn decodeFile(bytes: &[u8]) -> Result<String, JsValue> {
    hypermaps::notation::decode(bytes).map_err(refusal)
}

#[wasm_bindgen]
pub fn writeCycles(request: Ts<NamedHypermap>) -> Result<String, JsValue> {
    Ok(read(request)?.cycles())
}

#[wasm_bindgen]
pub fn tableFile(request: Ts<TableRequest>) -> Result<Vec<u8>, JsValue> {
    run(read(request)?, |_, it, progress| {
        counts::table_file(it, progress)
    })
}
