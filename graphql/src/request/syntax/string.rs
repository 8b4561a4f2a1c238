//! The values of GraphQL's two kinds of string.

const BLOCK_QUOTE: &str = r#"""""#;
const ESCAPED_BLOCK_QUOTE: &str = r#"\""""#;

/// How many bytes into the string the fault is, and what it is.
pub type Malformed = (usize, &'static str);

/// The value of the string that `text` starts with, and its length with the quotes.
pub fn read(text: &str) -> Result<(String, usize), Malformed> {
    if text.starts_with(BLOCK_QUOTE) { block(text) } else { quoted(text) }
}

fn quoted(text: &str) -> Result<(String, usize), Malformed> {
    let (mut value, mut end) = (String::new(), 1);
    loop {
        let plain = text[end..].bytes().take_while(|byte| !matches!(byte, b'"' | b'\\' | b'\r' | b'\n')).count();
        value.push_str(&text[end..end + plain]);
        end += plain;
        match text.as_bytes().get(end) {
            Some(b'"') => return Ok((value, end + 1)),
            Some(b'\\') => {
                let (character, length) = escape(&text[end..]).map_err(|problem| (end, problem))?;
                value.push(character);
                end += length;
            }
            _ => return Err((0, r"this string does not end on its line. Write a line break as `\n`")),
        }
    }
}

/// The character of the escape that `text` starts with, and the escape's length.
fn escape(text: &str) -> Result<(char, usize), &'static str> {
    let character = match text.as_bytes().get(1) {
        Some(same @ (b'"' | b'\\' | b'/')) => char::from(*same),
        Some(b'b') => '\u{8}',
        Some(b'f') => '\u{c}',
        Some(b'n') => '\n',
        Some(b'r') => '\r',
        Some(b't') => '\t',
        Some(b'u') => return unicode_escape(text).ok_or(r"this `\u` escape names no Unicode character"),
        _ => return Err(r"this is no escape. Write a backslash as `\\`"),
    };
    Ok((character, 2))
}

/// `\u{1F600}`, `\u00E9`, or two halves of UTF-16 such as `\uD83D\uDE00`.
fn unicode_escape(text: &str) -> Option<(char, usize)> {
    const MOST_DIGITS: usize = 8;
    if let Some(rest) = text.strip_prefix(r"\u{") {
        let digits = rest.bytes().take(MOST_DIGITS + 1).position(|byte| byte == b'}')?;
        return Some((char::from_u32(hexadecimal(&rest[..digits])?)?, r"\u{}".len() + digits));
    }
    let unit = |start: usize| u16::try_from(hexadecimal(text.get(start..start + 6)?.strip_prefix(r"\u")?)?).ok();
    let character = char::decode_utf16([0, 6].into_iter().map_while(unit)).next()?.ok()?;
    Some((character, 6 * character.len_utf16()))
}

fn hexadecimal(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

fn block(text: &str) -> Result<(String, usize), Malformed> {
    let mut end = BLOCK_QUOTE.len();
    loop {
        end += text[end..].find(BLOCK_QUOTE).ok_or((0, "this block string does not end"))?;
        if !text[..end].ends_with('\\') {
            let raw = text[BLOCK_QUOTE.len()..end].replace(ESCAPED_BLOCK_QUOTE, BLOCK_QUOTE);
            return Ok((dedent(&raw.replace("\r\n", "\n").replace('\r', "\n")), end + BLOCK_QUOTE.len()));
        }
        end += BLOCK_QUOTE.len();
    }
}

/// Removes the blank lines at both ends, and the indentation that the lines after the first have in common.
fn dedent(raw: &str) -> String {
    let indent = |line: &str| line.bytes().position(|byte| !matches!(byte, b' ' | b'\t'));
    let is_text = |byte: u8| !matches!(byte, b' ' | b'\t' | b'\n');
    let (Some(first), Some(last)) = (raw.bytes().position(is_text), raw.bytes().rposition(is_text)) else {
        return String::new();
    };
    let start = raw[..first].rfind('\n').map_or(0, |line_break| line_break + 1);
    let end = raw[last + 1..].find('\n').map_or(raw.len(), |line_break| last + 1 + line_break);
    let common = raw[..end].split('\n').skip(1).filter_map(indent).min().unwrap_or(0);
    let mut value = String::with_capacity(end - start);
    for (index, line) in raw[start..end].split('\n').enumerate() {
        if index > 0 {
            value.push('\n');
        }
        let follows_the_quotes = index == 0 && start == 0;
        value.push_str(if follows_the_quotes { line } else { line.get(common..).unwrap_or_default() });
    }
    value
}
