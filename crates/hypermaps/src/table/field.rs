//! A key of a row with its punctuation, kept ready to be written.

const WIDTH: usize = 16;

/// Padded to a constant size: that is one vector store, where a copy of variable size is a call.
pub(super) struct Field {
    bytes: [u8; WIDTH],
    length: usize,
}

impl Field {
    /// `None` if the text is too long.
    pub(super) fn new(before: &str, key: usize) -> Option<Self> {
        let digits = key.checked_ilog10().unwrap_or(0) as usize + 1;
        let length = before.len() + digits;
        let mut bytes = [0; WIDTH];
        let (head, tail) = bytes.get_mut(..length)?.split_at_mut(before.len());
        head.copy_from_slice(before.as_bytes());
        let mut rest = key;
        for digit in tail.iter_mut().rev() {
            *digit = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        Some(Self { bytes, length })
    }

    #[inline(always)]
    pub(super) fn push(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.length;
        out.extend_from_slice(&self.bytes);
        out.truncate(end);
    }
}
