//! Finds the points near a place, from a grid of columns along the z axis.

use glam::DVec3;

pub(super) struct PointGrid {
    reach: f64,
    radius: f64,
    columns: usize,
    /// Where each column starts in `points`.
    starts: Vec<usize>,
    points: Vec<(usize, DVec3)>,
}

impl PointGrid {
    /// For numbered points within `radius` of the origin, and searches as far as `reach`.
    pub(super) fn new(
        points: impl Iterator<Item = (usize, DVec3)>,
        radius: f64,
        reach: f64,
    ) -> Self {
        let columns = (2.0 * radius / reach) as usize + 3;
        let mut grid = Self {
            reach,
            radius,
            columns,
            starts: vec![0; columns * columns + 1],
            points: Vec::new(),
        };
        let mut points: Vec<_> = points.collect();
        points.sort_by_cached_key(|&(_, at)| grid.column(at));
        for &(_, at) in &points {
            let column = grid.column(at);
            grid.starts[column + 1] += 1;
        }
        for column in 1..grid.starts.len() {
            grid.starts[column] += grid.starts[column - 1];
        }
        Self { points, ..grid }
    }

    fn column(&self, at: DVec3) -> usize {
        let [i, j] = [at.x, at.y]
            .map(|x| (((x + self.radius) / self.reach) as usize + 1).min(self.columns - 2));
        i * self.columns + j
    }

    /// Gives the number of each point within reach, and the square of its distance.
    #[inline]
    pub(super) fn visit(&self, at: DVec3, mut visit: impl FnMut(usize, f64)) {
        let middle = self.column(at);
        for row in [middle - self.columns, middle, middle + self.columns] {
            for &(point, place) in &self.points[self.starts[row - 1]..self.starts[row + 2]] {
                let square = place.distance_squared(at);
                if square < self.reach * self.reach {
                    visit(point, square);
                }
            }
        }
    }
}
