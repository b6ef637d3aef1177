//! The documented interface of the two libraries, as it was released. This file compiles against that release
//! too. It allows additions, and stops compiling if a signature, a field, a variant or a trait changes.
#![allow(clippy::type_complexity, reason = "the types are the check")]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::Write;
use std::ops::{Range, RangeInclusive};
use std::str::FromStr;
use std::sync::Arc;

use hypermaps::analysis::{Comparison, Degrees, Example, Facts, Monodromy};
use hypermaps::count::burnside::{BurnsideSum, BurnsideTerm};
use hypermaps::count::maps::MapCounter;
use hypermaps::count::sequenced::{
    CaseSplit, CaseSum, CaseTerm, Recurrence, RootCase, RootDegreeCount, SequencedArguments,
    SequencedCounter, SequencedValue,
};
use hypermaps::count::{CountMethod, Counter, Grid};
use hypermaps::generate::{Draw, ListFormat, Listing, Passport, Ranking, Sampler, Selection};
use hypermaps::notation::{Alternative, Language, ReadError, Reading, TextPlace};
use hypermaps::series::{
    Check, ClosedForm, Equation, EquationCheck, Monomial, MultirootedSeries, Parameter, Polynomial,
    RationalPoint, SeriesFormat, SeriesTerm,
};
use hypermaps::table::{Table, TableFormat, TableRange, TableRequest, TableSize, WriteError};
use hypermaps::{
    Cell, Duality, Error, Family, Hypermap, Kind, Limit, Permutation, Progress, Result, analysis,
    count, generate, notation, series, table,
};
use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle};
use num_bigint::{BigInt, BigUint};
use serde::Serialize;
use serde::de::DeserializeOwned;

macro_rules! items {
    ($($item:path: $type:ty;)*) => {$(const _: $type = $item;)*};
}

macro_rules! limits {
    ($([$module:path] $($name:ident),*;)*) => {$(const _: () = {
        use $module as module;
        $(let _: Limit = module::$name;)*
    };)*};
}

/// With `..`, a struct may gain fields. Without it, programs build it, and so it may not.
macro_rules! fields {
    ($($name:ident { $($field:ident: $type:ty),* } $rest:tt)*) => {$(
        const _: fn($name) = |value| {
            $(let $field: $type = value.$field;)*
            fields!(@build $rest $name $($field)*);
        };
    )*};
    (@build .. $name:ident $($field:ident)*) => { let _ = ($($field,)*); };
    (@build ; $name:ident $($field:ident)*) => { let _ = $name { $($field),* }; };
}

/// With `_`, an enum may gain variants.
macro_rules! variants {
    ($($name:ident: $($variant:ident),* $(| $others:tt)?;)*) => {$(
        const _: fn($name) = |value| match value {
            $($name::$variant => (),)*
            $($others => (),)?
        };
    )*};
}

macro_rules! traits {
    ($($bounds:tt $($name:ty),*;)*) => {$(traits!(@one $bounds $($name),*);)*};
    (@one [$($bounds:tt)*] $($name:ty),*) => {
        const _: () = {
            const fn has<T: Send + Sync + $($bounds)*>() {}
            $(has::<$name>();)*
        };
    };
}

