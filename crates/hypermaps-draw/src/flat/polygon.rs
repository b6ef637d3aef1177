//! Genus 2 and more: a polygon whose sides are glued in pairs.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use itertools::Itertools;

use super::cut::Cut;
use super::net::{End, Net};
use super::surface::Side;
use crate::cells::Cells;
use crate::geometry::direction;

/// The polygon is large enough for both of these. More keeps darts off the rim, and draws everything smaller.
const AREA_PER_DART: f64 = 0.8;
const RIM_PER_CROSSING: f64 = 0.4;
/// The stiffness and the natural length of each half of a cut dart. Stiff, short halves are easy to match
/// across the sides, but pull their nodes to the rim.
const HALF_STIFFNESS: f64 = 3.0;
const HALF_LENGTH: f64 = 0.7;

/// The ends of the cut darts, counter-clockwise round the disc and grouped by side.
fn runs(net: &Net, cells: &Cells, cut: &Cut) -> Vec<Vec<End>> {
    let next = net.rotation();
    let follows_corner =
        |end: &End| cut.darts[end / 2] && cut.branches[cells.flanks(end / 2)[end % 2]] > 2;
    let first = (0..next.len())
        .find(follows_corner)
        .expect("a cut of genus 1 or more branches");
    let mut runs = vec![vec![first]];
    let mut end = next[first];
    while end != first {
        if !cut.darts[end / 2] {
            end = next[end ^ 1];
            continue;
        }
        match runs.last_mut() {
            Some(run) if !follows_corner(&end) => run.push(end),
            _ => runs.push(vec![end]),
        }
        end = next[end];
    }
    runs
}

/// The net of the disc that a cut leaves, with only its rim placed.
pub(super) fn open(cells: &Cells, cut: &Cut) -> Net {
    let mut net = Net::new(cells);
    let runs = runs(&net, cells, cut);
    let crossings: usize = runs.iter().map(Vec::len).sum();
    // The polygon is regular unless some side has far more than its share of the darts.
    // On a torus it always is, since it has to tile the plane.
    let usual = if cells.hypermap.genus() == 1 {
        crossings
    } else {
        (2 * crossings).div_ceil(runs.len()).max(4)
    };
    let shares: Vec<f64> = runs.iter().map(|run| run.len().max(usual) as f64).collect();
    let total: f64 = shares.iter().sum();
    let area = AREA_PER_DART * (cells.darts() as f64 + 0.5 * crossings as f64);
    let radius = (area / PI)
        .sqrt()
        .max(RIM_PER_CROSSING * crossings as f64 / TAU);
    let mut bearing = -FRAC_PI_2 - PI * shares[0] / total;
    let mut corners = Vec::new();
    for share in shares {
        corners.push(net.add_point(direction(bearing) * radius, true));
        bearing += TAU * share / total;
    }
    let mut exits = vec![0; 2 * cells.darts()];
    for (run, (&from, &to)) in runs.iter().zip(corners.iter().circular_tuple_windows()) {
        net.rim.push(from);
        for (place, &end) in run.iter().enumerate() {
            let at = net.points[from].lerp(net.points[to], crossing_at(place as f64, run.len()));
            exits[end] = net.add_point(at, true);
            net.rim.push(exits[end]);
        }
        let partner = runs.iter().position(|other| other.contains(&(run[0] ^ 1)));
        let partner = partner.expect("both halves of a cut dart reach the rim");
        let after_middle = run.len().div_ceil(2) as f64 - 0.5;
        net.sides.push(Side {
            corners: [from, to],
            partner,
            gap: crossing_at(after_middle, run.len()).min(0.8),
        });
    }
    let mut inward = vec![None; net.points.len()];
    for dart in cut.darts.iter().positions(|&cut| cut) {
        let hyperedge = cells.ends(dart)[1];
        let second = net.add_dart(dart, [exits[2 * dart + 1], hyperedge]);
        let first = &mut net.chains[dart];
        let last = first.segments();
        first.points[last] = exits[2 * dart];
        for half in [dart, second] {
            net.chains[half].stiffness = HALF_STIFFNESS;
            net.chains[half].rest = HALF_LENGTH;
        }
        for end in net.nodes[hyperedge]
            .around
            .iter_mut()
            .filter(|end| **end == 2 * dart + 1)
        {
            *end = 2 * second + 1;
        }
        inward[exits[2 * dart]] = Some(2 * dart + 1);
        inward[exits[2 * dart + 1]] = Some(2 * second);
    }
    net.close_rim(|point| inward[point]);
    net
}

/// How far along a side its crossing number `place` is. Glued sides match, since this is symmetric.
fn crossing_at(place: f64, crossings: usize) -> f64 {
    (place + 0.65) / (crossings as f64 + 0.3)
}
