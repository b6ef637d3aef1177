//! Text to tokens. Comments, prompts and spacing go no further than here.

use super::error::Span;
use super::latex::{self, Brace};
use super::tree::{Bracket, Kind, Node, is_number};

/// Each kind of comment, with its end.
const COMMENTS: [(&str, &str); 5] = [
    ("#", "\n"),
    ("//", "\n"),
    ("%", "\n"),
    ("/*", "*/"),
    ("(*", "*)"),
];

/// Longer spellings stand before their prefixes.
const OPERATORS: [(&str, Kind); 11] = [
    (":=", Kind::Equals),
    ("|->", Kind::Arrow),
    ("-->", Kind::Arrow),
    ("->", Kind::Arrow),
    ("=>", Kind::Arrow),
    ("**", Kind::Power),
    (".inverse", Kind::Power),
    ("....", Kind::Ellipsis),
    ("...", Kind::Ellipsis),
    (". . .", Kind::Ellipsis),
    ("..", Kind::Ellipsis),
];

/// NumPy saves a number in 24 characters.
const DECIMAL_BYTES: usize = 32;

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Node>,
    spaced: bool,
    /// The mark that will end a string whose content is being read as notation.
    in_string: Option<char>,
    pub(super) braces: Vec<Brace>,
}

pub(super) fn tokens(text: &str) -> Vec<Node> {
    let mut lexer = Lexer {
        text,
        at: 0,
        tokens: Vec::new(),
        spaced: true,
        in_string: None,
        braces: Vec::new(),
    };
    lexer.skip_prompt();
    while let Some(letter) = lexer.peek() {
        let start = lexer.at;
        let Some(kind) = lexer.token(letter) else {
            lexer.spaced = true;
            continue;
        };
        let is_line = kind == Kind::Line;
        let end = lexer.at;
        lexer.tokens.push(Node {
            kind,
            span: Span { start, end },
            spaced: std::mem::replace(&mut lexer.spaced, is_line),
        });
        if is_line {
            lexer.skip_prompt();
        }
    }
    lexer.tokens
}

/// The ASCII character that word processors and East Asian keyboards replace by this one.
pub(super) fn plain(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        '‘' | '’' | '‚' | '′' => '\'',
        '“' | '”' | '„' => '"',
        '−' | '–' => '-',
        '、' => ',',
        '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ => letter,
    }
}

fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | '∞' | '\u{300}'..='\u{36F}')
}

/// Whether a name needs no quotation marks to be read as one dart.
pub(super) fn is_plain_word(name: &str) -> bool {
    matches!(&tokens(name)[..], [Node { kind: Kind::Word(word), .. }] if word == name)
}

