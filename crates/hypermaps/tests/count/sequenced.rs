use std::collections::HashMap;

use hypermaps::count::Counter;
use hypermaps::count::sequenced::*;
use hypermaps::{Error, Family, Hypermap, Kind};
use itertools::{Itertools, iproduct};
use num_bigint::BigUint;

fn arguments(recurrence: Recurrence, numbers: [usize; 5], degrees: &[usize]) -> SequencedArguments {
    let [genus, size, faces, hyperedges, root_degree] = numbers;
    SequencedArguments {
        recurrence,
        genus,
        size,
        faces,
        hyperedges,
        root_degree,
        degrees: degrees.to_vec(),
    }
}

/// The numbers of white and black faces, if the faces can be coloured so, with the root's face white.
fn face_colours(map: &Hypermap) -> Option<(usize, usize)> {
    let mut white = vec![None; map.darts()];
    let mut pending = vec![(0, true)];
    while let Some((dart, colour)) = pending.pop() {
        match white[dart].replace(colour) {
            None => pending.extend([map.r(), map.l()].map(|p| (p.apply(dart), !colour))),
            Some(earlier) if earlier != colour => return None,
            Some(_) => {}
        }
    }
    let faces = map.face_permutation().cycles();
    let whites = faces.iter().filter(|f| white[f[0]] == Some(true)).count();
    Some((whites, faces.len() - whites))
}

/// Tallies every choice of up to three further vertices in every rooted object.
fn brute_force(recurrence: Recurrence, size: usize) -> HashMap<SequencedArguments, usize> {
    let family = match recurrence {
        Recurrence::Maps | Recurrence::FaceBipartite => Family::Maps,
        _ => Family::Hypermaps,
    };
    let mut tally = HashMap::new();
    for object in super::rooted_by_brute_force(family, size) {
        let cell = object.cell();
        let (faces, hyperedges) = match (recurrence, face_colours(&object)) {
            (Recurrence::FaceBipartite, None) => continue,
            (Recurrence::FaceBipartite, Some(colours)) => colours,
            (Recurrence::Maps, _) => (cell.faces, 0),
            _ => (cell.faces, cell.hyperedges),
        };
        let unit = if recurrence == Recurrence::FaceBipartite {
            2
        } else {
            1
        };
        let vertices = object.r().cycles();
        let degrees = vertices.iter().map(|v| v.len() / unit).collect_vec();
        let numbers = [object.genus(), size, faces, hyperedges, degrees[0]];
        for chosen in (0..=3).flat_map(|k| degrees[1..].iter().copied().permutations(k)) {
            let ways = match recurrence {
                Recurrence::Multirooted => chosen.iter().product(),
                _ => 1,
            };
            let asked = arguments(recurrence, numbers, &chosen);
            *tally.entry(asked).or_default() += ways;
        }
    }
    tally
}

#[test]
fn values_and_their_cases_equal_brute_force() {
    let mut counter = SequencedCounter::new();
    for (recurrence, largest) in [
        (Recurrence::Maps, 4),
        (Recurrence::FaceBipartite, 4),
        (Recurrence::Hypermaps, 6),
        (Recurrence::Multirooted, 6),
    ] {
        for size in 1..=largest {
            let tally = brute_force(recurrence, size);
            for (asked, &expected) in &tally {
                let split = counter.split(asked, &mut |_| {}).unwrap();
                assert_eq!(split.count, expected.into(), "{asked:?}");
            }
            let (darts, most_hyperedges) = match recurrence {
                Recurrence::Maps => (2 * size, 0),
                _ => (size, size),
            };
            let lists = (0..=3).flat_map(|k| (1..=darts).combinations_with_replacement(k));
            for (degrees, g, f, e, n) in
                iproduct!(lists, 0..=3, 0..=size + 1, 0..=most_hyperedges, 0..=darts)
            {
                let asked = arguments(recurrence, [g, size, f, e, n], &degrees);
                let expected = tally.get(&asked).copied().unwrap_or(0);
                assert_eq!(counter.count(&asked), Ok(expected.into()), "{asked:?}");
            }
        }
    }
}

#[test]
fn root_degrees_add_up_to_the_published_counts_and_to_the_counter_at_20_darts() {
    let mut cells = super::appendix(Kind::Rooted);
    let grid = super::grid(&mut Counter::new(), Kind::Rooted, 3, 20);
    assert!(!grid.is_empty());
    cells.extend(grid.cells().map(|(cell, n)| (3, 20, cell, n.clone())));
    let mut counter = SequencedCounter::new();
    for (_, darts, cell, count) in cells {
        let rows = counter.by_root_degree(Family::Hypermaps, darts, cell, &mut |_| {});
        let sum: BigUint = rows.unwrap().iter().map(|row| &row.count).sum();
        assert_eq!(sum, count, "{darts} {cell:?}");
    }
}

#[test]
fn terms_come_in_pages_and_add_up_to_their_case() {
    let mut counter = SequencedCounter::new();
    let asked = arguments(Recurrence::Hypermaps, [3, 20, 4, 4, 7], &[1, 2, 3]);
    for sum in counter.split(&asked, &mut |_| {}).unwrap().cases {
        let terms = counter.terms(&asked, sum.case, 0..usize::MAX).unwrap();
        assert_eq!(terms.len(), sum.terms);
        assert_eq!(sum.count, terms.iter().map(|term| &term.count).sum());
        assert_eq!(counter.terms(&asked, sum.case, 1..3).unwrap(), terms[1..3]);
    }
}

#[test]
fn extreme_arguments_are_zero_or_refused() {
    let mut counter = SequencedCounter::new();
    let mut count = |numbers, degrees: &[usize]| {
        let asked = arguments(Recurrence::Hypermaps, numbers, degrees);
        counter.split(&asked, &mut |_| {}).map(|split| split.count)
    };
    assert_eq!(count([0, 0, 1, 0, 0], &[]), Ok(1_u8.into()));
    for place in [0, 2, 3, 4] {
        let mut numbers = [0, 5, 1, 1, 1];
        numbers[place] = usize::MAX;
        assert_eq!(count(numbers, &[]), Ok(BigUint::ZERO));
    }
    assert_eq!(count([0, 5, 1, 1, 1], &[usize::MAX]), Ok(BigUint::ZERO));
    assert!(matches!(
        count([0, 5, 1, 1, 1], &[0]),
        Err(Error::Invalid(_))
    ));
    assert!(matches!(
        count([0, 999, 1, 1, 1], &[]),
        Err(Error::PastLimit { .. })
    ));
}
