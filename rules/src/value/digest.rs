use sha2::{Digest as _, Sha256};

use super::column::Column;

/// SHA-256 over a list of values. Each is tagged with its place and a null is left out, so a field that is added at
/// the end of a list leaves the digests of older data as they were.
pub struct Digest {
    bytes: Vec<u8>,
    place: u16,
}

impl Digest {
    pub fn new(prefix: &[u8]) -> Self {
        let mut bytes = Vec::with_capacity(320);
        bytes.extend_from_slice(prefix);
        Self { bytes, place: 0 }
    }

    pub fn add(&mut self, value: &impl Column) -> &mut Self {
        self.place = self.place.wrapping_add(1);
        if !value.is_null() {
            self.bytes.extend_from_slice(&self.place.to_be_bytes());
            value.encode_framed(&mut self.bytes);
        }
        self
    }

    pub fn finish(&self) -> [u8; 32] {
        sha256(&self.bytes)
    }
}

pub fn sha256(bytes: &[u8]) -> [u8; 32] {
    Sha256::digest(bytes).into()
}

pub fn leading<const N: usize>(hash: &[u8; 32]) -> [u8; N] {
    std::array::from_fn(|index| hash[index])
}
