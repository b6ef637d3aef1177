use std::collections::HashMap;
use std::iter::zip;

use hypermaps::count::sequenced::{RootCase, SequencedArguments, SequencedCounter};
use hypermaps::generate::{Listing, Selection};
use hypermaps::{Duality, Family, Hypermap, Kind};
use hypermaps_site::teach::{DartNumber, Decomposition};
use itertools::Itertools;

fn arguments(hypermap: &Hypermap, distinguished: &[DartNumber]) -> SequencedArguments {
    let vertices = hypermap.r().cycles();
    let degree = |dart| vertices.iter().find(|v| v.contains(&dart)).unwrap().len();
    let marks = distinguished
        .iter()
        .map(|dart| dart.within(hypermap).unwrap());
    SequencedArguments {
        genus: hypermap.genus(),
        size: hypermap.darts(),
        faces: hypermap.cell().faces,
        hyperedges: hypermap.cell().hyperedges,
        root_degree: degree(0),
        degrees: marks.map(degree).collect(),
        ..SequencedArguments::default()
    }
}

#[test]
fn the_pieces_are_those_that_each_term_of_theorem_3_counts() {
    let empty = SequencedArguments {
        faces: 1,
        ..SequencedArguments::default()
    };
    let mut tally = HashMap::<_, HashMap<_, usize>>::new();
    let rooted = |darts| Selection::new(Family::Hypermaps, Kind::Rooted, darts);
    let hypermaps = (1..=6).flat_map(|darts| Listing::new(&rooted(darts)).unwrap());
    for hypermap in hypermaps {
        let other_vertices = hypermap.r().cycles().into_iter().skip(1);
        for marks in other_vertices.map(|vertex| vec![vertex[0]]).chain([vec![]]) {
            let step = Decomposition::new(&hypermap, &marks);
            let origins = step.pieces.iter().flatten().flat_map(|it| &it.origins);
            let origins = origins.map(|dart| dart.within(&hypermap).unwrap());
            assert!(origins.sorted().eq(1..hypermap.darts()));
            let dualities = [Duality::SwapHyperedgesFaces, Duality::Identity];
            let factors = zip(&step.pieces, dualities).map(|(piece, duality)| match piece {
                Some(piece) => arguments(&piece.hypermap.dual(duality), &piece.distinguished),
                None => empty.clone(),
            });
            let marks = DartNumber::all(marks);
            let terms = tally.entry(arguments(&hypermap, &marks)).or_default();
            *terms.entry((step.case, factors.collect_vec())).or_default() += 1;
        }
    }
    let mut counter = SequencedCounter::new();
    for (whole, seen) in tally {
        for case in RootCase::ALL {
            for term in counter.terms(&whole, case, 0..usize::MAX).unwrap() {
                let factors = term.factors.into_iter().map(|factor| factor.arguments);
                let count = seen[&(case, factors.collect())];
                assert_eq!(term.count, count.into(), "{whole:?}");
            }
        }
    }
}
