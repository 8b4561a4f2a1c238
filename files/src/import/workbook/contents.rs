//! What a workbook's sheets share: their list, the texts that cells refer to, and the formats.

use std::io::{Read, Seek};

use foldhash::HashMap;

use super::format::Format;
use super::package::{Node, Package, unreadable};
use crate::import::table::Room;

const MOST_SHEETS: usize = 5000;
/// In bytes. Excel allows a sheet's name 31 characters, and a format 255.
const LONGEST_NAME: usize = 1000;
/// What a format or a style takes in memory, at most.
const FORMAT_BYTES: usize = 100;

pub struct SheetName {
    pub name: String,
    pub is_visible: bool,
    /// Its index in the package.
    pub part: usize,
}

#[derive(Default)]
pub struct Contents {
    pub sheets: Vec<SheetName>,
    pub counts_from_1904: bool,
    /// Its writer did not compute the formulas, and asks the spreadsheet to.
    pub awaits_calculation: bool,
    texts: String,
    text_ends: Vec<u32>,
    /// By a cell's style.
    formats: Vec<Format>,
}

/// A part's link to another.
struct Link {
    id: String,
    /// The last word of its type, such as `worksheet`.
    kind: String,
    path: String,
}

fn links_of(package: &mut Package<impl Read + Seek>, path: &str) -> Result<Vec<Link>, String> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let part = package.find(&format!("{folder}_rels/{name}.rels")).ok_or_else(|| unreadable("it lacks a part"))?;
    let mut links = Vec::new();
    package.part(part)?.each_element(|element, _| {
        let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| element.get(name)) else {
            return Ok(());
        };
        if links.len() == 2 * MOST_SHEETS {
            return Err(unreadable("it has too many parts"));
        }
        if id.len() + kind.len() + target.len() <= LONGEST_NAME {
            let whole = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), Into::into);
            let mut steps = Vec::new();
            for step in whole.split('/').filter(|step| *step != ".") {
                if step == ".." { _ = steps.pop() } else { steps.push(step) }
            }
            let kind = kind.rsplit('/').next().unwrap_or_default().into();
            links.push(Link { id: id.into(), kind, path: steps.join("/") });
        }
        Ok(())
    })?;
    Ok(links)
}

impl Contents {
    pub fn read(package: &mut Package<impl Read + Seek>, room: &mut Room) -> Result<Self, String> {
        let main = links_of(package, "")?.into_iter().find(|link| link.kind == "officeDocument");
        let path = main.ok_or_else(|| unreadable("it has no workbook"))?.path;
        let (links, mut contents) = (links_of(package, &path)?, Self::default());
        contents.read_sheets(package, &path, &links)?;
        let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
        let [texts, styles] = ["sharedStrings", "styles"].map(|kind| {
            let linked = links.iter().find(|link| link.kind == kind).and_then(|link| package.find(&link.path));
            linked.or_else(|| package.find(&format!("{folder}{kind}.xml")))
        });
        texts.map_or(Ok(()), |part| contents.read_texts(package, part, room))?;
        styles.map_or(Ok(()), |part| contents.read_formats(package, part, room))?;
        Ok(contents)
    }

    fn read_sheets(
        &mut self,
        package: &mut Package<impl Read + Seek>,
        path: &str,
        links: &[Link],
    ) -> Result<(), String> {
        let sheets = links.iter().filter(|link| link.kind == "worksheet");
        // A part is taken once, so that many names for it cannot multiply the work.
        let mut parts = HashMap::from_iter(sheets.filter_map(|link| Some((package.find(&link.path)?, &*link.id))));
        let mut parts = HashMap::from_iter(parts.drain().map(|(part, id)| (id, part)));
        let part = package.find(path).ok_or_else(|| unreadable("it has no workbook"))?;
        package.part(part)?.each_element(|element, depth| {
            match (element.name(), depth) {
                ("workbookPr", 1) => self.counts_from_1904 = element.is_set("date1904"),
                ("calcPr", 1) => {
                    let is_never_calculated = element.get("calcOnSave").is_some() && !element.is_set("calcOnSave");
                    self.awaits_calculation = element.is_set("fullCalcOnLoad")
                        || is_never_calculated && element.get("calcMode").is_some_and(|mode| mode == "manual");
                }
                ("sheet", _) => {
                    let Some(part) = element.get("id").and_then(|id| parts.remove(&*id)) else { return Ok(()) };
                    let name = element.get("name").unwrap_or_default();
                    let name = name[..name.floor_char_boundary(LONGEST_NAME)].into();
                    let is_visible = element.get("state").is_none_or(|state| state == "visible");
                    self.sheets.push(SheetName { name, is_visible, part });
                }
                _ => {}
            }
            Ok(())
        })?;
        if self.sheets.is_empty() { Err(unreadable("it has no sheet")) } else { Ok(()) }
    }

    fn read_texts(
        &mut self,
        package: &mut Package<impl Read + Seek>,
        part: usize,
        room: &mut Room,
    ) -> Result<(), String> {
        let (mut xml, mut text) = (package.part(part)?, String::new());
        while let Some(node) = xml.next_node()? {
            if matches!(node, Node::Start(element) if element.name() == "si") {
                text.clear();
                xml.read_runs(&mut text)?;
                room.take(text.len() + size_of::<u32>())?;
                self.texts += &text;
                self.text_ends.push(self.texts.len() as u32);
            }
        }
        Ok(())
    }

    fn read_formats(
        &mut self,
        package: &mut Package<impl Read + Seek>,
        part: usize,
        room: &mut Room,
    ) -> Result<(), String> {
        let (mut own, mut section) = (HashMap::<u32, Format>::default(), String::new());
        package.part(part)?.each_element(|element, depth| {
            let id = || element.number("numFmtId").unwrap_or(0);
            match (&*section, element.name()) {
                (_, name) if depth == 1 => section = name.into(),
                ("numFmts", "numFmt") => {
                    room.take(FORMAT_BYTES)?;
                    own.insert(id(), Format::of(&element.get("formatCode").unwrap_or_default()));
                }
                ("cellXfs", "xf") => {
                    room.take(FORMAT_BYTES)?;
                    self.formats.push(own.get(&id()).cloned().unwrap_or_else(|| Format::built_in(id())));
                }
                _ => {}
            }
            Ok(())
        })
    }

    pub fn text(&self, index: usize) -> Option<&str> {
        let end = *self.text_ends.get(index)?;
        Some(&self.texts[index.checked_sub(1).map_or(0, |before| self.text_ends[before]) as usize..end as usize])
    }

    pub fn format(&self, style: usize) -> Option<&Format> {
        self.formats.get(style)
    }
}