impl<'a> Lexer<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn skip(&mut self, bytes: usize) {
        self.at += bytes;
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.skip(if found { prefix.len() } else { 0 });
        found
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.skip(taken.len());
        taken
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let letter = self.rest().chars().next()?;
        self.skip(letter.len_utf8());
        Some(plain(letter))
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(plain)
    }

    fn previous(&self) -> Option<char> {
        self.text[..self.at].chars().next_back().map(plain)
    }

    /// Reads on from `letter`, the next character. Spacing and comments give no token.
    fn token(&mut self, letter: char) -> Option<Kind> {
        if self.skip_comment() {
            return None;
        }
        if let Some((_, kind)) = OPERATORS.iter().find(|(text, _)| self.eat(text)) {
            return Some(kind.clone());
        }
        let previous = self.previous();
        self.next();
        let before_word = self.peek().is_some_and(char::is_alphanumeric);
        let after_bracket = matches!(previous, Some(')' | ']'));
        Some(match letter {
            '(' | '⎛' | '⎝' => Kind::Open(Bracket::Round),
            ')' | '⎞' | '⎠' => Kind::Close(Bracket::Round),
            '[' => Kind::Open(Bracket::Square),
            ']' => Kind::Close(Bracket::Square),
            '{' => return latex::open_brace(self),
            '}' => return latex::close_brace(self),
            '\\' => return latex::command(self),
            '\'' | '"' => return self.string(letter),
            ',' => Kind::Comma,
            ';' => Kind::Stop,
            '\t' if after_bracket => Kind::Stop,
            '|' => Kind::Bar,
            '=' | ':' | '≔' => Kind::Equals,
            '→' | '↦' => Kind::Arrow,
            '…' | '⋯' => Kind::Ellipsis,
            '*' | '∘' | '·' | '⋅' => Kind::Times,
            '^' | '⁻' => Kind::Power,
            '¹' | '²' | '³' | '⁰'..='⁹' if after_bracket => Kind::Power,
            '\n' => Kind::Line,
            // A tilde is Sage's inverse, part of a name, or else LaTeX's space.
            '~' if previous == Some(' ') && self.rest().starts_with("Perm")
                || self.is_assigned_call() =>
            {
                self.take_while(char::is_alphabetic);
                Kind::Word("inverse".into())
            }
            '~' if before_word && self.starts_entry() => self.word(letter.into()),
            '-' | '+' if before_word && !after_bracket && !previous.is_some_and(is_word_letter) => {
                self.word(letter.into())
            }
            '~' | '&' | '$' | '`' => return None,
            _ if letter.is_whitespace() || is_invisible(letter) => return None,
            _ if is_word_letter(letter) => self
                .decimal(letter)
                .unwrap_or_else(|| self.word(letter.into())),
            _ => Kind::Symbol(letter),
        })
    }

    /// Whether a call such as `S(...)` comes next, as the value of an assignment.
    fn is_assigned_call(&self) -> bool {
        let rest = self.rest();
        self.tokens
            .last()
            .is_some_and(|token| token.kind == Kind::Equals)
            && rest.starts_with(char::is_alphabetic)
            && rest
                .trim_start_matches(char::is_alphabetic)
                .starts_with('(')
    }

    fn starts_entry(&self) -> bool {
        let last = self.tokens.last();
        last.is_none_or(|token| matches!(token.kind, Kind::Open(_) | Kind::Comma))
    }

    /// A whole number as spreadsheets and NumPy may save it, `4.0` or `1.2e+01`, after its first digit.
    fn decimal(&mut self, first: char) -> Option<Kind> {
        let rest = self.rest();
        let is_part = |byte: &u8| byte.is_ascii_digit() || b".eE+".contains(byte);
        let tail = &rest[..rest.bytes().take(DECIMAL_BYTES).take_while(is_part).count()];
        if !first.is_ascii_digit() || !tail.contains(['.', '+']) || tail.ends_with('.') {
            return None;
        }
        let value: f64 = format!("{first}{tail}").parse().ok()?;
        let whole = value as u32;
        (f64::from(whole) == value).then(|| {
            self.skip(tail.len());
            Kind::Word(whole.to_string())
        })
    }

    /// The word that begins with `word`, with its indices, primes and sign.
    pub(super) fn word(&mut self, mut word: String) -> Kind {
        while let Some(letter) = self.peek() {
            // GAP breaks long lines anywhere, after a backslash.
            if self.eat("\\\n") || self.eat("\\\r\n") {
                continue;
            }
            if let Some(index) = latex::index(self) {
                word.push_str(&index);
                continue;
            }
            let ends_entry = matches!(self.rest().chars().nth(1), Some(',' | ')' | ' '));
            let is_prime = letter == '\'' && self.in_string != Some('\'');
            if !(is_word_letter(letter) || is_prime || ends_entry && "+-".contains(letter)) {
                break;
            }
            word.push(letter);
            self.next();
        }
        match word.as_str() {
            "is" | "be" => Kind::Equals,
            _ => Kind::Word(word),
        }
    }

    /// A string is a name, unless it holds notation: then only its end is a token.
    fn string(&mut self, mark: char) -> Option<Kind> {
        if self.in_string.take_if(|open| *open == mark).is_some() {
            return Some(Kind::Stop);
        }
        let rest = self.rest();
        let end = rest.find(|c| plain(c) == mark || c == '\n');
        let content = &rest[..end.unwrap_or(rest.len())];
        let is_closed = rest[content.len()..].starts_with(|c| plain(c) == mark);
        if holds_notation(content) {
            self.in_string = Some(mark);
            return None;
        }
        if !is_closed || content.is_empty() {
            return None;
        }
        self.skip(content.len());
        self.next();
        Some(Kind::Quoted(content.into()))
    }

    fn skip_comment(&mut self) -> bool {
        let rest = self.rest();
        let Some((start, end)) = COMMENTS.iter().find(|(start, _)| rest.starts_with(start)) else {
            return false;
        };
        // The `://` and `#/` of a link begin no comment.
        if rest.starts_with("#/") || *start == "//" && self.previous() == Some(':') {
            return false;
        }
        self.skip(start.len());
        if *end == "\n" {
            self.take_while(|letter| plain(letter) != '\n');
        } else {
            let rest = self.rest();
            self.skip(rest.find(end).map_or(rest.len(), |at| at + end.len()));
        }
        true
    }

    /// Skips `gap>`, `>>>`, `sage:`, `....:`, `In[1]:=` and their kin at the start of a line.
    fn skip_prompt(&mut self) {
        let start = self.at;
        self.take_while(|letter| letter == ' ');
        let word = self.take_while(|letter| letter.is_ascii_alphabetic());
        let is_prompt = match word {
            "In" | "Out" => {
                let number = self.take_while(|c| c.is_ascii_digit() || " []".contains(c));
                number.contains(']') && !self.take_while(|c| ":=".contains(c)).is_empty()
            }
            "sage" => self.eat(":"),
            "" if self.eat("....:") || self.eat("...:") || self.eat("... ") => true,
            _ => !self.take_while(|letter| letter == '>').is_empty(),
        };
        if !is_prompt {
            self.at = start;
        }
    }
}

fn holds_notation(content: &str) -> bool {
    let is_notation = |text: &str| text.trim_start().starts_with(['(', '[']);
    let mut numbers = content.split([',', ' ']).filter(|part| !part.is_empty());
    let assigned = content.split_once('=');
    is_notation(content)
        || assigned.is_some_and(|(_, value)| is_notation(value))
        || numbers.clone().count() > 1 && numbers.all(is_number)
}
