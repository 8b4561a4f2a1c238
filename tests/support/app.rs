use std::ops::Deref;

use earmark_local::Client;
use serde_json::{Value, json};

use super::{Database, Process, earmark, items, text, until};

/// A database, an API process, and a sandbox tenant with the assets USD and POINTS, which tracks lots.
pub struct App {
    pub database: Database,
    pub server: Process,
    pub api: Api,
}

/// A client for which any surprise fails the test.
#[derive(Clone)]
pub struct Api(pub Client);

impl Deref for App {
    type Target = Api;
    fn deref(&self) -> &Api {
        &self.api
    }
}

impl Database {
    pub fn start(&self, arguments: &[&str]) -> Process {
        Process::start(earmark().args(arguments).env("EARMARK_DATABASE_URL", &self.url))
    }

    /// With the URL of its API.
    pub async fn serve(&self, arguments: &[&str]) -> (Process, String) {
        let mut server = self.start(&[&["serve", "--listen", "127.0.0.1:0"], arguments].concat());
        let address = server.says("serving on ").await;
        (server, format!("{address}/graphql"))
    }

    pub fn worker(&self) -> Process {
        self.start(&["worker", "--webhook-allow-private"])
    }

    pub async fn tenant(&self, url: &str) -> Api {
        let made: Value =
            self.run(&["tenant", "create", "--name", "Test", "--sandbox", "--json"]).unwrap().parse().unwrap();
        let api = Api(Client::new(url, text(&made["apiKey"])).unwrap());
        api.mutate("createAsset", json!({"code": "USD", "scale": 2})).await;
        api.mutate("createAsset", json!({"code": "POINTS", "scale": 0, "tracksLots": true})).await;
        api
    }
}

impl App {
    pub async fn new() -> Self {
        Self::on(Database::new().await, &[]).await
    }

    pub async fn on(database: Database, arguments: &[&str]) -> Self {
        let (server, url) = database.serve(arguments).await;
        Self { api: database.tenant(&url).await, database, server }
    }

    /// How many wrote the tenant's events after this one.
    pub async fn transactions_after(&self, sequence: i64) -> i64 {
        let viewer = self.query("{ viewer { tenant { id } } }").await;
        let (.., tenant) = earmark_rules::Id::split(text(&viewer["viewer"]["tenant"]["id"])).unwrap();
        let events = format!("events WHERE tenant_id = {} AND sequence > {sequence}", tenant.0);
        self.database.count(&format!("(SELECT DISTINCT xmin::text FROM {events}) writers")).await
    }

    pub async fn verify(&self) {
        let tenant = self.query("{ viewer { tenant { id } } }").await;
        self.database.run(&["verify", "--tenant", text(&tenant["viewer"]["tenant"]["id"])]).unwrap();
    }
}

impl Api {
    pub async fn request(&self, query: &str, variables: Value) -> Value {
        self.0.request(query, variables).await.unwrap()
    }

    pub async fn query(&self, query: &str) -> Value {
        self.0.query(query, Value::Null).await.unwrap()
    }

    pub async fn read(&self, id: &Value, type_name: &str, fields: &str) -> Value {
        self.0.read(id, type_name, fields).await.unwrap()
    }

    pub async fn attempt(&self, mutation: &str, input: Value) -> Value {
        self.0.attempt(mutation, input).await.unwrap()
    }

    pub async fn mutate(&self, mutation: &str, input: Value) -> Value {
        self.0.mutate(mutation, input).await.unwrap()
    }

    pub async fn make(&self, mutation: &str, input: Value) -> Value {
        self.0.make(mutation, input).await.unwrap()
    }

    /// The code of the refusal, or "ok".
    pub async fn outcome(&self, mutation: &str, input: Value) -> String {
        self.attempt(mutation, input).await["userErrors"][0]["code"].as_str().unwrap_or("ok").into()
    }

    pub async fn with_role(&self, role: &str, partner: &Value) -> Self {
        let made = self.attempt("createApiKey", json!({"name": role, "role": role, "partnerId": partner})).await;
        Self(self.0.with_key(text(&made["secret"])))
    }

    pub fn post(&self) -> reqwest::RequestBuilder {
        self.0.http().post(&self.0.url).bearer_auth(&self.0.key)
    }

    /// A wallet and its USD account, with a balance unless that is 0.
    pub async fn wallet(&self, balance: u32) -> (Value, Value) {
        let wallet = self.make("createWallet", json!({})).await;
        let account = self.make("createAccount", json!({"walletId": wallet, "asset": "USD"})).await;
        if balance > 0 {
            self.credit(&wallet, balance).await;
        }
        (wallet, account)
    }

    pub async fn credit(&self, wallet: &Value, amount: u32) -> Value {
        self.make("creditWallet", json!({"walletId": wallet, "asset": "USD", "amount": amount})).await
    }

    /// A reversal of 100.00 that waits on an empty wallet, and that wallet.
    pub async fn waiting_reversal(&self) -> (Value, Value) {
        let (wallet, _) = self.wallet(0).await;
        let transfer = self.credit(&wallet, 100).await;
        self.mutate("debitWallet", json!({"walletId": wallet, "asset": "USD", "amount": 100})).await;
        (self.make("createReversal", json!({"transferId": transfer})).await, wallet)
    }

    /// Makes this many transfers of 1.00 to an account, and so as many events.
    pub async fn fill(&self, account: &Value, count: usize) {
        let source =
            self.read(account, "Account", "asset { issuerAccount { id } }").await["asset"]["issuerAccount"]["id"]
                .take();
        let transfer = |_| json!({"idempotencyKey": rand::random::<u64>().to_string(), "debitAccountId": source, "creditAccountId": account, "amount": 1});
        for start in (0..count).step_by(1000) {
            let made = self
                .attempt(
                    "createTransfers",
                    json!({"transfers": Vec::from_iter((start..count.min(start + 1000)).map(transfer))}),
                )
                .await;
            assert!(items(&made).iter().all(|payload| payload["object"].is_object()));
        }
    }

    pub async fn advance(&self, seconds: i64) {
        self.mutate("advanceClock", json!({"seconds": seconds})).await;
    }

    pub async fn sequence(&self) -> i64 {
        text(&self.query("{ viewer { tenant { lastEventSequence } } }").await["viewer"]["tenant"]["lastEventSequence"])
            .parse()
            .unwrap()
    }

    pub async fn becomes(&self, id: &Value, type_name: &str, status: &str) {
        until(&format!("{id} is {status}"), async || self.read(id, type_name, "status").await["status"] == status)
            .await;
    }

    /// All pages of a connection of `Query`.
    pub async fn all(&self, field: &str, arguments: &str, fields: &str) -> Vec<Value> {
        let (mut found, mut after) = (Vec::new(), Value::Null);
        loop {
            let query = format!(
                "{{ page: {field}(first: 100, after: {after}, {arguments}) {{ nodes {{ {fields} }} pageInfo {{ hasNextPage endCursor }} }} }}"
            );
            let page = self.query(&query).await["page"].take();
            found.extend_from_slice(items(&page["nodes"]));
            if page["pageInfo"]["hasNextPage"] == false {
                return found;
            }
            after = page["pageInfo"]["endCursor"].clone();
        }
    }
}
