//! The encodings of text files.

use crate::{Error, Result};

/// Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_PUNCTUATION: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/// How a file stores its characters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    /// UTF-8, or else Windows-1252. Digits and brackets are the same in every such code page.
    Bytes,
    Utf16Little,
    Utf16Big,
    Utf32Little,
    Utf32Big,
}

impl Encoding {
    /// They are told apart by the byte-order mark, or by where the zero bytes are.
    pub(super) fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => Self::Utf32Little,
            [0, 0, ..] => Self::Utf32Big,
            [0xFF, 0xFE, ..] => Self::Utf16Little,
            [0xFE, 0xFF, ..] => Self::Utf16Big,
            _ if mostly_zero(bytes, 1) => Self::Utf16Little,
            _ if mostly_zero(bytes, 0) => Self::Utf16Big,
            _ => Self::Bytes,
        }
    }

    /// The bytes of a character of ASCII.
    pub(super) fn encode(self, character: u8) -> Vec<u8> {
        match self {
            Self::Bytes => vec![character],
            Self::Utf16Little => vec![character, 0],
            Self::Utf16Big => vec![0, character],
            Self::Utf32Little => vec![character, 0, 0, 0],
            Self::Utf32Big => vec![0, 0, 0, character],
        }
    }
}

/// The text of some bytes, with LF line ends.
pub(super) fn text(bytes: &[u8], encoding: Encoding) -> Result<String> {
    let text = match encoding {
        Encoding::Utf32Little => utf32(bytes, u32::from_le_bytes),
        Encoding::Utf32Big => utf32(bytes, u32::from_be_bytes),
        Encoding::Utf16Little => utf16(bytes, u16::from_le_bytes),
        Encoding::Utf16Big => utf16(bytes, u16::from_be_bytes),
        Encoding::Bytes => {
            Some(str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes), String::from))
        }
    };
    let text = text.filter(|text| !text.contains('\0')).ok_or_else(|| {
        Error::Invalid("This is not a text file, or it is cut short. Save it as plain text.".into())
    })?;
    Ok(text
        .trim_start_matches('\u{FEFF}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// Whether most of every second byte is zero, as for ASCII in UTF-16.
fn mostly_zero(bytes: &[u8], first: usize) -> bool {
    let half = bytes.iter().skip(first).step_by(2);
    half.filter(|&&byte| byte == 0).count() > bytes.len() / 4
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(Result::ok)
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (words, []) = bytes.as_chunks() else {
        return None;
    };
    words.iter().map(|&w| char::from_u32(unit(w))).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let punctuation: Vec<char> = WINDOWS_PUNCTUATION.chars().collect();
    let letter = |&byte: &u8| match byte {
        0x80..0xA0 => punctuation[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(letter).collect()
}
