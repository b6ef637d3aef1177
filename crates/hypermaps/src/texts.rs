//! Many short texts in one buffer. A table has millions, and a `String` each would cost more than counting.

/// Copies go by blocks of this size: that is one vector store, where a copy of variable size is a call.
pub(crate) const BLOCK: usize = 16;

#[derive(PartialEq)]
pub(crate) struct Texts {
    /// The texts in UTF-8, and then a block of padding.
    bytes: Vec<u8>,
    /// Where each text starts, and where the last one ends.
    starts: Vec<usize>,
}

impl Texts {
    pub(crate) fn with_capacity(texts: usize, bytes: usize) -> Self {
        let mut empty = Self {
            bytes: Vec::with_capacity(bytes + BLOCK),
            starts: Vec::with_capacity(texts + 1),
        };
        empty.bytes.resize(BLOCK, 0);
        empty.starts.push(0);
        empty
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn push(&mut self, text: &[u8]) {
        self.bytes.truncate(self.bytes.len() - BLOCK);
        self.bytes.extend_from_slice(text);
        self.starts.push(self.bytes.len());
        self.bytes.extend_from_slice(&[0; BLOCK]);
    }

    pub(crate) fn get(&self, place: usize) -> &str {
        str::from_utf8(&self.bytes[self.starts[place]..self.starts[place + 1]]).expect("it is text")
    }

    /// The length of the longest of some texts.
    pub(crate) fn longest(&self, places: std::ops::Range<usize>) -> usize {
        let lengths = places.map(|place| self.starts[place + 1] - self.starts[place]);
        lengths.max().unwrap_or(0)
    }

    pub(crate) fn all_padded(&self) -> Vec<Padded<'_>> {
        (0..self.len()).map(|place| self.padded(place)).collect()
    }

    #[inline(always)]
    pub(crate) fn padded(&self, place: usize) -> Padded<'_> {
        Padded(&self.bytes[self.starts[place]..self.starts[place + 1] + BLOCK])
    }
}

/// A text, and then a [`BLOCK`] of anything.
#[derive(Clone, Copy)]
pub(crate) struct Padded<'a>(&'a [u8]);

impl Padded<'_> {
    /// Writes the text at the start of `out`, and returns the rest. Up to a block of that is overwritten too.
    #[inline(always)]
    pub(crate) fn write(self, out: &mut [u8]) -> &mut [u8] {
        let length = self.0.len() - BLOCK;
        let mut done = 0;
        loop {
            out[done..][..BLOCK].copy_from_slice(&self.0[done..][..BLOCK]);
            done += BLOCK;
            if done >= length {
                return &mut out[length..];
            }
        }
    }
}

impl<Text: AsRef<str>> FromIterator<Text> for Texts {
    fn from_iter<All: IntoIterator<Item = Text>>(all: All) -> Self {
        let mut texts = Self::with_capacity(0, 0);
        for text in all {
            texts.push(text.as_ref().as_bytes());
        }
        texts
    }
}