items! {
    Comparison::of: fn(&Hypermap, &Hypermap) -> Result<Comparison>;
    Example::ALL: &[Example];
    Example::key: fn(Example) -> &'static str;
    Example::title: fn(Example) -> &'static str;
    Example::description: fn(Example) -> &'static str;
    Example::hypermap: fn(Example) -> Hypermap;
    Facts::of: fn(&Hypermap) -> Result<Facts>;
    Monodromy::of: fn(&Hypermap) -> Result<Monodromy>;
    BurnsideSum::of_hypermaps: fn(&mut Counter, usize, usize, Option<Cell>, Progress) ->
        Result<BurnsideSum>;
    count::limits::LOW_GENUS: usize;
    MapCounter::new: fn() -> MapCounter;
    MapCounter::grid: fn(&mut MapCounter, Kind, usize, usize, Progress) -> Result<Grid>;
    MapCounter::totals: fn(&mut MapCounter, Kind, usize, usize, Progress) -> Result<Vec<BigUint>>;
    MapCounter::burnside: fn(&mut MapCounter, usize, usize, Option<usize>, Progress) ->
        Result<BurnsideSum>;
    Recurrence::size_limit: fn(Recurrence) -> Limit;
    SequencedArguments::vertices: fn(&SequencedArguments) -> Option<usize>;
    RootCase::ALL: [RootCase; 4];
    SequencedCounter::new: fn() -> SequencedCounter;
    SequencedCounter::count: fn(&mut SequencedCounter, &SequencedArguments) -> Result<BigUint>;
    SequencedCounter::split: fn(&mut SequencedCounter, &SequencedArguments, Progress) ->
        Result<CaseSplit>;
    SequencedCounter::terms: fn(&mut SequencedCounter, &SequencedArguments, RootCase, Range<usize>)
        -> Result<Vec<CaseTerm>>;
    SequencedCounter::by_root_degree: fn(&mut SequencedCounter, Family, usize, Cell, Progress) ->
        Result<Vec<RootDegreeCount>>;
    Counter::new: fn() -> Counter;
    Counter::with_method: fn(CountMethod) -> Counter;
    Counter::grid: fn(&mut Counter, Kind, usize, usize, Progress) -> Result<Arc<Grid>>;
    Counter::totals: fn(&mut Counter, Kind, usize, usize, Progress) -> Result<Vec<BigUint>>;
    Grid::<BigUint>::is_empty: fn(&Grid) -> bool;
    Grid::<BigUint>::count: fn(&Grid, Cell) -> &BigUint;
    Grid::<BigUint>::total: fn(&Grid) -> BigUint;
    ListFormat::line: fn(ListFormat, &Hypermap) -> String;
    Listing::new: fn(&Selection) -> Result<Listing>;
    Listing::with_passport: fn(&Passport, Kind) -> Listing;
    Listing::after: fn(Listing, &Hypermap) -> Result<Listing>;
    Listing::next_with_progress: fn(&mut Listing, Progress) -> Option<Hypermap>;
    Passport::new: fn([Vec<usize>; 3]) -> Result<Passport>;
    Passport::of: fn(&Hypermap) -> Result<Passport>;
    Passport::cycle_types: fn(&Passport) -> &[Vec<usize>; 3];
    Passport::darts: fn(&Passport) -> usize;
    Passport::cell: fn(&Passport) -> Cell;
    Passport::genus: fn(&Passport) -> Option<usize>;
    Passport::why_empty: fn(&Passport) -> String;
    Ranking::new: fn(&Selection, Progress) -> Result<Ranking>;
    Ranking::count: fn(&Ranking) -> BigUint;
    Ranking::unrank: fn(&mut Ranking, &BigUint) -> Option<Hypermap>;
    Sampler::new: fn(&Selection, Progress) -> Result<Sampler>;
    Sampler::draw: fn(&mut Sampler, u64, u64, Progress) -> Draw;
    Selection::new: fn(Family, Kind, usize) -> Selection;
    Selection::of_genus: fn(Selection, usize) -> Selection;
    Selection::in_cell: fn(Selection, Cell) -> Selection;
    Selection::why_empty: fn(&Selection) -> Result<Option<String>>;
    generate::unsensed_counts: fn(usize, usize, Progress) -> Result<Vec<(Cell, u64)>>;
    notation::decode: fn(&[u8]) -> Result<String>;
    notation::read: fn(&str) -> Result<Reading, ReadError>;
    notation::read_as: fn(&str, &str) -> Result<Reading, ReadError>;
    notation::read_cycles: fn(&str, usize) -> Result<Vec<Vec<usize>>, ReadError>;
    Language::ALL: &[Language];
    Language::extension: fn(Language) -> &'static str;
    notation::MapLists::sense: fn(notation::MapLists) -> &'static str;
    notation::write: fn(&Hypermap, Language) -> String;
    notation::write_cycles: fn(&Permutation, &[String]) -> String;
    SeriesFormat::extension: fn(SeriesFormat) -> &'static str;
    ClosedForm::omitted_check: fn(&ClosedForm) -> Option<String>;
    ClosedForm::export: fn(&ClosedForm, SeriesFormat) -> String;
    ClosedForm::derive: fn(usize, Parameter, Progress) -> Result<ClosedForm>;
    ClosedForm::genus: fn(&ClosedForm) -> usize;
    ClosedForm::parameter: fn(&ClosedForm) -> Parameter;
    ClosedForm::polynomial: fn(&ClosedForm) -> &Polynomial;
    ClosedForm::expanded_polynomial: fn(&ClosedForm) -> Polynomial;
    ClosedForm::checks: fn(&ClosedForm) -> &[Check];
    ClosedForm::first_terms: fn(&ClosedForm) -> Result<Vec<SeriesTerm>>;
    Parameter::genus_limit: fn(Parameter) -> Limit;
    MultirootedSeries::compute: fn(usize, usize, usize, Progress) -> Result<MultirootedSeries>;
    RationalPoint::value: fn(&RationalPoint, usize) -> Result<(BigInt, BigInt)>;
    TableRequest::new: fn(TableRange) -> TableRequest;
    Table::size: fn(&Table) -> TableSize;
    Table::write: fn(&Table, &mut dyn Write, Progress) -> Result<(), WriteError>;
    Table::new: fn(TableRequest) -> Result<Table>;
    Table::request: fn(&Table) -> TableRequest;
    Duality::ALL: [Duality; 6];
    Hypermap::mirror: fn(&Hypermap) -> Hypermap;
    Hypermap::dual: fn(&Hypermap, Duality) -> Hypermap;
    Hypermap::rooted_at: fn(&Hypermap, usize) -> Hypermap;
    Hypermap::canonical: fn(&Hypermap) -> Hypermap;
    Hypermap::isomorphism_to: fn(&Hypermap, &Hypermap) -> Option<Permutation>;
    Hypermap::automorphism_count: fn(&Hypermap) -> usize;
    Hypermap::is_reflexible: fn(&Hypermap) -> bool;
    Hypermap::new: fn(Permutation, Permutation) -> Result<Hypermap>;
    Hypermap::darts: fn(&Hypermap) -> usize;
    Hypermap::r: fn(&Hypermap) -> &Permutation;
    Hypermap::l: fn(&Hypermap) -> &Permutation;
    Hypermap::face_permutation: fn(&Hypermap) -> Permutation;
    Hypermap::cell: fn(&Hypermap) -> Cell;
    Hypermap::genus: fn(&Hypermap) -> usize;
    Hypermap::is_map: fn(&Hypermap) -> bool;
    Hypermap::relabelled: fn(&Hypermap, &Permutation) -> Hypermap;
    Permutation::identity: fn(usize) -> Permutation;
    Permutation::from_images: fn(Vec<usize>) -> Result<Permutation>;
    Permutation::darts: fn(&Permutation) -> usize;
    Permutation::images: fn(&Permutation) -> &[usize];
    Permutation::apply: fn(&Permutation, usize) -> usize;
    Permutation::inverse: fn(&Permutation) -> Permutation;
    Permutation::after: fn(&Permutation, &Permutation) -> Permutation;
    Permutation::cycles: fn(&Permutation) -> Vec<Vec<usize>>;
    Permutation::cycle_type: fn(&Permutation) -> Vec<usize>;
    Limit::check: fn(Limit, usize) -> Result<()>;
    Family::least_size: fn(Family, usize) -> usize;
    Family::highest_genus: fn(Family, usize) -> usize;
    Drawing::new: fn(&Layout, &DrawingOptions, Progress) -> Result<Drawing>;
    Drawing::svg: fn(&Drawing) -> String;
    Drawing::tikz: fn(&Drawing) -> String;
    Drawing::tikz_document: fn(&Drawing) -> String;
    Layout::new: fn(&Hypermap, Option<usize>, Progress) -> Result<Layout>;
    DrawingOptions::check: fn(&DrawingOptions, &Hypermap) -> Result<()>;
}

