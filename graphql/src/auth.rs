//! API keys: who is calling, what the role allows, and how much one key may ask of this process.

use std::collections::HashMap;
use std::num::NonZeroU32;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use earmark_ledger::{Ledger, Place};
use earmark_rules::{ApiKey, Role, TenantId};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, watch};

use crate::failure::{Cause, Result};
use crate::share::{Share, Shares};

/// How long a key is taken to be valid without asking the database. A revoked key must stop within 2 s.
const TRUSTED_FOR: Duration = Duration::from_secs(1);
/// A key in use is checked again this early, so that its requests do not wait for the check.
const RENEWED_AHEAD: Duration = Duration::from_millis(250);
/// Requests that waited for a check which failed share its verdict, and do not each wait for their own.
const FAILURE_SHARED_FOR: Duration = Duration::from_millis(100);
const KEPT_KEYS: usize = 10_000;
const MAX_STREAMS: usize = 2000;
const MAX_FILES: usize = 4;

pub struct Keys {
    ledger: Ledger,
    quota: Quota,
    shares: Arc<Shares>,
    known: Mutex<HashMap<Box<str>, Arc<Caller>>>,
}

pub struct Caller {
    pub ledger: Ledger,
    pub tenant: TenantId,
    pub key: Arc<ApiKey>,
    pub share: Arc<Share>,
    secret: Box<str>,
    /// With the time until which it stands.
    verdict: watch::Sender<(Instant, Result<()>)>,
    is_being_checked: AtomicBool,
    rate: DefaultDirectRateLimiter,
    streams: Arc<Semaphore>,
    files: Arc<Semaphore>,
}

/// One of a key's places, and one of its tenant's.
pub type Places = (OwnedSemaphorePermit, Place);

fn unknown_key<T>() -> Result<T> {
    Err(Cause::Unauthenticated.because("This API key is unknown, or has been revoked."))
}

impl Keys {
    pub fn new(ledger: Ledger, requests_per_second: NonZeroU32) -> Self {
        Self { ledger, quota: Quota::per_second(requests_per_second), shares: Shares::new(), known: Mutex::default() }
    }

    /// From the value of an `Authorization` header.
    pub async fn caller(&self, authorization: Option<&str>) -> Result<Arc<Caller>> {
        let secret = match authorization.and_then(|value| value.trim().split_once(' ')) {
            Some((scheme, secret)) if scheme.eq_ignore_ascii_case("bearer") => secret.trim(),
            _ => return Err(Cause::Unauthenticated.because("Send an API key as `Authorization: Bearer <secret>`.")),
        };
        let known = self.known.lock().get(secret).cloned();
        if let Some(caller) = known {
            return caller.check().await.map(|()| caller);
        }
        let asked = Instant::now();
        let Some((tenant, key)) = self.ledger.authenticate(secret).await? else { return unknown_key() };
        let caller = Caller {
            ledger: self.ledger.clone(),
            tenant,
            key,
            secret: secret.into(),
            share: self.shares.of(tenant),
            verdict: watch::Sender::new((asked + TRUSTED_FOR, Ok(()))),
            is_being_checked: AtomicBool::new(false),
            rate: RateLimiter::direct(self.quota),
            streams: Arc::new(Semaphore::new(MAX_STREAMS)),
            files: Arc::new(Semaphore::new(MAX_FILES)),
        };
        let mut known = self.known.lock();
        if known.len() >= KEPT_KEYS {
            known.retain(|_, caller| Arc::strong_count(caller) > 1);
        }
        Ok(known.entry(secret.into()).or_insert_with(|| Arc::new(caller)).clone())
    }
}

impl Caller {
    /// Whether the key is still valid.
    pub async fn check(self: &Arc<Self>) -> Result<()> {
        let (now, mut verdicts) = (Instant::now(), self.verdict.subscribe());
        loop {
            let (until, verdict) = verdicts.borrow_and_update().clone();
            // In a task of its own, so that no caller which is slow or gone holds the others up.
            if until <= now + RENEWED_AHEAD && !self.is_being_checked.swap(true, Ordering::AcqRel) {
                tokio::spawn(self.clone().renew());
            }
            if now < until {
                return verdict;
            }
            let _ = verdicts.changed().await;
        }
    }

    async fn renew(self: Arc<Self>) {
        let asked = Instant::now();
        let renewed = match self.ledger.authenticate(&self.secret).await {
            Ok(Some(_)) => (asked + TRUSTED_FOR, Ok(())),
            Ok(None) => (asked + TRUSTED_FOR, unknown_key()),
            Err(error) => (Instant::now() + FAILURE_SHARED_FOR, Err(error.into())),
        };
        self.verdict.send_modify(|verdict| {
            *verdict = renewed;
            self.is_being_checked.store(false, Ordering::Release);
        });
    }

    pub fn count_request(&self) -> Result<()> {
        let message = "This key has sent too many requests. Wait a second, and send it again.";
        self.rate.check().map_err(|_| Cause::RateLimited.because(message))
    }

    /// One of the key's places for a subscription, or for any other operation that is open on a stream.
    pub fn open_stream(&self) -> Result<Places> {
        let message = || format!("A key may have {MAX_STREAMS} subscriptions open on one server.");
        let own = self.streams.clone().try_acquire_owned().map_err(|_| Cause::LimitExceeded.because(message()))?;
        Ok((own, self.share.open_stream()?))
    }

    pub fn open_file(&self) -> Result<Places> {
        let message =
            || format!("A key may have {MAX_FILES} imports and exports under way on one server. Wait for one to end.");
        let own = self.files.clone().try_acquire_owned().map_err(|_| Cause::RateLimited.because(message()))?;
        Ok((own, self.share.open_file()?))
    }

    pub fn is_admin(&self) -> bool {
        self.key.role == Role::Admin
    }

    pub fn require(&self, access: Access) -> Result<()> {
        let (allowed, roles): (&[Role], _) = match access {
            Access::Administer => (&[Role::Admin], "ADMIN"),
            Access::Operate => (&[Role::Admin, Role::Operator], "ADMIN or OPERATOR"),
            Access::ServeCustomers => (&[Role::Admin, Role::Operator, Role::Partner], "ADMIN, OPERATOR or PARTNER"),
        };
        match allowed.contains(&self.key.role) {
            true => Ok(()),
            false => Err(Cause::Forbidden.because(format!("This needs a key with the role {roles}."))),
        }
    }
}

/// What a field needs beyond reading.
#[derive(Clone, Copy)]
pub enum Access {
    Administer,
    Operate,
    ServeCustomers,
}
