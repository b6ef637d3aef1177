//! Names every documented item of the two libraries, so that removing or renaming one fails to compile.
#![allow(unused_imports, reason = "the imports are the check")]

const _: () = {
    use hypermaps::{
        Cell, Duality, Error, Family, Hypermap, Kind, Limit, Permutation, Progress, Result,
    };
};
const _: () = {
    use hypermaps::analysis::{Comparison, Degrees, Example, Facts, Monodromy};
};
const _: () = {
    use hypermaps::analysis::limits::MONODROMY_DARTS;
};
const _: () = {
    use hypermaps::count::{CountMethod, Counter, Grid};
};
const _: () = {
    use hypermaps::count::burnside::{BurnsideSum, BurnsideTerm};
};
const _: () = {
    use hypermaps::count::limits::{
        DIRECT_DARTS, GRID_DARTS, LOW_GENUS, LOW_GENUS_TOTAL_DARTS, TOTAL_DARTS,
    };
};
const _: () = {
    use hypermaps::count::maps::MapCounter;
};
const _: () = {
    use hypermaps::count::maps::limits::{GRID_EDGES, TOTAL_EDGES};
};
const _: () = {
    use hypermaps::count::sequenced::{
        CaseSplit, CaseSum, CaseTerm, Recurrence, RootCase, RootDegreeCount, SequencedArguments,
        SequencedCounter, SequencedValue,
    };
};
const _: () = {
    use hypermaps::count::sequenced::limits::{DARTS, DISTINGUISHED, EDGES};
};
const _: () = {
    use hypermaps::generate::{
        Draw, ListFormat, Listing, Passport, Ranking, Sampler, Selection, unsensed_counts,
    };
};
const _: () = {
    use hypermaps::generate::limits::{
        CONDITIONED_DARTS, CONDITIONED_EDGES, EXPECTED_TRIES, LISTED_DARTS, LISTED_EDGES,
        PASSPORT_DARTS, RANKED_DARTS, RANKED_EDGES, SAMPLED_DARTS, SAMPLED_EDGES, SAVED_LINES,
        UNSENSED_DARTS, WALKED_POSITION,
    };
};
const _: () = {
    use hypermaps::notation::{
        Alternative, Language, ReadError, Reading, TextPlace, decode, read, read_as, read_cycles,
        write, write_cycles,
    };
};
const _: () = {
    use hypermaps::notation::limits::{DARTS, NAME_CHARACTERS, NESTING, TEXT_BYTES};
};
const _: () = {
    use hypermaps::series::{
        Check, ClosedForm, Equation, EquationCheck, Monomial, MultirootedSeries, Parameter,
        Polynomial, RationalPoint, SeriesFormat, SeriesTerm,
    };
};
const _: () = {
    use hypermaps::series::limits::{
        EXACT_RECURSION_GENUS, GENUS_BY_DARTS, GENUS_IN_PQR, MODULAR_RECURSION_GENUS,
        MULTIROOTED_GENUS, MULTIROOTED_ORDER, MULTIROOTED_ROOTS, POINT_HEIGHT,
    };
};
const _: () = {
    use hypermaps::table::{
        Table, TableFormat, TableRange, TableRequest, TableSize, WORKBOOK_ROWS, WriteError,
    };
};
const _: () = {
    use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle};
};
const _: () = {
    use hypermaps_draw::limits::DARTS;
};

