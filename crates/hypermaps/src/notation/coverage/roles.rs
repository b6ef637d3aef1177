//! The roles that a sentence gives the permutations, which must be those that they were given.

use itertools::Itertools;

use super::claims::{Claims, Doubt};
use super::pieces::{Piece, PieceKind, pieces};
use crate::notation::report::Span;
use crate::notation::syntax::statements::Statement;
use crate::notation::syntax::vocabulary::{is_one_of, role_in, role_of, words_of};
use crate::notation::syntax::words::{
    BRANCH_POINTS, BRANCHING, COLOUR_ADJECTIVES, COLOURS, CONJUNCTIONS, COUNTING, NUMBERING,
    ORDINALS, PARTS,
};

const READ_AS: [&str; 3] = ["R, the vertices", "L, the hyperedges", "the faces"];

/// A longer remark or comment is more than a label.
const REMARK_BYTES: usize = 40;

/// A word such as "faces", with 0 for R, 1 for L and 2 for the faces.
type RoleWord = (usize, Span);

/// What the sentences and comments of a text say of roles.
#[derive(Default)]
struct Mentions {
    /// Those beside one permutation, which has another role.
    contrary: Vec<Doubt>,
    /// Likewise, in the comment that ends its line.
    contrary_comments: Vec<Doubt>,
    /// Those that stand beside no permutation.
    listed: Vec<RoleWord>,
    /// How many permutations have a role's name, which says more than a comment or a list.
    named_roles: usize,
    /// The end of the last statement with a permutation.
    end_of_data: usize,
}

/// "(1,2) gives the faces", or "the edges and vertices are (1,2) and (1,2,3)".
pub(super) fn other_roles(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut mentions = Mentions::default();
    for statement in &text.statements {
        if text.is_command(statement.span) || text.is_output(statement.span) {
            continue;
        }
        for clause in &statement.clauses {
            mentions.add(claims, statement, &pieces(claims, clause, statement.marker));
        }
    }
    let mut doubts = mentions.contrary;
    if mentions.named_roles > 1 {
        return doubts;
    }
    doubts.extend(mentions.contrary_comments);
    if doubts.is_empty() {
        mentions.listed.extend(listed_in_comments(claims));
        mentions
            .listed
            .retain(|(_, span)| span.end <= mentions.end_of_data);
        doubts.extend(first_misplaced(mentions.listed));
    }
    doubts
}

impl Mentions {
    /// Takes in the pieces of one clause.
    fn add(&mut self, claims: &Claims, statement: &Statement, pieces: &[Piece]) {
        for piece in pieces.iter().filter(|it| it.is_used) {
            match piece.name() {
                Some(name) if role_of(&name.names[0]).is_some() => self.named_roles += 1,
                None if claims.role_at(piece.span).is_some() => {
                    self.end_of_data = statement.span.end
                }
                _ => {}
            }
        }
        if let Some(role) = claims.role_at(statement.span)
            && pieces.iter().any(|it| claims.role_at(it.span).is_some())
            && let Some((said, span)) = pieces.last().and_then(|last| role_in_comment(claims, last))
            && said != role
        {
            self.contrary_comments.push(not_followed(span, role));
        }
        for phrase in phrases(pieces) {
            let words = role_words(claims, phrase);
            let roles = phrase.iter().filter_map(|it| role_of_piece(claims, it));
            match (&words[..], &roles.unique().collect_vec()[..]) {
                (&[(said, span)], &[role]) if said != role => {
                    self.contrary.push(not_followed(span, role))
                }
                ([_], [_, ..]) => {}
                _ => self.listed.extend(words),
            }
        }
    }
}

/// The "edges" of "Edges and vertices:", over permutations that were taken in order.
fn first_misplaced(listed: Vec<RoleWord>) -> Option<Doubt> {
    let listed = listed.into_iter().unique_by(|it| it.0).collect_vec();
    let place = (0..listed.len()).find(|&place| listed[place].0 != place)?;
    (listed.len() > 1).then(|| not_followed(listed[place].1, place))
}

/// The roles in a comment such as `# faces first, then edges`.
fn listed_in_comments(claims: &Claims) -> Vec<RoleWord> {
    let mut listed = Vec::new();
    for &span in claims.text.comments {
        let comment = claims.text.of(span);
        if comment.len() > REMARK_BYTES || is_count(comment) {
            continue;
        }
        let roles = words_of(comment)
            .into_iter()
            .filter_map(|word| role_in(&PARTS, &word.to_lowercase()));
        listed.extend(roles.map(|role| (role, span)));
    }
    listed
}

/// The parts of a clause between its conjunctions. The "and" of "edges and vertices" is none.
fn phrases<'p, 'a>(pieces: &'p [Piece<'a>]) -> impl Iterator<Item = &'p [Piece<'a>]> {
    pieces.chunk_by(|before, next| {
        let is_conjunction = next.prose().is_some_and(|it| is_one_of(it, CONJUNCTIONS));
        !is_conjunction || before.prose().and_then(role_of).is_some() && is_listing(pieces, next)
    })
}

/// Whether a role's word comes soon after a conjunction.
fn is_listing(pieces: &[Piece], conjunction: &Piece) -> bool {
    let after = pieces.partition_point(|it| it.span <= conjunction.span);
    let mut words = pieces[after..]
        .iter()
        .take(2)
        .filter_map(|it| it.prose().or(it.name().map(|it| it.names[0].as_str())));
    words.any(|word| role_in(&PARTS, &word.to_lowercase()).is_some())
}

