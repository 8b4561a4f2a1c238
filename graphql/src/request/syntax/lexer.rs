//! Splitting a query into tokens.

use std::fmt::{self, Display};

use async_graphql::{Pos, Positioned};

use super::string;
use crate::request::Rejection;

#[derive(PartialEq)]
pub enum Token<'a> {
    Punctuator(&'a str),
    Name(&'a str),
    Number(&'a str),
    String(String),
    End,
}

impl Display for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Punctuator(text) | Self::Name(text) | Self::Number(text) => write!(formatter, "`{text:.60}`"),
            Self::String(_) => formatter.write_str("a string"),
            Self::End => formatter.write_str("the end of the query"),
        }
    }
}

pub struct Lexer<'a> {
    rest: &'a str,
    pos: Pos,
}

pub fn syntax_error(pos: Pos, problem: impl Display) -> Rejection {
    Rejection::at([pos], format!("Syntax error: {problem}."))
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, pos: Pos { line: 1, column: 1 } }
    }

    pub fn next_token(&mut self) -> Result<Positioned<Token<'a>>, Rejection> {
        self.take(ignored_length(self.rest));
        let pos = self.pos;
        let token = match self.rest.chars().next() {
            None => Token::End,
            Some('!' | '$' | '(' | ')' | ':' | '=' | '@' | '[' | ']' | '{' | '}') => Token::Punctuator(self.take(1)),
            Some('.') if self.rest.starts_with("...") => Token::Punctuator(self.take(3)),
            Some('A'..='Z' | 'a'..='z' | '_') => {
                Token::Name(self.take(self.rest.bytes().take_while(is_in_name).count()))
            }
            Some('-' | '0'..='9') => match number_length(self.rest.as_bytes()) {
                Some(length) => Token::Number(self.take(length)),
                None => return Err(syntax_error(pos, "write a number as `12`, `-0.5` or `1e3`, with no leading zero")),
            },
            Some('"') => Token::String(self.string()?),
            Some('\'') => return Err(syntax_error(pos, "write a string in double quotes")),
            Some(other) => return Err(syntax_error(pos, format!("{other:?} cannot stand outside a string"))),
        };
        Ok(Positioned::new(token, pos))
    }

    fn string(&mut self) -> Result<String, Rejection> {
        match string::read(self.rest) {
            Ok((value, length)) => {
                self.take(length);
                Ok(value)
            }
            Err((offset, problem)) => {
                self.take(offset);
                Err(syntax_error(self.pos, problem))
            }
        }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        let mut previous = ' ';
        for character in taken.chars() {
            match character {
                '\n' if previous == '\r' => {}
                '\r' | '\n' => self.pos = Pos { line: self.pos.line + 1, column: 1 },
                _ => self.pos.column += 1,
            }
            previous = character;
        }
        self.rest = rest;
        taken
    }
}

/// White space, commas, byte-order marks and comments.
fn ignored_length(text: &str) -> usize {
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches([' ', '\t', '\r', '\n', ',', '\u{feff}']);
        if !rest.starts_with('#') {
            return text.len() - rest.len();
        }
        rest = rest.trim_start_matches(|character| !matches!(character, '\r' | '\n'));
    }
}

fn is_in_name(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

fn number_length(text: &[u8]) -> Option<usize> {
    let after_digits = |start: usize| {
        let digits = text[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        (digits > 0).then_some(start + digits)
    };
    let mut end = usize::from(text.starts_with(b"-"));
    end = if text.get(end) == Some(&b'0') { end + 1 } else { after_digits(end)? };
    if text.get(end) == Some(&b'.') {
        end = after_digits(end + 1)?;
    }
    if matches!(text.get(end), Some(b'e' | b'E')) {
        end = after_digits(end + 1 + usize::from(matches!(text.get(end + 1), Some(b'+' | b'-'))))?;
    }
    text.get(end).is_none_or(|next| !is_in_name(next) && *next != b'.').then_some(end)
}