const _: () = {
    let _ = hypermaps::Hypermap::mirror;
    let _ = hypermaps::Hypermap::dual;
    let _ = hypermaps::Hypermap::rooted_at;
    let _ = hypermaps::Hypermap::canonical;
    let _ = hypermaps::Hypermap::isomorphism_to;
    let _ = hypermaps::Hypermap::automorphisms;
    let _ = hypermaps::Hypermap::automorphism_count;
    let _ = hypermaps::Hypermap::is_reflexible;
    let _ = hypermaps::Hypermap::new;
    let _ = hypermaps::Hypermap::darts;
    let _ = hypermaps::Hypermap::r;
    let _ = hypermaps::Hypermap::l;
    let _ = hypermaps::Hypermap::face_permutation;
    let _ = hypermaps::Hypermap::cell;
    let _ = hypermaps::Hypermap::genus;
    let _ = hypermaps::Hypermap::is_map;
    let _ = hypermaps::Hypermap::relabelled;
    let _ = hypermaps::Limit::check;
    let _ = hypermaps::Permutation::identity;
    let _ = hypermaps::Permutation::from_images;
    let _ = || hypermaps::Permutation::from_cycles(2, &[[0, 1]]);
    let _ = hypermaps::Permutation::darts;
    let _ = hypermaps::Permutation::images;
    let _ = hypermaps::Permutation::apply;
    let _ = hypermaps::Permutation::inverse;
    let _ = hypermaps::Permutation::after;
    let _ = hypermaps::Permutation::cycles;
    let _ = hypermaps::Permutation::cycle_type;
    let _ = hypermaps::analysis::Comparison::of;
    let _ = hypermaps::analysis::Facts::of;
    let _ = hypermaps::analysis::Monodromy::of;
    let _ = hypermaps::count::Counter::new;
    let _ = hypermaps::count::Counter::with_method;
    let _ = hypermaps::count::Counter::grid;
    let _ = hypermaps::count::Counter::totals;
    let _ = <hypermaps::count::Grid>::cells;
    let _ = <hypermaps::count::Grid>::is_empty;
    let _ = <hypermaps::count::Grid>::count;
    let _ = <hypermaps::count::Grid>::total;
    let _ = hypermaps::count::burnside::BurnsideSum::of_hypermaps;
    let _ = hypermaps::count::maps::MapCounter::new;
    let _ = hypermaps::count::maps::MapCounter::grid;
    let _ = hypermaps::count::maps::MapCounter::totals;
    let _ = hypermaps::count::maps::MapCounter::burnside;
    let _ = hypermaps::count::sequenced::SequencedArguments::vertices;
    let _ = hypermaps::count::sequenced::SequencedCounter::new;
    let _ = hypermaps::count::sequenced::SequencedCounter::count;
    let _ = hypermaps::count::sequenced::SequencedCounter::split;
    let _ = hypermaps::count::sequenced::SequencedCounter::terms;
    let _ = hypermaps::count::sequenced::SequencedCounter::by_root_degree;
    let _ = hypermaps::generate::Listing::new;
    let _ = hypermaps::generate::Listing::with_passport;
    let _ = hypermaps::generate::Listing::after;
    let _ = hypermaps::generate::Listing::next_with_progress;
    let _ = hypermaps::generate::Passport::new;
    let _ = hypermaps::generate::Passport::of;
    let _ = hypermaps::generate::Passport::cycle_types;
    let _ = hypermaps::generate::Passport::darts;
    let _ = hypermaps::generate::Passport::cell;
    let _ = hypermaps::generate::Passport::genus;
    let _ = hypermaps::generate::Passport::why_empty;
    let _ = hypermaps::generate::Ranking::new;
    let _ = hypermaps::generate::Ranking::count;
    let _ = hypermaps::generate::Ranking::unrank;
    let _ = hypermaps::generate::Sampler::new;
    let _ = hypermaps::generate::Sampler::draw;
    let _ = hypermaps::generate::Selection::new;
    let _ = hypermaps::generate::Selection::of_genus;
    let _ = hypermaps::generate::Selection::in_cell;
    let _ = hypermaps::generate::Selection::why_empty;
    let _ = hypermaps::series::ClosedForm::omitted_check;
    let _ = hypermaps::series::ClosedForm::export;
    let _ = hypermaps::series::ClosedForm::derive;
    let _ = hypermaps::series::ClosedForm::genus;
    let _ = hypermaps::series::ClosedForm::parameter;
    let _ = hypermaps::series::ClosedForm::polynomial;
    let _ = hypermaps::series::ClosedForm::expanded_polynomial;
    let _ = hypermaps::series::ClosedForm::checks;
    let _ = hypermaps::series::ClosedForm::first_terms;
    let _ = hypermaps::series::MultirootedSeries::compute;
    let _ = hypermaps::series::RationalPoint::value;
    let _ = hypermaps::table::Table::size;
    let _ = hypermaps::table::Table::write;
    let _ = hypermaps::table::Table::new;
    let _ = hypermaps::table::Table::request;
    let _ = hypermaps::table::TableRequest::new;
    let _ = hypermaps::Duality::ALL;
    let _ = hypermaps::Family::least_size;
    let _ = hypermaps::Family::highest_genus;
    let _ = hypermaps::analysis::Example::ALL;
    let _ = hypermaps::analysis::Example::key;
    let _ = hypermaps::analysis::Example::title;
    let _ = hypermaps::analysis::Example::description;
    let _ = hypermaps::analysis::Example::hypermap;
    let _ = hypermaps::count::sequenced::Recurrence::size_limit;
    let _ = hypermaps::count::sequenced::RootCase::ALL;
    let _ = hypermaps::generate::ListFormat::line;
    let _ = hypermaps::notation::Language::ALL;
    let _ = hypermaps::notation::Language::extension;
    let _ = hypermaps::series::Parameter::genus_limit;
    let _ = hypermaps::series::SeriesFormat::extension;
    let _ = hypermaps_draw::Drawing::new;
    let _ = hypermaps_draw::Drawing::svg;
    let _ = hypermaps_draw::Drawing::tikz;
    let _ = hypermaps_draw::Drawing::tikz_document;
    let _ = hypermaps_draw::DrawingOptions::check;
    let _ = hypermaps_draw::Layout::new;
};
