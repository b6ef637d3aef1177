//! Each call of the site's crate, under its name in TypeScript.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]

use std::cell::RefCell;

use hypermaps::Progress;
use hypermaps::table::TableRequest;
use hypermaps_site::{Session, counts, limits::Limits};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, progress, read, refusal, write};

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
}

fn run<Request, Response>(
    request: Request,
    work: impl FnOnce(&mut Session, Request, Progress) -> hypermaps::Result<Response>,
) -> Result<Response, JsValue> {
    SESSION.with_borrow_mut(|session| work(session, request, &mut progress()).map_err(refusal))
}

/// Exports calls that take one plain value and give one back.
macro_rules! calls {
    ($($name:ident($request:ty) -> $response:ty = $work:expr;)*) => {$(
        #[wasm_bindgen]
        pub fn $name(request: Ts<$request>) -> Answer<$response> {
            write(&run(read(request)?, $work)?)
        }
    )*};
}

#[wasm_bindgen]
pub fn limits() -> Answer<Limits> {
    write(&hypermaps_site::limits::limits())
}

#[wasm_bindgen]
pub fn count(
    request: Ts<TableRequest>,
    canShare: bool,
    residues: Option<Vec<i32>>,
) -> Answer<counts::Counted> {
    write(&run(read(request)?, |session, it, progress| {
        session.count(it, canShare, residues.as_deref(), progress)
    })?)
}

#[cfg(feature = "counts")]
mod counts_module {
    use hypermaps::count::burnside::BurnsideSum;
    use hypermaps::table::{TableSize, TableStages};
    use hypermaps_site::counts::Place;

    use super::*;

    calls! {
        tableSize(TableRequest) -> TableSize = |session, it, _| Ok(session.table(it)?.0.size());
        tableStages(TableRequest) -> TableStages = |session, it, _| Ok(session.table(it)?.0.stages());
        burnsideSum(Place) -> BurnsideSum = Session::burnside;
    }

    #[wasm_bindgen]
    pub fn tableResidues(request: Ts<TableRequest>, batch: usize) -> Result<Vec<i32>, JsValue> {
        run(read(request)?, |session, it, _| {
            let (table, counter) = session.table(it)?;
            table.residues(batch, counter)
        })
    }

    #[wasm_bindgen]
    pub fn tablePart(
        request: Ts<TableRequest>,
        part: usize,
        residues: &[i32],
    ) -> Result<Vec<u8>, JsValue> {
        run(read(request)?, |session, it, progress| {
            let (table, counter) = session.table(it)?;
            table.part_text(part, residues, counter, progress)
        })
    }

    #[wasm_bindgen]
    pub fn gridFile(request: Ts<TableRequest>, counts: Vec<String>) -> Result<Vec<u8>, JsValue> {
        run(read(request)?, |session, it, _| {
            session.table(it)?.0.known_grid_text(&counts)
        })
    }
}

#[cfg(feature = "explore")]
mod explore_module {
    use hypermaps::count::sequenced::SequencedArguments;
    use hypermaps_draw::{ShapeCamera, SurfaceModel};
    use hypermaps_site::counts::{Place, RootDegrees};
    use hypermaps_site::gallery::{self, *};
    use hypermaps_site::inspect::{self, *};
    use hypermaps_site::{
        learn::*, notation::*, picture::*, series::*, surface::*, teach::*, true_shape::*,
    };

    use super::*;

    calls! {
        rootDegrees(Place) -> RootDegrees = Session::root_degrees;

        galleryOutline(GallerySource) -> GalleryOutline = |_, it, _| it.outline();
        galleryItems(GalleryRequest) -> GalleryItems = Session::gallery_items;
        galleryLength(GallerySource) -> GalleryLength = Session::gallery_length;
        galleryFile(GalleryFileRequest) -> GalleryFile = |_, it, progress| gallery::file(it, progress);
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

        editHypermap(EditRequest) -> Edited = |_, it, _| it.apply();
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
}
