//! A place in a text, and the words that begin there.

use super::token::{TokenKind, is_number};

/// The longest `{...}` that is taken as an index, an accent's letter or an environment's name.
const ARGUMENT_BYTES: usize = 48;
/// How far after a `#` the end of its bracket is looked for.
const LINE_BYTES: usize = 200;
/// NumPy saves a number in 24 characters.
const DECIMAL_BYTES: usize = 32;

pub(super) struct Cursor<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
    /// The mark that will end a string whose content is being read as notation.
    pub(super) in_string: Option<char>,
}

/// The ASCII character that word processors and East Asian keyboards replace by this one.
pub(crate) fn plain(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        '‘' | '’' | '‚' | '′' => '\'',
        '“' | '”' | '„' => '"',
        '−' | '–' => '-',
        '、' => ',',
        '∗' => '*',
        '∣' => '|',
        '⟨' | '〈' => '<',
        '⟩' | '〉' => '>',
        '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ => letter,
    }
}

pub(super) fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | '∞' | '⁻' | '\u{300}'..='\u{36F}')
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self {
            text,
            at: 0,
            in_string: None,
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        if found {
            self.at += prefix.len();
        }
        found
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let letter = self.rest().chars().next()?;
        self.at += letter.len_utf8();
        Some(plain(letter))
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(plain)
    }

    pub(super) fn previous(&self) -> Option<char> {
        self.text[..self.at].chars().next_back().map(plain)
    }

    /// The word that begins with `word`, with its indices, exponents, primes and sign.
    pub(super) fn word(&mut self, mut word: String) -> TokenKind {
        while let Some(letter) = self.peek() {
            // GAP breaks long lines anywhere, after a backslash.
            if self.eat("\\\n") || self.eat("\\\r\n") {
                continue;
            }
            if let Some(index) = self.index() {
                word.push_str(&index);
                continue;
            }
            if word.starts_with(char::is_alphabetic) && self.eat_flat_inverse() {
                word.push_str("^-1");
                continue;
            }
            if word.starts_with(char::is_alphabetic)
                && let Some(number) = self.serial_number()
            {
                word.push_str(number);
                continue;
            }
            if letter == '#' && self.is_hash_in_name(&word) {
                self.next();
                word.push(letter);
                continue;
            }
            if let Some(mark) = self.name_mark(&word) {
                word.push(mark);
                continue;
            }
            let ends_entry = match self.rest().chars().nth(1) {
                None | Some('\n' | ']') => word.starts_with(char::is_alphabetic),
                Some(next) => ",) ".contains(next),
            };
            let is_prime = letter == '\'' && self.in_string != Some('\'');
            if !(is_word_letter(letter) || is_prime || ends_entry && "+-".contains(letter)) {
                break;
            }
            word.push(letter);
            self.next();
        }
        TokenKind::Word(word)
    }

    /// Takes the `#3` of `torus_#3 =` or `Example #3:`, which begins no comment.
    fn serial_number(&mut self) -> Option<&'a str> {
        let rest = self.rest();
        let mark = rest.strip_prefix(' ').unwrap_or(rest);
        let number = mark.strip_prefix('#')?;
        let after = number.trim_start_matches(|it: char| it.is_alphanumeric() || it == '_');
        let is_name = after.len() < number.len()
            && after.trim_start_matches(' ').starts_with(['=', ':'])
            && (mark.len() == rest.len() || number.starts_with(|it: char| it.is_ascii_digit()));
        if !is_name {
            return None;
        }
        self.at = self.text.len() - after.len();
        Some(&mark[..mark.len() - after.len()])
    }

    /// Whether the `#` that comes next is that of `x#1`, `(a#b, c)` or `(a#b c)`, rather than that of `3#last`.
    fn is_hash_in_name(&self, word: &str) -> bool {
        let after = &self.rest()[1..];
        let is_numbered = !is_number(word) && after.starts_with(|it: char| it.is_ascii_digit());
        let line = after.bytes().take(LINE_BYTES).take_while(|&it| it != b'\n');
        let mut brackets = line.filter(|it| b"()[]{}".contains(it));
        let closes_bracket = brackets.next().is_some_and(|it| b")]}".contains(&it));
        let next = after
            .bytes()
            .take(LINE_BYTES)
            .find(|it| !it.is_ascii_alphanumeric());
        let ends_entry = !is_number(word) && next == Some(b',');
        is_numbered || closes_bracket || ends_entry
    }

    /// Takes what ends a Greek name before `=`: the colour of σ• and σ◦, or the index of a PDF's `σ 0`.
    fn name_mark(&mut self, word: &str) -> Option<char> {
        let mut rest = self.rest().strip_prefix(' ').unwrap_or(self.rest()).chars();
        let mark = rest.next().filter(|&it| "012∞•●◦∘○".contains(it))?;
        let is_name = word.chars().nth(1).is_none() && !word.is_ascii();
        (is_name && rest.as_str().trim_start().starts_with('=')).then(|| {
            self.at = self.text.len() - rest.as_str().len();
            mark
        })
    }

    /// Skips the `: list[int]` of `R: list[int] = ...`, and the `<class 'list'>` of a printed dictionary.
    pub(super) fn skip_python_type(&mut self) -> bool {
        let types = [
            ": list[",
            ": List[",
            ": tuple[",
            ": Tuple[",
            ": np.ndarray",
            ": Permutation ",
        ];
        if !types.iter().any(|it| self.rest().starts_with(it)) {
            return self.eat("<class 'list'>,");
        }
        let mut sign = self
            .rest()
            .bytes()
            .take(ARGUMENT_BYTES)
            .take_while(|it| !b"\n(".contains(it));
        let length = sign.position(|it| it == b'=');
        self.at += length.unwrap_or(0);
        length.is_some()
    }

    /// The number in `np.int64(3)`, as NumPy prints those of a list.
    pub(super) fn numpy_integer(&mut self) -> Option<TokenKind> {
        let is_digit = |it: char| it.is_ascii_digit();
        let sized = self
            .rest()
            .strip_prefix("np.int")?
            .trim_start_matches(is_digit);
        let inside = sized.strip_prefix('(')?;
        let (number, after) =
            inside.split_at(inside.find(|it| !is_digit(it)).filter(|&at| at > 0)?);
        self.at = self.text.len() - after.strip_prefix(')')?.len();
        Some(TokenKind::Word(number.into()))
    }

    /// A label of the LMFDB or BelyiDB, such as `4T5-4_2.1.1_3.1-a`, whose numbers are no darts.
    pub(super) fn database_label(&mut self) -> Option<TokenKind> {
        let is_digit = |it: char| it.is_ascii_digit();
        let rest = self.rest();
        let group = rest
            .strip_prefix(is_digit)?
            .trim_start_matches(is_digit)
            .strip_prefix('T')?;
        let lists = group
            .strip_prefix(is_digit)?
            .trim_start_matches(is_digit)
            .strip_prefix('-')?;
        let lists = match lists.strip_prefix('[') {
            Some(orders) => orders
                .trim_start_matches(|it| is_digit(it) || it == ',')
                .strip_prefix(']')?,
            None => lists,
        };
        let after =
            lists.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || "._-".contains(it));
        let label = rest[..rest.len() - after.len()].trim_end_matches('.');
        self.at += label.len();
        Some(TokenKind::Quoted(label.into()))
    }

    /// Takes the `−1` of `aba−1b−1`, an exponent that has come down in copying from a PDF.
    /// Before an equals sign, a plain hyphen may as well number a name.
    pub(super) fn eat_flat_inverse(&mut self) -> bool {
        let after = ["−1", "-1"]
            .iter()
            .find_map(|it| self.rest().strip_prefix(it));
        let is_exponent = |after: &&str| {
            let ends_name =
                self.rest().starts_with('-') && after.trim_start().starts_with(['=', ':']);
            !ends_name && !after.starts_with(|it: char| it.is_ascii_digit())
        };
        let Some(after) = after.filter(is_exponent) else {
            return false;
        };
        self.at = self.text.len() - after.len();
        true
    }

    /// A whole number as spreadsheets and NumPy may save it, `4.0` or `1.2e+01`, after its first digit.
    pub(super) fn decimal(&mut self, first: char) -> Option<TokenKind> {
        let rest = self.rest();
        let is_part = |byte: &u8| byte.is_ascii_digit() || b".eE+".contains(byte);
        let tail = &rest[..rest.bytes().take(DECIMAL_BYTES).take_while(is_part).count()];
        if !first.is_ascii_digit() || !tail.contains(['.', '+']) || tail.ends_with('.') {
            return None;
        }
        let value: f64 = format!("{first}{tail}").parse().ok()?;
        let whole = value as u32;
        (f64::from(whole) == value).then(|| {
            self.at += tail.len();
            TokenKind::Word(whole.to_string())
        })
    }

    /// A subscript or superscript that comes next, as it goes into a name.
    fn index(&mut self) -> Option<String> {
        let start = self.at;
        let mark = ["_", "^"].into_iter().find(|mark| self.eat(mark))?;
        let index = self.argument().unwrap_or_else(|| {
            let sign = ["-", "−", "+", "\\"].into_iter().find(|it| self.eat(it));
            sign.unwrap_or_default().to_string() + self.take_while(char::is_alphanumeric)
        });
        // An exponent that is an expression, or is raised itself, gets tokens of its own.
        let raised = self
            .rest()
            .strip_prefix('^')
            .or(self.rest().strip_prefix("**"));
        let is_raised = raised.is_some_and(|it| !it.starts_with(char::is_alphabetic));
        let is_tower = is_raised && index.parse::<i64>().is_ok();
        if mark == "^" && (index.is_empty() || is_tower || index.contains([',', '*', '^', '/'])) {
            self.at = start;
            return None;
        }
        let letter = index.strip_prefix('\\').and_then(greek_letter);
        let index = letter.map_or_else(|| within_name(&index), String::from);
        Some(format!("{mark}{index}"))
    }

    /// Takes a short `{...}` whole.
    pub(super) fn argument(&mut self) -> Option<String> {
        let inside = self.rest().strip_prefix('{')?;
        let mut depth = 1;
        let end = inside.bytes().take(ARGUMENT_BYTES).position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        })?;
        self.at += end + 2;
        Some(inside[..end].trim().into())
    }
}

/// An argument without the braces and other signs that only LaTeX needs.
pub(super) fn within_name(argument: &str) -> String {
    let letters = argument.chars().map(plain);
    letters
        .filter(|&letter| letter.is_alphanumeric() || "+-,∞".contains(letter))
        .collect()
}

/// The letter that a LaTeX command stands for.
pub(super) fn greek_letter(name: &str) -> Option<char> {
    const NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                         pi rho sigma tau upsilon phi chi psi omega infty ell Omega";
    let name = name.strip_prefix("var").unwrap_or(name);
    let place = NAMES.split(' ').position(|known| known == name)?;
    "αβγδεζηθικλμνξπρστυφχψω∞lΩ".chars().nth(place)
}
