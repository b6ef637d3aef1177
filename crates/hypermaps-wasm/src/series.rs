//! The calls behind the Series page.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use hypermaps::count::sequenced::{
    self, CaseSplit, CaseTerm, RootCase, SequencedArguments, SequencedCounter,
};
use hypermaps::series::{
    ClosedForm, MultirootedSeries, Parameter, Polynomial, SeriesFormat, SeriesTerm, TypesetForm,
    limits,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress, write};

/// Enough to move the slider back and forth. The largest form takes about 2 MB.
const KEPT_FORMS: usize = 16;
/// A longer P_g is multiplied out only for the JSON export.
const EXPANDABLE_TERMS: usize = 1000;

thread_local! {
    static FORMS: RefCell<VecDeque<Rc<ClosedForm>>> = RefCell::default();
    static SEQUENCED: RefCell<SequencedCounter> = RefCell::default();
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SeriesLimits {
    genus_by_darts: usize,
    genus_in_pqr: usize,
    multirooted_genus: usize,
    multirooted_roots: usize,
    multirooted_order: usize,
    plot_darts: usize,
    sequenced_darts: usize,
    sequenced_edges: usize,
    distinguished: usize,
}

#[wasm_bindgen(js_name = seriesLimits)]
pub fn series_limits() -> Answer<SeriesLimits> {
    write(&SeriesLimits {
        genus_by_darts: limits::GENUS_BY_DARTS.max,
        genus_in_pqr: limits::GENUS_IN_PQR.max,
        multirooted_genus: limits::MULTIROOTED_GENUS.max,
        multirooted_roots: limits::MULTIROOTED_ROOTS.max,
        multirooted_order: limits::MULTIROOTED_ORDER.max,
        plot_darts: hypermaps::count::limits::TOTAL_DARTS.max,
        sequenced_darts: sequenced::limits::DARTS.max,
        sequenced_edges: sequenced::limits::EDGES.max,
        distinguished: sequenced::limits::DISTINGUISHED.max,
    })
}

#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct ClosedFormRequest {
    genus: usize,
    parameter: Parameter,
}

fn derived(request: ClosedFormRequest) -> hypermaps::Result<Rc<ClosedForm>> {
    let ClosedFormRequest { genus, parameter } = request;
    FORMS.with_borrow_mut(|forms| {
        let mut kept = forms.iter();
        if let Some(form) = kept.find(|it| (it.genus(), it.parameter()) == (genus, parameter)) {
            return Ok(form.clone());
        }
        let form = Rc::new(ClosedForm::derive(genus, parameter, &mut progress())?);
        forms.push_front(form.clone());
        forms.truncate(KEPT_FORMS);
        Ok(form)
    })
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ClosedFormView {
    genus: usize,
    parameter: Parameter,
    typeset: TypesetForm,
    polynomial: Polynomial,
    /// P_g in p, q and r, if it is short enough to show.
    expanded: Option<Polynomial>,
    checks: Vec<String>,
    omitted_check: Option<String>,
    first_terms: Vec<SeriesTerm>,
}

#[wasm_bindgen(js_name = closedForm)]
pub fn closed_form(request: Ts<ClosedFormRequest>) -> Answer<ClosedFormView> {
    answer(request, |request| {
        let form = derived(request)?;
        let expandable = request.parameter == Parameter::Pqr
            && form.polynomial().terms.len() <= EXPANDABLE_TERMS;
        Ok(ClosedFormView {
            genus: request.genus,
            parameter: request.parameter,
            typeset: form.typeset(),
            polynomial: form.polynomial().clone(),
            expanded: expandable.then(|| form.expanded_polynomial()),
            checks: form.checks().iter().map(ToString::to_string).collect(),
            omitted_check: form.omitted_check(),
            first_terms: form.first_terms()?,
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct SeriesFileRequest {
    form: ClosedFormRequest,
    format: SeriesFormat,
}

#[derive(Serialize, Tsify)]
pub struct SeriesFile {
    name: String,
    text: String,
}

#[wasm_bindgen(js_name = seriesFile)]
pub fn series_file(request: Ts<SeriesFileRequest>) -> Answer<SeriesFile> {
    answer(request, |SeriesFileRequest { form, format }| {
        let extension = format.extension();
        Ok(SeriesFile {
            name: format!(
                "hypermaps-genus-{}-{}.{extension}",
                form.genus, form.parameter
            ),
            text: derived(form)?.export(format),
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct MultirootedRequest {
    genus: usize,
    roots: usize,
    order: usize,
}

#[wasm_bindgen(js_name = multirootedSeries)]
pub fn multirooted_series(request: Ts<MultirootedRequest>) -> Answer<MultirootedSeries> {
    answer(request, |it| {
        MultirootedSeries::compute(it.genus, it.roots, it.order, &mut progress())
    })
}

#[derive(Serialize, Tsify)]
pub struct SequencedCalculation {
    arguments: SequencedArguments,
    /// What Euler's formula leaves, if it leaves any.
    vertices: Option<usize>,
    split: CaseSplit,
}

#[wasm_bindgen(js_name = sequencedCalculation)]
pub fn sequenced_calculation(request: Ts<SequencedArguments>) -> Answer<SequencedCalculation> {
    answer(request, |arguments| {
        Ok(SequencedCalculation {
            split: SEQUENCED.with_borrow_mut(|it| it.split(&arguments, &mut progress()))?,
            vertices: arguments.vertices(),
            arguments,
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct CaseTermsRequest {
    arguments: SequencedArguments,
    case: RootCase,
    count: usize,
}

#[derive(Serialize, Tsify)]
pub struct CaseTerms {
    terms: Vec<CaseTerm>,
}

/// The first terms of one case.
#[wasm_bindgen(js_name = caseTerms)]
pub fn case_terms(request: Ts<CaseTermsRequest>) -> Answer<CaseTerms> {
    answer(request, |it| {
        let terms = SEQUENCED
            .with_borrow_mut(|counter| counter.terms(&it.arguments, it.case, 0..it.count))?;
        Ok(CaseTerms { terms })
    })
}
