use crate::Address;
use std::sync::Arc;

use earmark_rules::{Books, CreateApiKey, Head, Id, Refusal, Reply, Request, Role, Row, Secret, Tenant, TenantId};

use crate::Error;
use crate::Use;
use crate::feed::Feed;
use crate::store::key_check::KeyChecks;
use crate::store::pool::Pool;
use crate::store::queue::Queues;
use crate::store::write;

/// One process's way to the books. Clones share their connections, queues and caches.
#[derive(Clone)]
pub struct Ledger {
    pub(crate) reads: Arc<Pool>,
    pub(crate) writes: Arc<Pool>,
    pub(crate) queues: Arc<Queues>,
    pub(crate) feed: Arc<Feed>,
    pub(crate) key_checks: Arc<KeyChecks>,
}

impl Ledger {
    /// Connections are made when they are first needed: up to `connections` for reads, and as many for writes.
    pub fn new(address: &Address, connections: u32) -> Self {
        let [reads, writes] = [Use::Reads, Use::Writes].map(|purpose| Pool::new(address, purpose, connections));
        let feed = Feed::start(writes.clone());
        let announcer = feed.clone();
        let queues = Arc::new(Queues::new(writes.clone(), connections, move |tenant| announcer.announce(tenant)));
        Self { key_checks: Arc::new(KeyChecks::new(&writes)), reads, writes, queues, feed }
    }

    /// For connections that are not the books'.
    pub fn address(&self) -> &Address {
        self.reads.address()
    }

    /// Queues a command, and answers once its batch is committed. Dropping the future does not cancel the command.
    pub async fn execute(&self, tenant: TenantId, request: Request) -> Result<Vec<Reply>, Error> {
        let answer = self.queues.submit(tenant, request)?;
        answer.await.unwrap_or_else(|_| Err(Error::Unavailable("the process is stopping".into())))
    }

    /// Makes a tenant, and returns its id and the secret of its first ADMIN key.
    pub async fn create_tenant(&self, name: &str, sandbox: bool) -> Result<Result<(TenantId, String), Refusal>, Error> {
        // A tenant's name is held to the rules of a key's.
        if let Err(refusal) = Request::new(CreateApiKey {
            name: name.into(),
            role: Role::Admin,
            partner_id: None,
            secret: Secret([0; _]),
        }) {
            return Ok(Err(refusal));
        }
        let tenant = TenantId(Id(Id::first_at(self.trusted_time().await?).0 + rand::random_range(0..1024)));
        let mut books = Books::new(tenant, Head::EMPTY);
        books.put(Tenant::with_defaults(tenant, name, sandbox));

        if let Some(changes) = books.seal(rand::random()) {
            write::new_tenant(&mut self.reads.acquire().await?, changes).await?;
        }
        self.change_over(vec![tenant]).await?;
        Ok(self.create_api_key(tenant, "First admin key", Role::Admin, None).await?.map(|key| (tenant, key)))
    }

    /// Gives a tenant a key, in nobody's name. That is how one that has lost its keys gets back in.
    pub async fn create_api_key(
        &self,
        tenant: TenantId,
        name: &str,
        role: Role,
        partner_id: Option<String>,
    ) -> Result<Result<String, Refusal>, Error> {
        let secret = Secret(rand::random());
        let reply = match Request::new(CreateApiKey { name: name.into(), role, partner_id, secret }) {
            Ok(request) => self.execute(tenant, request).await?.pop().map(|reply| reply.result),
            Err(refusal) => Some(Err(refusal)),
        };
        match reply {
            Some(Ok(Row::ApiKey(key))) => Ok(Ok(secret.for_api_key(tenant, key.id))),
            Some(Err(refusal)) => Ok(Err(refusal)),
            other => Err(Error::Internal(format!("the key was not made: {other:?}"))),
        }
    }

    /// Resolves once no command is queued or being written.
    pub async fn drained(&self) {
        self.queues.drained().await;
    }
}