limits! {
    [analysis::limits] DARTS, MONODROMY_DARTS;
    [count::limits] GRID_DARTS, TOTAL_DARTS, LOW_GENUS_TOTAL_DARTS, DIRECT_DARTS;
    [count::maps::limits] GRID_EDGES, TOTAL_EDGES;
    [count::sequenced::limits] DARTS, EDGES, DISTINGUISHED;
    [generate::limits] LISTED_DARTS, LISTED_EDGES, PASSPORT_DARTS, UNSENSED_DARTS, RANKED_DARTS,
        RANKED_EDGES, WALKED_POSITION, SAMPLED_DARTS, SAMPLED_EDGES, CONDITIONED_DARTS,
        CONDITIONED_EDGES, EXPECTED_TRIES, SAVED_LINES;
    [notation::limits] TEXT_BYTES, NESTING, DARTS, NAME_CHARACTERS;
    [series::limits] GENUS_BY_DARTS, GENUS_IN_PQR, MODULAR_RECURSION_GENUS, EXACT_RECURSION_GENUS,
        POINT_HEIGHT, MULTIROOTED_GENUS, MULTIROOTED_ROOTS, MULTIROOTED_ORDER;
    [table] WORKBOOK_ROWS;
    [hypermaps_draw::limits] DARTS;
}

