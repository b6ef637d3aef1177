//! The calls behind the Series page.

use hypermaps::count::sequenced::{self, CaseSplit, CaseTerm, RootCase, SequencedArguments};
use hypermaps::series::{
    self, ClosedForm, EquationCheck, Parameter, Polynomial, SeriesFormat, SeriesTerm, TypesetForm,
};
use hypermaps::{Progress, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;

/// A longer P_g is multiplied out only for the JSON export.
const EXPANDABLE_TERMS: usize = 1000;

#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct ClosedFormRequest {
    genus: usize,
    parameter: Parameter,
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
    proof: &'static str,
    checks: Vec<String>,
    omitted_check: Option<String>,
    first_terms: Vec<SeriesTerm>,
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

#[derive(Deserialize, Tsify)]
pub struct MultirootedRequest {
    genus: usize,
    roots: usize,
    order: usize,
}

/// [`series::MultirootedSeries`], whose own JSON is that of the command line.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MultirootedSeries {
    genus: usize,
    roots: usize,
    order: usize,
    terms: Vec<SeriesTerm>,
    equations: Vec<EquationCheck>,
    misprint_fails_at: Option<usize>,
}

impl MultirootedRequest {
    pub fn compute(self, progress: Progress) -> Result<MultirootedSeries> {
        let series =
            series::MultirootedSeries::compute(self.genus, self.roots, self.order, progress)?;
        Ok(MultirootedSeries {
            genus: series.genus,
            roots: series.roots,
            order: series.order,
            terms: series.terms,
            equations: series.equations,
            misprint_fails_at: series.misprint_fails_at,
        })
    }
}

#[derive(Serialize, Tsify)]
pub struct SequencedCalculation {
    arguments: SequencedArguments,
    /// What Euler's formula leaves, if it leaves any.
    vertices: Option<usize>,
    split: CaseSplit,
}

#[derive(Deserialize, Tsify)]
pub struct CaseTermsRequest {
    arguments: SequencedArguments,
    case: RootCase,
    count: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CaseTerms {
    terms: Vec<CaseTerm>,
    /// The limit on distinguished vertices, which a term can pass by one.
    most_degrees: usize,
}

impl Session {
    fn derived(&mut self, request: ClosedFormRequest, progress: Progress) -> Result<&ClosedForm> {
        let ClosedFormRequest { genus, parameter } = request;
        let derive = || ClosedForm::derive(genus, parameter, progress);
        Ok(self.forms.get(&(genus, parameter), derive)?)
    }

    pub fn closed_form(
        &mut self,
        request: ClosedFormRequest,
        progress: Progress,
    ) -> Result<ClosedFormView> {
        let form = self.derived(request, progress)?;
        let expandable = request.parameter == Parameter::Pqr
            && form.polynomial().terms.len() <= EXPANDABLE_TERMS;
        Ok(ClosedFormView {
            genus: request.genus,
            parameter: request.parameter,
            typeset: form.typeset(),
            polynomial: form.polynomial().clone(),
            expanded: expandable.then(|| form.expanded_polynomial()),
            proof: ClosedForm::PROOF,
            checks: form.checks().iter().map(ToString::to_string).collect(),
            omitted_check: form.omitted_check(),
            first_terms: form.first_terms()?,
        })
    }

    pub fn series_file(
        &mut self,
        request: SeriesFileRequest,
        progress: Progress,
    ) -> Result<SeriesFile> {
        let ClosedFormRequest { genus, parameter } = request.form;
        let extension = request.format.extension();
        Ok(SeriesFile {
            name: format!("hypermaps-genus-{genus}-{parameter}.{extension}"),
            text: self.derived(request.form, progress)?.export(request.format),
        })
    }

    pub fn sequenced_calculation(
        &mut self,
        arguments: SequencedArguments,
        progress: Progress,
    ) -> Result<SequencedCalculation> {
        Ok(SequencedCalculation {
            split: self.sequenced.split(&arguments, progress)?,
            vertices: arguments.vertices(),
            arguments,
        })
    }

    /// The first terms of one case.
    pub fn case_terms(&mut self, request: CaseTermsRequest) -> Result<CaseTerms> {
        let places = 0..request.count;
        let terms = self
            .sequenced
            .terms(&request.arguments, request.case, places)?;
        Ok(CaseTerms {
            terms,
            most_degrees: sequenced::limits::DISTINGUISHED.max,
        })
    }
}
