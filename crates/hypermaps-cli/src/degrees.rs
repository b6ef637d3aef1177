//! The options that say which degrees are allowed.

/// Restricts the degrees, for `count` and `list`.
#[derive(clap::Args)]
pub(crate) struct DegreeOptions {
    /// The degrees that a vertex may have, such as 3 or 1,3
    #[arg(long, value_name = "DEGREES", value_parser = degree_set)]
    vertex_degrees: Option<DegreeSet>,
    /// The degrees that a hyperedge may have
    #[arg(long, value_name = "DEGREES", value_parser = degree_set, conflicts_with = "maps")]
    hyperedge_degrees: Option<DegreeSet>,
    /// The degrees that a face may have
    #[arg(long, value_name = "DEGREES", value_parser = degree_set)]
    face_degrees: Option<DegreeSet>,
}

/// One value of an option. Clap would take a bare `Vec` for an option that is repeated.
#[derive(Clone)]
struct DegreeSet(Vec<usize>);

impl DegreeOptions {
    /// For the vertices, the hyperedges and the faces.
    pub(crate) fn sets(&self) -> [Option<Vec<usize>>; 3] {
        let options = [
            &self.vertex_degrees,
            &self.hyperedge_degrees,
            &self.face_degrees,
        ];
        options.map(|option| option.clone().map(|set| set.0))
    }
}

fn degree_set(text: &str) -> Result<DegreeSet, &'static str> {
    let words = text.split([',', ' ']).filter(|word| !word.is_empty());
    match words.map(str::parse).collect() {
        Ok(degrees) => Ok(DegreeSet(degrees)),
        Err(_) => Err("write each degree that is allowed, with commas between, as in 1,3"),
    }
}