fields! {
    Comparison { relabelling: Option<Permutation>, mirror_relabelling: Option<Permutation>, summary:
        String } ..
    Facts { darts: usize, genus: usize, vertices: usize, hyperedges: usize, faces: usize, passport:
        Degrees, automorphisms: usize, regular: bool, reflexible: bool, ordinary_map: bool } ..
    Monodromy { order: Option<BigUint>, name: Option<String>, primitive: bool } ..
    BurnsideSum { darts: usize, terms: Vec<BurnsideTerm>, sum: BigUint, count: BigUint } ..
    BurnsideTerm { period: usize, genus: usize, branch_indices: Vec<usize>, epimorphisms: BigUint,
        quotients: BigUint, share: BigUint } ..
    CaseSplit { count: BigUint, cases: Vec<CaseSum> } ..
    CaseSum { case: RootCase, count: BigUint, terms: usize } ..
    CaseTerm { weight: usize, factors: Vec<SequencedValue>, count: BigUint } ..
    RootDegreeCount { degree: usize, count: BigUint } ..
    SequencedValue { arguments: SequencedArguments, count: BigUint } ..
    Draw { hypermap: Hypermap, rank: Option<BigUint> } ..
    Selection { family: Family, kind: Kind, size: usize, genus: Option<usize>, vertices:
        Option<usize>, hyperedges: Option<usize>, faces: Option<usize> } ..
    Alternative { key: String, label: String } ..
    ReadError { message: String, place: Option<Box<TextPlace>>, alternatives: Vec<Alternative> } ..
    TextPlace { line: usize, column: usize, start: usize, end: usize, before: String, marked:
        String, after: String } ..
    Reading { hypermap: Hypermap, names: Vec<String>, notes: Vec<String>, warnings: Vec<String>,
        alternatives: Vec<Alternative>, black_vertices: bool } ..
    EquationCheck { equation: Equation, coefficients: usize } ..
    MultirootedSeries { genus: usize, roots: usize, order: usize, terms: Vec<SeriesTerm>, equations:
        Vec<EquationCheck>, misprint_fails_at: Option<usize> } ..
    Monomial { exponents: Vec<usize>, coefficient: BigInt } ..
    Polynomial { variables: Vec<&'static str>, terms: Vec<Monomial> } ..
    SeriesTerm { darts: usize, coefficient: Polynomial } ..
    TableSize { rows: usize, bytes: u64 } ..
    TableRequest { family: Family, kind: Kind, sizes: TableRange, genera: Option<TableRange>,
        totals: bool, format: TableFormat, method: CountMethod } ..
    DrawingOptions { style: PictureStyle, rooted: bool, labels: bool, names: Vec<String>, tints:
        bool, thumbnail: bool, black_vertices: bool } ..
    Degrees { vertices: Vec<usize>, hyperedges: Vec<usize>, faces: Vec<usize> };
    SequencedArguments { recurrence: Recurrence, genus: usize, size: usize, faces: usize,
        hyperedges: usize, root_degree: usize, degrees: Vec<usize> };
    TableRange { from: usize, to: usize };
    Limit { what: &'static str, max: usize };
    Cell { vertices: usize, hyperedges: usize, faces: usize };
}

variants! {
    Example: Tetrahedron, Cube, Octahedron, Dodecahedron, Icosahedron, FanoPlane, FanoTree,
        MirrorFanoTree, MathieuTree, KleinQuartic | _;
    CountMethod: Fast, Direct | _;
    ListFormat: Jsonl, Cycles | _;
    Language: Gap, Sage, Magma, Sympy, Latex, Json | _;
    Equation: Exchanged, Plain, Grouped, Quadratic | _;
    SeriesFormat: Latex, Sage, Mathematica, Maple, Pari, Json | _;
    Parameter: T, Tau, Pqr | _;
    TableFormat: Csv, Json, Bfile, Latex, Xlsx | _;
    Family: Hypermaps, Maps | _;
    PictureStyle: Bipartite, Regions, Medial, Map | _;
    Recurrence: Maps, FaceBipartite, Hypermaps, Multirooted;
    RootCase: Disconnects, CutsHandle, MergesPlain, MergesDistinguished;
    Duality: Identity, SwapVerticesHyperedges, SwapVerticesFaces, SwapHyperedgesFaces,
        RotateForward, RotateBackward;
    Kind: Rooted, Sensed, Unsensed;
}

traits! {
    [Clone + Debug + Eq] Comparison, BurnsideSum, BurnsideTerm, Draw;
    [Copy + Debug + Eq + FromStr<Err = Error> + Hash] Example;
    [Clone + Debug + Display + Eq + Serialize] Degrees;
    [Clone + Debug + Eq + Serialize] Facts, Monodromy, CaseSplit, CaseSum, CaseTerm,
        RootDegreeCount, SequencedValue, Alternative, TextPlace, Reading, EquationCheck,
        MultirootedSeries, Monomial, Polynomial, SeriesTerm;
    [Debug + Default] MapCounter;
    [Copy + Debug + Default + DeserializeOwned + Eq + Hash + Serialize] Recurrence, Selection,
        Family;
    [Clone + Debug + Default + DeserializeOwned + Eq + Hash + Serialize] SequencedArguments;
    [Copy + Debug + DeserializeOwned + Eq + Hash + Serialize] RootCase, Duality;
    [Clone + Debug + Default] SequencedCounter;
    [Copy + Debug + Default + DeserializeOwned + Eq + Serialize] CountMethod, TableFormat,
        PictureStyle;
    [Default] Counter;
    [Clone + Debug + Default + Eq] Grid;
    [Copy + Debug + Default + DeserializeOwned + Eq + FromStr<Err = Error>] ListFormat;
    [Clone + Debug + Iterator<Item = Hypermap>] Listing;
    [Clone + Debug + Display + Eq + FromStr<Err = Error> + Hash] Passport;
    [Clone + Debug] Ranking, Sampler, ClosedForm, Drawing, Layout;
    [Clone + Eq + Serialize + std::error::Error] ReadError;
    [Copy + Debug + DeserializeOwned + Display + Eq + FromStr<Err = Error> + Hash + Serialize]
        Language;
    [Clone + Debug + Display + Eq] Check;
    [Copy + Debug + Eq + Hash + Serialize] Equation;
    [Copy + Debug + DeserializeOwned + Eq + FromStr<Err = Error> + Hash + Serialize] SeriesFormat;
    [Copy + Debug + Default + DeserializeOwned + Display + Eq + FromStr<Err = Error> + Hash +
        Serialize] Parameter, Kind;
    [Clone + Debug + FromStr<Err = Error>] RationalPoint;
    [Copy + Debug + Eq + Serialize] TableSize;
    [Copy + Debug + DeserializeOwned + Eq + From<RangeInclusive<usize>> + Serialize] TableRange;
    [Copy + Debug + DeserializeOwned + Eq] TableRequest;
    [From<Error> + From<std::io::Error> + std::error::Error] WriteError;
    [] Table;
    [Clone + Eq + From<ReadError> + std::error::Error] Error;
    [Clone + Debug + DeserializeOwned + Display + Hash + Ord + Serialize] Hypermap;
    [Clone + Debug + Display + Hash + Ord] Permutation;
    [Copy + Debug + Eq] Limit;
    [Copy + Debug + DeserializeOwned + Hash + Ord + Serialize] Cell;
    [Clone + Debug + Default + DeserializeOwned + Eq] DrawingOptions;
}

// Variants with fields, aliases, and signatures that name no type.
const _: fn(Error, WriteError, Check) = |error, write_error, check| {
    if let Error::PastLimit { limit, asked } = error {
        let _: (Limit, usize) = (limit, asked);
    }
    let _: [fn(String) -> Error; 2] = [Error::Invalid, Error::CheckFailed];
    match write_error {
        WriteError::Count(cause) => drop::<Error>(cause),
        WriteError::Output(cause) => drop::<std::io::Error>(cause),
        _ => (),
    }
    let _: (Vec<usize>, Vec<u64>, Vec<String>) = match check {
        Check::SpareTerms {
            darts,
            spare_darts,
            coefficients,
            ..
        } => (vec![darts, spare_darts, coefficients], vec![], vec![]),
        Check::ModularRecursion { prime, .. } => (vec![], vec![prime], vec![]),
        Check::ExactRecursion { point, value, .. } => (vec![], vec![], vec![point, value]),
        _ => Default::default(),
    };
};
const _: fn(Result<u8>) -> std::result::Result<u8, Error> = |result| result;
const _: fn(&mut dyn FnMut(f64)) -> Progress = |progress| progress;
const _: fn(&Grid) -> Box<dyn ExactSizeIterator<Item = (Cell, &BigUint)> + '_> =
    |grid| Box::new(grid.cells());
const _: fn(&Hypermap) -> Vec<Permutation> = |hypermap| hypermap.automorphisms().collect();
const _: fn(usize, &[Vec<usize>]) -> Result<Permutation> = Permutation::from_cycles;
const _: fn(usize, &[[usize; 2]]) -> Result<Permutation> = Permutation::from_cycles;