fn not_followed(span: Span, role: usize) -> Doubt {
    let predicate = format!(
        "was not taken as a name, and the permutation that it seems to be about was read as {}. \
         To give it another role, call it R, L or F.",
        READ_AS[role]
    );
    Doubt::new(span, predicate)
}

/// The role of the permutation that a piece is, or that it points to as `σ` or "the first" does.
fn role_of_piece(claims: &Claims, piece: &Piece) -> Option<usize> {
    match piece.kind {
        _ if piece.is_data() => claims.role_at(piece.span),
        PieceKind::Letter(letter) if letter != "a" => role_of_variable(claims, letter),
        // "R is the face permutation".
        PieceKind::Name(name) if !piece.is_claimed && !name.assigns => {
            role_of_variable(claims, name.variable?)
        }
        PieceKind::Prose(word) if claims.has_roles() => role_in(&ORDINALS, &word.to_lowercase()),
        _ => None,
    }
}

fn role_of_variable(claims: &Claims, name: &str) -> Option<usize> {
    let start = claims.variable(name)?;
    let end = start.checked_add(1)?;
    claims.role_at(Span { start, end })
}

fn role_words(claims: &Claims, phrase: &[Piece]) -> Vec<RoleWord> {
    let mut found: Vec<RoleWord> = Vec::new();
    for (at, piece) in phrase.iter().enumerate() {
        let written = claims.text.of(piece.span);
        let before = phrase[..at]
            .last()
            .and_then(Piece::prose)
            .unwrap_or_default();
        let is_branch_point = is_one_of(before, BRANCHING) && !piece.is_data();
        let role = match piece.kind {
            _ if is_branch_point && branch_point(written).is_some() => branch_point(written),
            _ if is_one_of(before, COLOUR_ADJECTIVES) || is_counted(phrase, at) => None,
            PieceKind::Prose(word) if !piece.is_claimed => role_among(&[word]),
            // A name that has a role has been followed, unless it ends "Edges and vertices:".
            PieceKind::Name(name)
                if role_of(&name.names[0]).is_some() && piece.is_used && found.is_empty() =>
            {
                None
            }
            // `face_walks =`, `x (faces) =` or the heading "Faces:".
            PieceKind::Name(name) if piece.is_used || !name.assigns && at + 1 == phrase.len() => {
                role_among(&words_of(written))
            }
            // `(1,2) (edges)`.
            PieceKind::Punctuation => role_in_remark(written),
            _ => None,
        };
        let role = role.filter(|&role| role != 1 || is_branch_point || !means_darts(phrase, at));
        found.extend(role.map(|role| (role, piece.span)));
    }
    found.into_iter().unique_by(|it| it.0).collect()
}

/// The one role that some words name. A colour says more than the "vertices" after it.
fn role_among(words: &[&str]) -> Option<usize> {
    let roles = |tradition| {
        let all = words
            .iter()
            .filter_map(|word| role_in(tradition, &word.to_lowercase()));
        all.unique().collect_vec()
    };
    match (&roles(&COLOURS)[..], &roles(&PARTS)[..]) {
        (&[colour @ (0 | 1)], _) => Some(colour),
        (_, &[part]) => Some(part),
        _ => None,
    }
}

/// The role in a remark such as "(the edges)".
fn role_in_remark(remark: &str) -> Option<usize> {
    if remark.len() >= REMARK_BYTES || is_count(remark) {
        return None;
    }
    role_among(&words_of(remark))
}

/// "(3 edges)" or "# label the edges".
fn is_count(remark: &str) -> bool {
    let counts = |word: &str| is_one_of(word, COUNTING) || is_one_of(word, NUMBERING);
    remark.contains(|it: char| it.is_ascii_digit()) || words_of(remark).into_iter().any(counts)
}

/// The role in the `# edges` that ends the line of one permutation.
fn role_in_comment(claims: &Claims, last: &Piece) -> Option<RoleWord> {
    let text = claims.text;
    let rest = text.raw[last.span.end..].trim_start_matches([' ', '\t', ';', ',']);
    let start = text.raw.len() - rest.len();
    let place = text
        .comments
        .binary_search_by_key(&start, |it| it.start)
        .ok()?;
    let comment = text.comments[place];
    Some((role_in_remark(text.of(comment))?, comment))
}

/// A dessin's vertices lie over 0, its hyperedges over 1, and its faces over ∞.
fn branch_point(written: &str) -> Option<usize> {
    let point = written.trim_end_matches([':', ' ']);
    role_in(&BRANCH_POINTS, &point.to_lowercase())
}

/// "2 faces", "one black vertex" or "half-edges".
fn is_counted(phrase: &[Piece], at: usize) -> bool {
    let before = phrase[..at]
        .iter()
        .rev()
        .take(2)
        .find(|it| !matches!(it.kind, PieceKind::Operator));
    before.is_some_and(|it| match it.kind {
        PieceKind::Prose(word) => is_one_of(word, COUNTING),
        PieceKind::Number | PieceKind::Letter("n" | "m" | "d" | "k") => true,
        _ => false,
    })
}

/// A dessin's darts are its edges: "label the edges", "on the edges", "with edges 1 to 6".
fn means_darts(phrase: &[Piece], at: usize) -> bool {
    let next = phrase.get(at + 1);
    let mut near = phrase[..at]
        .iter()
        .rev()
        .take(3)
        .chain(next)
        .filter_map(Piece::prose);
    near.any(|it| is_one_of(it, NUMBERING))
        || next.is_some_and(|it| matches!(it.kind, PieceKind::Number))
}
