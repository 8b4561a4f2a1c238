use std::sync::atomic::{AtomicUsize, Ordering};

use earmark_local::Postgres;
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};
use tokio::sync::OnceCell;

use super::earmark;

static SERVER: OnceCell<Postgres> = OnceCell::const_new();
static DATABASES: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone)]
pub struct Database {
    pub url: String,
}

impl Database {
    /// A migrated one of this test's own or, with `EARMARK_TEST_DATABASE_URL`, that one. Then run one test at a time.
    pub async fn new() -> Self {
        match std::env::var("EARMARK_TEST_DATABASE_URL") {
            Ok(url) => Self { url }.migrated(),
            Err(_) => Self::private().await,
        }
    }

    /// For a test that damages it, or looks at all of it.
    pub async fn private() -> Self {
        Self::copy_of("migrated").await
    }

    pub async fn empty() -> Self {
        Self::copy_of("template0").await
    }

    pub async fn server() -> &'static Postgres {
        let start = async || {
            let server = Postgres::temporary(&["fsync=off", "max_connections=500"]).await.unwrap();
            Self { url: server.url("postgres") }.execute("CREATE DATABASE migrated").await;
            Self { url: server.url("migrated") }.migrated();
            server
        };
        SERVER.get_or_init(start).await
    }

    async fn copy_of(template: &str) -> Self {
        let (server, name) = (Self::server().await, format!("test_{}", DATABASES.fetch_add(1, Ordering::Relaxed)));
        Self { url: server.url("postgres") }.execute(&format!("CREATE DATABASE {name} TEMPLATE {template}")).await;
        Self { url: server.url(&name) }
    }

    /// The same database, with connections that `pg_stat_activity` lists under this name.
    pub fn for_application(&self, name: &str) -> Self {
        let mut url = reqwest::Url::parse(&self.url).unwrap();
        url.query_pairs_mut().append_pair("application_name", name);
        Self { url: url.into() }
    }

    pub fn migrated(self) -> Self {
        self.run(&["migrate"]).unwrap();
        self
    }

    /// Runs the binary to its end. Gives its output, with its complaint if it failed.
    pub fn run(&self, arguments: &[&str]) -> Result<String, String> {
        let output = earmark().args(arguments).env("EARMARK_DATABASE_URL", &self.url).output().unwrap();
        let [said, complaint] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        if output.status.success() { Ok(said) } else { Err(said + &complaint) }
    }

    pub async fn connect(&self) -> PgConnection {
        let mut connection = PgConnection::connect(&self.url).await.unwrap();
        connection.execute("SET search_path = earmark, public").await.unwrap();
        connection
    }

    pub async fn execute(&self, statements: &str) {
        self.connect().await.execute(AssertSqlSafe(statements)).await.unwrap();
    }

    pub async fn count(&self, rows: &str) -> i64 {
        sqlx::query_scalar(AssertSqlSafe(format!("SELECT count(*) FROM {rows}")))
            .fetch_one(&mut self.connect().await)
            .await
            .unwrap()
    }
}
