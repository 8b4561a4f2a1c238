//! Dates and statements, search, and files.

mod dry_run;
mod export;
mod import;
mod openings;
mod owners;
mod search;
mod spellings;
mod statements;
mod workbooks;

use std::process::Command;

use serde_json::{Value, json};

use crate::support::{Api, earmark};

const WALLETS: &str = "external_id,name,asset,opening_balance,opening_date,metadata.tier
market,Marketplace,USD,5000.00,2025-01-01,
007,Café Zürich,,,,gold
";
const HEADER: &str = "id,date,from,to,amount,asset,description\n";

impl Api {
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = earmark();
        command.args(arguments).args(["--url", &self.0.url, "--key", &self.0.key]);
        command
    }

    /// Its output, with its complaint if it failed.
    pub fn run(&self, arguments: &[&str]) -> Result<String, String> {
        let output = self.command(arguments).output().unwrap();
        let [said, complaint] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(matches!(output.status.code(), Some(0 | 1)), "{complaint}");
        if output.status.success() { Ok(said) } else { Err(said + &complaint) }
    }

    pub fn import(&self, kind: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> Result<String, String> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, content).unwrap();
        self.run(&[&["import", kind, file.path().to_str().unwrap()], flags].concat())
    }

    /// Without the byte-order mark, and with plain line ends.
    fn export(&self, arguments: &[&str]) -> String {
        self.run(&[&["export"], arguments].concat()).unwrap().strip_prefix('\u{feff}').unwrap().replace("\r\n", "\n")
    }

    async fn account_of(&self, external_id: &str) -> Value {
        let query = r#"query($id: String) { wallet(externalId: $id) { account(asset: "USD") { id balance } } }"#;
        self.request(query, json!({"id": external_id})).await["data"]["wallet"]["account"].take()
    }

    /// A PARTNER key, with its partner and a customer whose external id is `own`.
    async fn partner(&self) -> (Api, Value, Value) {
        let partner = self.mutate("createPartner", json!({"name": "Reseller", "currency": "USD"})).await;
        let customer = self
            .make("createWallet", json!({"partnerId": partner["id"], "externalId": "own", "name": "Own shop"}))
            .await;
        let key = self
            .attempt("createApiKey", json!({"name": "Portal", "role": "PARTNER", "partnerId": partner["id"]}))
            .await;
        (Api(self.0.with_key(key["secret"].as_str().unwrap())), partner, customer)
    }
}
