//! From bytes to text: byte-order marks, UTF-16, code pages, and files that are not text at all.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// Files that people pass by mistake, known by their first bytes.
const NOT_TEXT: [(&[u8], &str); 10] = [
    (
        b"PK\x03\x04",
        "a workbook or a zip archive: save the sheet as CSV",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Excel workbook: save the sheet as CSV",
    ),
    (
        b"\x1f\x8b",
        "compressed: unpack it or, if R saved it, use write.csv",
    ),
    (b"RDX", "an R workspace: use write.csv"),
    (b"\x93NUMPY", "a NumPy array: use numpy.savetxt"),
    (b"\x89HDF", "a NetCDF or HDF5 file: export the table as CSV"),
    (b"%PDF", "a PDF: copy the table into a text file"),
    (b"{\\rtf", "rich text: save it as plain text"),
    (b"\xff\xfe\0\0", "in UTF-32: save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32: save it as UTF-8"),
];

/// The source in UTF-8, wherever its encoding is marked, given or plain to see. Other bytes pass
/// through, for [`CodePage`] to deal with.
pub(super) fn decoded(
    mut source: impl Read + 'static,
    given: Option<&'static Encoding>,
) -> io::Result<Box<dyn Read>> {
    let mut head = Vec::new();
    source.by_ref().take(256).read_to_end(&mut head)?;
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| head.starts_with(magic)) {
        return Err(io::Error::other(format!("it is {what}")));
    }
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(given.or_else(|| unmarked_utf16(&head)))
        .bom_override(true)
        .utf8_passthru(true)
        .build(Cursor::new(head).chain(source));
    Ok(Box::new(decoder))
}

/// In UTF-16, digits and Latin letters have a zero in every second byte.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let pairs = head.as_chunks::<2>().0;
    let mostly_zero = |i: usize| 2 * pairs.iter().filter(|pair| pair[i] == 0).count() > pairs.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => None,
    }
}

/// The code page of a file that turns out not to be UTF-8. Only names depend on the guess, since
/// digits are the same in every code page.
#[derive(Default)]
pub(super) struct CodePage {
    guess: Option<&'static Encoding>,
}

impl CodePage {
    /// One line as text. The bytes `ahead` of it help the guess.
    pub(super) fn decode<'a>(&mut self, line: &'a [u8], ahead: &[u8]) -> Cow<'a, str> {
        if let Ok(text) = std::str::from_utf8(line) {
            return Cow::Borrowed(text);
        }
        let encoding = self.guess.get_or_insert_with(|| {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            for bytes in [line, b"\n", ahead] {
                detector.feed(bytes, false);
            }
            detector.guess(None, Utf8Detection::Deny)
        });
        encoding.decode_without_bom_handling(line).0
    }

    pub(super) fn note(&self) -> Option<String> {
        let name = self.guess?.name();
        Some(format!(
            "read as {name}, since it is not UTF-8; if names look wrong, use --encoding"
        ))
    }
}
