//! The records of an old Excel workbook, and the numbers and texts in them. Microsoft describes them in [MS-XLS].

use encoding_rs::Encoding;

use crate::table::formats::error::FormatError;

/// It holds what did not fit in the record before.
const CONTINUE: u16 = 0x3c;

/// What is left to read of one record.
pub(super) struct XlsRecord<'a> {
    pub kind: u16,
    data: &'a [u8],
    /// The records that continue it, with their headers.
    continued: &'a [u8],
}

/// The kind and contents of the first record of `stream`, and what follows it.
fn split(stream: &[u8]) -> Option<(u16, &[u8], &[u8])> {
    let (&[kind_low, kind_high, low, high], rest) = stream.split_first_chunk()?;
    let (data, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
    Some((u16::from_le_bytes([kind_low, kind_high]), data, rest))
}

impl<'a> XlsRecord<'a> {
    /// Takes the first record off `stream`.
    pub fn take(stream: &mut &'a [u8]) -> Option<Self> {
        let (kind, data, after) = split(stream)?;
        *stream = after;
        while let Some((CONTINUE, _, rest)) = split(stream) {
            *stream = rest;
        }
        Some(Self { kind, data, continued: &after[..after.len() - stream.len()] })
    }

    /// How many bytes are left, at most.
    pub fn left(&self) -> usize {
        self.data.len() + self.continued.len()
    }

    fn next_continuation(&mut self) -> Result<(), FormatError> {
        let (_, data, rest) = split(self.continued).ok_or_else(FormatError::cut_short)?;
        self.data = data;
        self.continued = rest;
        Ok(())
    }

    /// Up to `most` bytes, and fewer where the record is broken off to be continued.
    fn take_up_to(&mut self, most: usize) -> Result<&'a [u8], FormatError> {
        if self.data.is_empty() {
            self.next_continuation()?;
        }
        let (taken, rest) = self.data.split_at(most.min(self.data.len()));
        self.data = rest;
        Ok(taken)
    }

    pub fn skip(&mut self, mut count: usize) -> Result<(), FormatError> {
        while count > 0 {
            count -= self.take_up_to(count)?.len();
        }
        Ok(())
    }

    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N], FormatError> {
        self.take_up_to(N)?.try_into().map_err(|_| FormatError::cut_short())
    }

    pub fn byte(&mut self) -> Result<u8, FormatError> {
        self.bytes().map(u8::from_le_bytes)
    }

    /// A number of two bytes.
    pub fn short(&mut self) -> Result<usize, FormatError> {
        self.bytes().map(u16::from_le_bytes).map(usize::from)
    }

    /// A number of four bytes.
    pub fn long(&mut self) -> Result<usize, FormatError> {
        Ok(u32::from_le_bytes(self.bytes()?) as usize)
    }

    /// A number that is packed into 30 bits, with two more to say how.
    pub fn packed_number(&mut self) -> Result<f64, FormatError> {
        let bits = u32::from_le_bytes(self.bytes()?);
        let is_in_hundredths = bits & 1 != 0;
        let is_whole = bits & 2 != 0;
        let value =
            if is_whole { f64::from(bits.cast_signed() >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
        Ok(if is_in_hundredths { value / 100.0 } else { value })
    }

    /// A text of `length` characters. Before Excel 97, texts were in a `code_page`.
    pub fn text(&mut self, length: usize, code_page: Option<&'static Encoding>) -> Result<String, FormatError> {
        if length == 0 && self.left() == 0 {
            return Ok(String::new());
        }
        if let Some(code_page) = code_page {
            let bytes = self.take_up_to(length)?;
            // Web servers put UTF-8 in such files, whatever the file says.
            return Ok(str::from_utf8(bytes).map_or_else(|_| code_page.decode(bytes).0.into_owned(), str::to_owned));
        }
        let mut flags = self.byte()?;
        let formatting = if flags & 8 != 0 { 4 * self.short()? } else { 0 };
        let phonetics = if flags & 4 != 0 { self.long()? } else { 0 };
        let mut units = Vec::with_capacity(length);
        for _ in 0..length {
            // Where a text is continued, it says again whether its characters take two bytes.
            if self.data.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & 1 != 0 { u16::from_le_bytes(self.bytes()?) } else { self.byte()?.into() });
        }
        self.skip(formatting.saturating_add(phonetics))?;
        Ok(String::from_utf16_lossy(&units))
    }
}
