//! What a reader met and gave no meaning to. It only records these: the coverage check judges them.

/// Whether a table has a column for each permutation, or lies on its side.
pub(crate) type LineNoun = &'static str;

#[derive(Debug)]
pub(crate) enum PassedOver {
    /// Cycles that belong to no hypermap of the text, and repeat nothing.
    Cycles,

    /// A column that is not R, L, the faces or the darts.
    SpareColumn {
        heading: Option<String>,
        noun: LineNoun,
        content: ColumnContent,
    },
    /// The heading of a column that was taken for its place among the permutations, from 0.
    Heading {
        name: String,
        noun: LineNoun,
        place: usize,
    },
    /// The `(i)⁻¹` of the heading `σ(i)⁻¹`.
    EndOfHeading { name: String },
    /// The words of a line above a table, which could not be matched with its columns.
    UnmatchedHeadings(Vec<String>),
    /// The heading of a column that was taken as the darts, though it follows from R and L.
    DependentDarts,
    /// The first of just two columns, which is 1, 2, 3, ... and was taken as the identity.
    CountingColumn,
    /// The `Vertex` of `[Vertex([1,2]), ...]`.
    RowFunction,
    /// The name of lists that were taken as faces.
    NameOfFaces(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColumnContent {
    Empty,
    /// The inverse of a column that was used.
    Inverse,
    /// Some other permutation.
    Permutation,
    /// One value for each hypermap, in a table whose cells hold whole permutations.
    Facts,
    Other,
}
