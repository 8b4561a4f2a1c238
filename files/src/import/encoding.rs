//! Finding a text file's encoding, and reading it as UTF-8 a part at a time.

use std::io::{self, Read, Seek, SeekFrom};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

const GUESSED_FROM: u64 = 1 << 20;
const PART: u64 = 1 << 16;

fn read_more(file: &mut impl Read, most: u64, bytes: &mut Vec<u8>) -> io::Result<usize> {
    file.take(most).read_to_end(bytes)
}

/// Where the first byte beyond ASCII is, unless the file is in UTF-8.
fn first_foreign_byte(file: &mut impl Read) -> io::Result<Option<u64>> {
    let (mut bytes, mut passed, mut first, mut wide, mut broken) = (Vec::new(), 0, None, 0, 0);
    loop {
        let is_last = read_more(file, PART, &mut bytes)? == 0;
        // A letter may go on in the next part.
        let cut_letter = (bytes.len().saturating_sub(3)..bytes.len()).rfind(|index| bytes[*index] >= 0xc0);
        let end = cut_letter.filter(|_| !is_last).unwrap_or(bytes.len());
        let plain = Encoding::ascii_valid_up_to(&bytes[..end]);
        first = first.or((plain < end).then_some(passed + plain as u64));
        for chunk in bytes[plain..end].utf8_chunks() {
            wide += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
            broken += usize::from(!chunk.invalid().is_empty());
        }
        if is_last {
            // A few broken letters among sound ones are damage, and no other encoding.
            return Ok(first.filter(|_| broken > wide));
        }
        passed += bytes.drain(..end).len() as u64;
    }
}

/// A byte-order mark decides, then the label, and then the content.
pub fn of(file: &mut (impl Read + Seek), label: Option<&'static Encoding>) -> io::Result<&'static Encoding> {
    let mut start = Vec::new();
    file.rewind()?;
    read_more(file, 1000, &mut start)?;
    if let Some(known) = Encoding::for_bom(&start).map(|(marked, _)| marked).or(label) {
        return Ok(known);
    }
    let zeros = |offset| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    if zeros(0).max(zeros(1)) > start.len() / 4 {
        return Ok(if zeros(1) > zeros(0) { UTF_16LE } else { UTF_16BE });
    }
    file.rewind()?;
    let Some(first) = first_foreign_byte(file)? else { return Ok(UTF_8) };
    let (mut detector, mut sample) = (EncodingDetector::new(Iso2022JpDetection::Deny), Vec::new());
    file.seek(SeekFrom::Start(first.saturating_sub(100)))?;
    let is_last = (read_more(file, GUESSED_FROM, &mut sample)? as u64) < GUESSED_FROM;
    detector.feed(&sample, is_last);
    Ok(detector.guess(None, Utf8Detection::Deny))
}

/// Counts LF, CRLF and CR, in a text that comes in parts.
#[derive(Default)]
pub struct LineEnds {
    pub count: u32,
    is_after_return: bool,
}

impl LineEnds {
    pub fn add(&mut self, text: &[u8]) {
        for byte in text {
            self.count += u32::from(*byte == b'\r' || *byte == b'\n' && !self.is_after_return);
            self.is_after_return = *byte == b'\r';
        }
    }
}

/// The parts of a file's text, without its byte-order mark.
pub struct Decoded<R> {
    file: R,
    decoder: Option<Decoder>,
    line_ends: LineEnds,
    /// The first cell beyond ASCII, by which a person can tell a wrong encoding.
    pub sample: Option<String>,
}

impl<R: Read + Seek> Decoded<R> {
    pub fn new(mut file: R, encoding: &'static Encoding) -> io::Result<Self> {
        file.rewind()?;
        let decoder = Some(encoding.new_decoder_with_bom_removal());
        Ok(Self { file, decoder, line_ends: LineEnds::default(), sample: None })
    }

    /// `None` at the end.
    pub fn next_part(&mut self) -> io::Result<Option<String>> {
        let (Some(mut decoder), mut bytes) = (self.decoder.take(), Vec::new()) else { return Ok(None) };
        let (is_last, encoding) = (read_more(&mut self.file, PART, &mut bytes)? == 0, decoder.encoding());
        let mut text = String::with_capacity(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or_default());
        let (result, _) = decoder.decode_to_string_without_replacement(&bytes, &mut text, is_last);
        // An encoding of one byte takes anything, and gives a control character for a byte that it has no letter for.
        let control =
            encoding.is_single_byte().then(|| text.find(|sign| ('\u{80}'..'\u{a0}').contains(&sign))).flatten();
        self.line_ends.add(&text.as_bytes()[..control.unwrap_or(text.len())]);
        if result != DecoderResult::InputEmpty || control.is_some() {
            return Err(io::Error::other(format!(
                "The file seems to be in {}, but line {} is not. Fix that line, or give `--encoding`.",
                encoding.name(),
                self.line_ends.count + 1
            )));
        }
        if self.sample.is_none() && encoding.output_encoding() != UTF_8 {
            let cell = text.split([',', ';', '\t', '|', '\r', '\n']).find(|cell| !cell.is_ascii());
            self.sample = cell.map(earmark_rules::quoted);
        }
        self.decoder = (!is_last).then_some(decoder);
        Ok(Some(text))
    }
}
