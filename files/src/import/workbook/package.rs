//! A workbook is a zip of XML parts. Each is read as a stream, and no part can make that take much memory.

use std::borrow::Cow;
use std::cell::Cell;
use std::io::{self, BufReader, Read, Seek, SeekFrom, Take};
use std::rc::Rc;

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;
use zip::read::ZipReadOptions;

use crate::import::table::LONGEST_ROW;

const LARGEST_UNPACKED: u64 = 1_000_000_000;
/// Real workbooks unpack to about ten times their size.
const MOST_GROWTH: u64 = 100;
const ALWAYS_UNPACKED: u64 = 20_000_000;
/// The list of parts is held in memory. This is room for about 20,000.
const LARGEST_DIRECTORY: u64 = 2_000_000;
/// Of one tag or text, in bytes.
const LONGEST_PIECE: u64 = 2 * LONGEST_ROW as u64;
/// The parser remembers the name of each element that is open.
const DEEPEST: usize = 100;
const LONGEST_NAME: usize = 200;

pub fn unreadable(error: impl std::fmt::Display) -> String {
    format!("The file cannot be read as an xlsx workbook ({error}). Save it as xlsx or CSV.")
}

/// A file of which only so much may be read.
struct Metered<R> {
    file: R,
    left: Rc<Cell<u64>>,
}

impl<R: Read> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        let left =
            self.left.get().checked_sub(count as u64).ok_or_else(|| io::Error::other("it has too many parts"))?;
        self.left.set(left);
        Ok(count)
    }
}

impl<R: Seek> Seek for Metered<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

pub struct Package<R>(ZipArchive<Metered<R>>);

impl<R: Read + Seek> Package<R> {
    pub fn open(file: R, size: u64) -> Result<Self, String> {
        let left = Rc::new(Cell::new(LARGEST_DIRECTORY));
        let archive = ZipArchive::new(Metered { file, left: left.clone() }).map_err(unreadable)?;
        left.set(u64::MAX);
        let most = size.saturating_mul(MOST_GROWTH).clamp(ALWAYS_UNPACKED, LARGEST_UNPACKED);
        let sizes = (0..archive.len()).filter_map(|index| Some(archive.by_index_data(index).ok()?.size()));
        if sizes.fold(0, u64::saturating_add) > most {
            return Err(format!(
                "The workbook unpacks to more than {} MB. Split it, or save it as CSV.",
                most / 1_000_000
            ));
        }
        Ok(Self(archive))
    }

    /// Writers differ in the case of names, and some use Windows' slashes.
    pub fn find(&self, path: &str) -> Option<usize> {
        let plain = |byte: &u8| if *byte == b'\\' { b'/' } else { byte.to_ascii_lowercase() };
        let is_meant = |name: &[u8]| {
            name.strip_prefix(b"/").unwrap_or(name).iter().map(plain).eq(path.as_bytes().iter().map(plain))
        };
        self.0.index_for_name(path).or_else(|| self.0.file_names_raw().position(is_meant))
    }

    /// A part's own header may differ from the directory, as in its time. The checksum still guards the content.
    pub fn part(&mut self, index: usize) -> Result<Xml<impl Read>, String> {
        let options = ZipReadOptions::new().enforce_header_consistency(false);
        let part = self.0.by_index_with_options(index, options).map_err(unreadable)?;
        // The size that it states may be false. One byte more lets a sound part reach its end, where it is checked.
        let size = part.size();
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part.take(size + 1)).take(0));
        reader.config_mut().expand_empty_elements = true;
        Ok(Xml { reader, buffer: Vec::new(), depth: 0 })
    }
}

pub enum Node<'a> {
    Start(Element<'a>),
    /// Of the element that was opened last.
    End,
    Text(Cow<'a, str>),
    Other,
}

pub struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    /// Without its namespace, here and in attributes.
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let found = attributes.with_checks(false).map_while(Result::ok).find(|it| it.key.local_name().as_ref() == name);
        found?.normalized_value(XmlVersion::default()).ok()
    }

    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| matches!(value.trim(), "1" | "true"))
    }
}

