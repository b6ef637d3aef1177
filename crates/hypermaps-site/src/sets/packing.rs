//! What the two formats share: JSON that names its format and version, and the packed form of that JSON.

use std::io::{Read, Write};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
use hypermaps::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::limits::BYTES;

const VERSION: u32 = 1;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Format {
    #[serde(rename = "hypermap-set")]
    Set,
    #[serde(rename = "hypermap-hand-in")]
    HandIn,
}

#[derive(Deserialize)]
struct Header {
    format: Format,
    version: u32,
}

#[derive(Serialize)]
struct Document<'a, Body> {
    format: Format,
    version: u32,
    #[serde(flatten)]
    body: &'a Body,
}

impl Format {
    fn noun(self) -> &'static str {
        match self {
            Self::Set => "set",
            Self::HandIn => "hand-in",
        }
    }

    pub(super) fn damaged(self) -> Error {
        Error::Invalid(format!(
            "This is not a {}, or it is damaged or cut short. Ask for it again.",
            self.noun()
        ))
    }

    /// The true size is not known, since nothing is read past the limit.
    pub(super) fn check_bytes(self, bytes: usize) -> Result<()> {
        BYTES.check(bytes).map_err(|_| {
            Error::Invalid(format!(
                "A {} may have {} bytes when unpacked, and this has more. Split it in two.",
                self.noun(),
                BYTES.max
            ))
        })
    }

    pub(super) fn write(self, body: &impl Serialize) -> Result<String> {
        let document = Document {
            format: self,
            version: VERSION,
            body,
        };
        let json = serde_json::to_string(&document).expect("plain values serialise");
        self.check_bytes(json.len())?;
        Ok(json)
    }

    pub(super) fn read<Body: DeserializeOwned>(self, json: &str) -> Result<Body> {
        self.check_bytes(json.len())?;
        let noun = self.noun();
        let header: Header = serde_json::from_str(json).map_err(|_| self.damaged())?;
        if header.format != self {
            let found = header.format.noun();
            return Err(Error::Invalid(format!("This is a {found}, not a {noun}.")));
        }
        if header.version > VERSION {
            return Err(Error::Invalid(format!(
                "This {noun} comes from a later version of this site. Open it there."
            )));
        }
        if header.version != VERSION {
            return Err(self.damaged());
        }
        serde_json::from_str(json).map_err(|error| {
            // The cause may quote the text, at any length.
            let cause: String = error.to_string().chars().take(160).collect();
            Error::Invalid(format!(
                "This {noun} is damaged ({cause}). Ask for it again."
            ))
        })
    }

    /// The JSON of a packed text. The checksum of zlib finds damage, and unpacking stops at the limit.
    pub(super) fn unpack(self, packed: &str) -> Result<String> {
        self.check_bytes(packed.len() / 2)?;
        let compressed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| self.damaged())?;
        let mut json = Vec::new();
        let mut decoder = ZlibDecoder::new(compressed.as_slice()).take(BYTES.max as u64 + 1);
        decoder.read_to_end(&mut json).map_err(|_| self.damaged())?;
        self.check_bytes(json.len())?;
        String::from_utf8(json).map_err(|_| self.damaged())
    }
}

/// Compresses a text into the letters, digits, `-` and `_` that links and mail leave alone.
pub(super) fn pack(json: &str) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::best());
    encoder
        .write_all(json.as_bytes())
        .expect("memory takes every write");
    URL_SAFE_NO_PAD.encode(encoder.finish().expect("memory takes every write"))
}
