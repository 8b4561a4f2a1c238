//! Running a command once for its key.

use crate::record::record;
use crate::value::column::Json;
use crate::value::digest::{Digest, leading};
use crate::{
    Action, Code, Command, Context, Form, Id, Keyed, Need, Refusal, Reply, Request, Result, Row, Stop, check_text,
    proof_of,
};

const MAX_KEY: usize = 255;

/// A key as it is stored.
pub type KeyDigest = [u8; 16];

pub(crate) fn key_digest(space: &Option<String>, key: &str) -> KeyDigest {
    leading(&Digest::new(&[]).add(space).add(&key.to_owned()).finish())
}

record! {
    /// An idempotency key that has been used, and what came of it.
    pub IdempotencyKey in "idempotency_keys" {
        id: KeyDigest,
        fingerprint: i64,
        object_id: Option<Id>,
        refusal: Option<Json<Refusal>>,
    }
}

/// A command that takes an idempotency key. Stored keys depend on its `MUTATION` and on the order of its form.
pub trait Idempotent: Command<Output: Keyed<Id: From<Id>>> {
    const MUTATION: &str;
    /// Whether its key keeps a refusal.
    const KEEPS_REFUSALS: bool = true;

    /// Keys are unique in the tenant, unless the command names a space of its own.
    fn key_space(&self) -> Option<String> {
        None
    }

    /// Whether it is the same as the command that made this object, though their fingerprints differ.
    fn repeats(&self, _cx: &mut Context, _made: Id) -> Result<bool> {
        Ok(false)
    }
}

/// A well-formed command under its idempotency key.
#[derive(Clone, Debug)]
pub struct WithKey<C> {
    pub(crate) key: KeyDigest,
    fingerprint: i64,
    new_fault: Option<Refusal>,
    pub(crate) named: Vec<Need>,
    pub(crate) command: C,
}

impl<C: Idempotent> WithKey<C> {
    pub fn new(key: &str, command: C) -> Result<Self, Refusal> {
        check_text("idempotencyKey", key, MAX_KEY)?;
        if key.is_empty() {
            return Err(Code::InvalidInput.at("idempotencyKey", format!("A key has 1 to {MAX_KEY} characters.")));
        }
        let key = key_digest(&command.key_space(), key);
        let mut form = Form::of(C::MUTATION);
        command.form(&mut form);
        let new_fault = form.new_fault.take();
        form.finish().map(|(fingerprint, named)| Self { key, fingerprint, new_fault, named, command })
    }

    pub(crate) fn run_once(&self, cx: &mut Context) -> Result<Reply> {
        if let Some(reply) = self.replay(cx)? {
            return Ok(reply);
        }
        if let Some(fault) = &self.new_fault {
            return Ok(Reply::fresh(Err(fault.clone())));
        }
        let proof = proof_of(&[&self.key, &self.fingerprint.to_be_bytes()]);
        let result = cx.with_proof(Some(proof), |cx| cx.attempt(&self.command))?;
        self.remember(cx, &result);
        Ok(Reply::fresh(result))
    }

    /// The answer, if the key has been used.
    pub(crate) fn replay(&self, cx: &mut Context) -> Result<Option<Reply>> {
        let Some(used) = cx.find(self.key)? else { return Ok(None) };
        let mut repeats = |made| self.command.repeats(cx, made);
        if used.fingerprint != self.fingerprint && !used.object_id.map_or(Ok(false), &mut repeats)? {
            let message = "This key was used before, with another input or mutation. Send that again, or a new key.";
            return Ok(Some(Reply::fresh(Err(Code::IdempotencyConflict.at("idempotencyKey", message)))));
        }
        let result = match (&used.refusal, used.object_id) {
            (Some(Json(refusal)), _) => Err(refusal.clone()),
            (None, Some(id)) => Ok(Keyed::into_row(cx.get(<C::Output as Keyed>::Id::from(id))?)),
            (None, None) => return Err(Stop::fault("a used key has neither an object nor a refusal".into())),
        };
        Ok(Some(Reply { result, replayed: true }))
    }

    pub(crate) fn remember(&self, cx: &mut Context, result: &Result<Row, Refusal>) {
        let (object_id, refusal) = match result {
            Ok(row) => (row.key().id(), None),
            Err(refusal) if C::KEEPS_REFUSALS && refusal.is_remembered() => (None, Some(Json(refusal.clone()))),
            Err(_) => return,
        };
        cx.put(IdempotencyKey { id: self.key, fingerprint: self.fingerprint, object_id, refusal });
    }
}

impl<C: Idempotent> Action for WithKey<C> {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        Ok(vec![self.run_once(cx)?])
    }
}

impl Request {
    pub fn with_key(key: &str, command: impl Idempotent) -> Result<Self, Refusal> {
        WithKey::new(key, command).map(|mut keyed| Self {
            keys: vec![keyed.key],
            named: std::mem::take(&mut keyed.named),
            ..Self::of(keyed)
        })
    }
}
