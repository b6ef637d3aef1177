//! Hypermap counts against published tables and independent formulas.

use hypermaps::count::Counter;
use hypermaps::{Cell, Kind};

fn data(name: &str) -> String {
    let path = format!("{}/../../tests/data/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn every_row_of_the_appendices() {
    let mut counter = Counter::new();
    let mut rows = 0;
    for kind in [Kind::Rooted, Kind::Sensed] {
        for line in data(&format!("{kind}.csv")).lines().skip(1) {
            let (key, count) = line.rsplit_once(',').unwrap();
            let key: Vec<usize> = key.split(',').map(|n| n.parse().unwrap()).collect();
            let cell = Cell {
                vertices: key[2],
                hyperedges: key[3],
                faces: key[4],
            };
            let grid = counter.grid(kind, key[0], key[1], &mut |_| {}).unwrap();
            assert_eq!(grid.count(cell).to_string(), count, "{kind} {line}");
            rows += 1;
        }
    }
    assert_eq!(rows, 2688);
}

#[test]
fn every_sum_of_the_appendices() {
    let mut counter = Counter::new();
    let sums = data("sums.csv");
    for line in sums.lines().skip(1) {
        let fields: Vec<_> = line.split(',').collect();
        let kind = fields[0].parse().unwrap();
        let (genus, darts) = (fields[1].parse().unwrap(), fields[2].parse().unwrap());
        let grid = counter.grid(kind, genus, darts, &mut |_| {}).unwrap();
        let totals = counter.totals(kind, genus, darts, &mut |_| {}).unwrap();
        assert_eq!(grid.total().to_string(), fields[3], "{line}");
        assert_eq!(totals[darts].to_string(), fields[3], "{line}");
    }
    assert_eq!(sums.lines().count() - 1, 112);
}
