//! The items of `hypermaps::count::sequenced`.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;

use hypermaps::count::sequenced::{
    CaseSplit, CaseSum, CaseTerm, Recurrence, RootCase, RootDegreeCount, SequencedArguments,
    SequencedCounter, SequencedValue,
};
use hypermaps::{Cell, Family, Limit, Progress, Result, count};
use num_bigint::BigUint;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::AutoTraits;

fn limits() {
    let _: Limit = count::sequenced::limits::DARTS;
    let _: Limit = count::sequenced::limits::EDGES;
    let _: Limit = count::sequenced::limits::DISTINGUISHED;
}

fn case_split(case_split: CaseSplit)
where
    CaseSplit: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: BigUint = case_split.count;
    let _: Vec<CaseSum> = case_split.cases;
}

fn case_sum(case_sum: CaseSum)
where
    CaseSum: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: RootCase = case_sum.case;
    let _: BigUint = case_sum.count;
    let _: usize = case_sum.terms;
}

fn case_term(case_term: CaseTerm)
where
    CaseTerm: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = case_term.weight;
    let _: Vec<SequencedValue> = case_term.factors;
    let _: BigUint = case_term.count;
}

fn recurrence(recurrence: Recurrence)
where
    Recurrence: AutoTraits + Copy + Debug + Default + DeserializeOwned + Eq + Hash + Serialize,
{
    match recurrence {
        Recurrence::Maps => {}
        Recurrence::FaceBipartite => {}
        Recurrence::Hypermaps => {}
        Recurrence::Multirooted => {}
    }

    let _: fn(Recurrence) -> Limit = Recurrence::size_limit;
}

fn root_case(root_case: RootCase)
where
    RootCase: AutoTraits + Copy + Debug + DeserializeOwned + Eq + Hash + Serialize,
{
    match root_case {
        RootCase::Disconnects => {}
        RootCase::CutsHandle => {}
        RootCase::MergesPlain => {}
        RootCase::MergesDistinguished => {}
    }

    let _: [RootCase; 4] = RootCase::ALL;
}

fn root_degree_count(root_degree_count: RootDegreeCount)
where
    RootDegreeCount: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: usize = root_degree_count.degree;
    let _: BigUint = root_degree_count.count;
}

fn sequenced_arguments(sequenced_arguments: SequencedArguments)
where
    SequencedArguments: AutoTraits + Clone + Debug + Default + DeserializeOwned + Eq + Hash,
    SequencedArguments: Serialize,
{
    let _: Recurrence = sequenced_arguments.recurrence;
    let _: usize = sequenced_arguments.genus;
    let _: usize = sequenced_arguments.size;
    let _: usize = sequenced_arguments.faces;
    let _: usize = sequenced_arguments.hyperedges;
    let _: usize = sequenced_arguments.root_degree;
    let _: Vec<usize> = sequenced_arguments.degrees;
    let _ = SequencedArguments {
        recurrence: sequenced_arguments.recurrence,
        genus: sequenced_arguments.genus,
        size: sequenced_arguments.size,
        faces: sequenced_arguments.faces,
        hyperedges: sequenced_arguments.hyperedges,
        root_degree: sequenced_arguments.root_degree,
        degrees: sequenced_arguments.degrees,
    };

    let _: fn(&SequencedArguments) -> Option<usize> = SequencedArguments::vertices;
}

fn sequenced_counter()
where
    SequencedCounter: AutoTraits + Clone + Debug + Default,
{
    let _: fn() -> SequencedCounter = SequencedCounter::new;
    let _: fn(&mut SequencedCounter, &SequencedArguments) -> Result<BigUint> =
        SequencedCounter::count;
    let _: fn(&mut SequencedCounter, &SequencedArguments, Progress) -> Result<CaseSplit> =
        SequencedCounter::split;
    let _: fn(
        &mut SequencedCounter,
        &SequencedArguments,
        RootCase,
        Range<usize>,
    ) -> Result<Vec<CaseTerm>> = SequencedCounter::terms;
    let _: fn(
        &mut SequencedCounter,
        Family,
        usize,
        Cell,
        Progress,
    ) -> Result<Vec<RootDegreeCount>> = SequencedCounter::by_root_degree;
}

fn sequenced_value(sequenced_value: SequencedValue)
where
    SequencedValue: AutoTraits + Clone + Debug + Eq + Serialize,
{
    let _: SequencedArguments = sequenced_value.arguments;
    let _: BigUint = sequenced_value.count;
}