pub struct Xml<R> {
    reader: quick_xml::Reader<Take<BufReader<R>>>,
    buffer: Vec<u8>,
    /// How many elements are open.
    pub depth: usize,
}

impl<R: Read> Xml<R> {
    /// `None` at the part's end.
    pub fn next_node(&mut self) -> Result<Option<Node<'_>>, String> {
        self.buffer.clear();
        self.reader.get_mut().set_limit(LONGEST_PIECE);
        let event = self.reader.read_event_into(&mut self.buffer);
        if self.reader.get_ref().limit() == 0 {
            return Err(too_long());
        }
        Ok(Some(match event.map_err(unreadable)? {
            Event::Start(start) if self.depth == DEEPEST || start.name().0.len() > LONGEST_NAME => {
                return Err(unreadable("its XML is nested too deeply"));
            }
            Event::Start(start) => {
                self.depth += 1;
                Node::Start(Element(start))
            }
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                Node::End
            }
            Event::Text(text) => Node::Text(text.xml10_content()),
            Event::CData(text) => Node::Text(text.xml10_content()),
            Event::GeneralRef(name) => {
                let written = format!("&{};", &*name);
                Node::Text(quick_xml::escape::unescape(&written).map_err(unreadable)?.into_owned().into())
            }
            Event::Eof if self.depth > 0 => return Err(unreadable("a part of it is cut off")),
            Event::Eof => return Ok(None),
            _ => Node::Other,
        }))
    }

    /// Shows every element's start to `visit`.
    pub fn each_element(mut self, mut visit: impl FnMut(&Element, usize) -> Result<(), String>) -> Result<(), String> {
        loop {
            let depth = self.depth;
            match self.next_node()? {
                Some(Node::Start(element)) => visit(&element, depth)?,
                Some(_) => {}
                None => return Ok(()),
            }
        }
    }

    /// Reads the element that was just opened to its end, and adds its text.
    pub fn read_text(&mut self, text: &mut String) -> Result<(), String> {
        let depth = self.depth;
        while self.depth >= depth {
            if let Some(Node::Text(more)) = self.next_node()? {
                text.push_str(&more);
            }
            if text.len() > LONGEST_ROW {
                return Err(too_long());
            }
        }
        Ok(())
    }

    /// The same for a cell's text, which may be in several runs, and have a guide to its pronunciation.
    pub fn read_runs(&mut self, text: &mut String) -> Result<(), String> {
        let depth = self.depth;
        while self.depth >= depth {
            let Some(Node::Start(element)) = self.next_node()? else { continue };
            match (element.name(), element.get("space").is_some_and(|space| space == "preserve")) {
                ("t", keeps_spaces) => {
                    let mut run = String::new();
                    self.read_text(&mut run)?;
                    *text += &unescaped(if keeps_spaces { &run } else { run.trim_ascii() });
                }
                ("rPh", _) => self.read_text(&mut String::new())?,
                _ => {}
            }
            if text.len() > LONGEST_ROW {
                return Err(too_long());
            }
        }
        Ok(())
    }
}

fn too_long() -> String {
    "A cell of the workbook has more than 1 MB.".into()
}

/// What XML cannot hold is written as in `_x000D_`, in units of UTF-16.
pub fn unescaped(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once("_x") else { return text.into() };
    let (mut units, mut rest) = (Vec::from_iter(start.encode_utf16()), Some(rest));
    while let Some(mut after) = rest {
        let is_escape = |hex: &&str| hex.bytes().all(|digit| digit.is_ascii_hexdigit()) && after[4..].starts_with('_');
        match after.get(..4).filter(is_escape).and_then(|hex| u16::from_str_radix(hex, 16).ok()) {
            Some(unit) => {
                units.push(unit);
                after = &after[5..];
            }
            None => units.extend("_x".encode_utf16()),
        }
        let parts = after.split_once("_x");
        units.extend(parts.map_or(after, |(plain, _)| plain).encode_utf16());
        rest = parts.map(|(_, more)| more);
    }
    String::from_utf16_lossy(&units).into()
}
