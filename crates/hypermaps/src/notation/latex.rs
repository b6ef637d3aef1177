//! The LaTeX that stands around and inside permutations.

use super::lexer::Lexer;
use super::tree::{Bracket, Kind};

/// The longest `{...}` that is taken as an index, an accent's letter or an environment's name.
const ARGUMENT_BYTES: usize = 48;

/// What the closing brace of an open one will mean.
#[derive(Clone, Copy)]
pub(super) enum Brace {
    List,
    /// The argument of a command that only sets the type.
    Styling,
    /// The rows of `\binom{top}{bottom}`.
    Top,
    Bottom,
}

pub(super) fn open_brace(lexer: &mut Lexer) -> Option<Kind> {
    // `{,}` and `{}` only adjust the spacing.
    if lexer.eat(",}") {
        return Some(Kind::Comma);
    }
    lexer.braces.push(Brace::List);
    Some(Kind::Open(Bracket::Curly))
}

pub(super) fn close_brace(lexer: &mut Lexer) -> Option<Kind> {
    match lexer.braces.pop() {
        Some(Brace::Styling) => None,
        Some(Brace::Top) => {
            enter(lexer, Brace::Bottom);
            Some(Kind::Row)
        }
        Some(Brace::Bottom) => Some(Kind::Close(Bracket::Matrix)),
        Some(Brace::List) | None => Some(Kind::Close(Bracket::Curly)),
    }
}

/// Reads on after a backslash.
pub(super) fn command(lexer: &mut Lexer) -> Option<Kind> {
    let name = lexer.take_while(|letter| letter.is_ascii_alphabetic());
    Some(match name {
        "" => match lexer.next()? {
            '\\' => Kind::Row,
            // Magma opens a list with `\[`, and a displayed formula reads well as one.
            '[' => Kind::Open(Bracket::Square),
            ']' => Kind::Close(Bracket::Square),
            '{' => Kind::Open(Bracket::Curly),
            '}' => Kind::Close(Bracket::Curly),
            _ => return None,
        },
        "begin" | "end" => return environment(lexer, name == "begin"),
        "binom" | "dbinom" | "tbinom" if enter(lexer, Brace::Top) => Kind::Open(Bracket::Matrix),
        "cr" | "newline" | "choose" | "atop" => Kind::Row,
        "to" | "mapsto" | "rightarrow" | "longmapsto" => Kind::Arrow,
        "dots" | "ldots" | "cdots" | "dotsc" => Kind::Ellipsis,
        "circ" | "cdot" => Kind::Times,
        "coloneqq" | "colon" => Kind::Equals,
        "mid" => Kind::Bar,
        "bar" | "overline" => {
            let letter = argument(lexer).map(|text| within_name(&text)).or_else(|| {
                lexer.take_while(|letter| letter == ' ');
                lexer
                    .rest()
                    .starts_with(char::is_alphanumeric)
                    .then(|| lexer.next().into_iter().collect())
            })?;
            lexer.word(letter + "\u{305}")
        }
        "hspace" | "phantom" | "label" | "tag" | "ref" | "eqref" | "cite" => {
            argument(lexer);
            return None;
        }
        _ => match symbol(name) {
            Some(letter) => lexer.word(letter.into()),
            None if name == "id" => lexer.word(name.into()),
            None => {
                enter(lexer, Brace::Styling);
                return None;
            }
        },
    })
}

/// A subscript or superscript that comes next, as it goes into a name.
pub(super) fn index(lexer: &mut Lexer) -> Option<String> {
    let mark = ["_", "^"].into_iter().find(|mark| lexer.eat(mark))?;
    let index = argument(lexer).unwrap_or_else(|| {
        let sign = ["-", "+", "\\"].into_iter().find(|sign| lexer.eat(sign));
        sign.unwrap_or_default().to_string() + lexer.take_while(char::is_alphanumeric)
    });
    let letter = index.strip_prefix('\\').and_then(symbol);
    Some(format!(
        "{mark}{}",
        letter.map_or_else(|| within_name(&index), String::from)
    ))
}

/// An argument without the braces and other signs that only LaTeX needs.
fn within_name(argument: &str) -> String {
    argument.replace(
        |letter: char| !letter.is_alphanumeric() && !"+-,∞".contains(letter),
        "",
    )
}

fn symbol(name: &str) -> Option<char> {
    const NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                         pi rho sigma tau upsilon phi chi psi omega infty ell";
    let name = name.strip_prefix("var").unwrap_or(name);
    let place = NAMES.split(' ').position(|known| known == name)?;
    "αβγδεζηθικλμνξπρστυφχψω∞l".chars().nth(place)
}

fn environment(lexer: &mut Lexer, begins: bool) -> Option<Kind> {
    let name = argument(lexer)?;
    if begins && name == "array" {
        argument(lexer);
    }
    let bracket = if begins { Kind::Open } else { Kind::Close };
    (name.contains("matrix") || name == "array").then(|| bracket(Bracket::Matrix))
}

/// Steps into the argument of a command, if it has one.
fn enter(lexer: &mut Lexer, brace: Brace) -> bool {
    let has_argument = lexer.eat("{") || lexer.eat(" {");
    lexer.braces.extend(has_argument.then_some(brace));
    has_argument
}

/// Takes a short `{...}` whole.
fn argument(lexer: &mut Lexer) -> Option<String> {
    let inside = lexer.rest().strip_prefix('{')?;
    let mut depth = 1;
    let end = inside.bytes().take(ARGUMENT_BYTES).position(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    })?;
    lexer.skip(end + 2);
    Some(inside[..end].trim().into())
}
