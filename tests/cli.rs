use serde_json::{Value, json};

use crate::support::{Api, App, Database, Process, earmark, text};

const NEED_A_DATABASE: [&[&str]; 4] =
    [&["serve", "--listen", "127.0.0.1:0"], &["worker"], &["tenant", "create", "--name", "A"], &["verify"]];

#[tokio::test]
async fn without_a_usable_database_each_command_says_what_to_do_and_shows_no_password() {
    let unreachable =
        format!("postgres://me:hunter2@127.0.0.1:{}/books?pasword=hunter2", earmark_local::free_port().unwrap());
    let newer = Database::private().await;
    newer.execute("INSERT INTO earmark._sqlx_migrations VALUES (9999, 'later', now(), true, '', 0)").await;
    let cases = [
        (String::new(), "Set EARMARK_DATABASE_URL"),
        (unreachable, "cannot be reached"),
        ("mysql://me:hunter2@127.0.0.1/books".into(), "malformed"),
        ("postgres://127.0.0.1:1/hunter2@127.0.0.1/books".into(), "malformed"),
        (Database::empty().await.url, "Run `earmark migrate`"),
        (newer.url.clone(), "newer than Earmark"),
    ];
    for (url, advice) in cases {
        for arguments in NEED_A_DATABASE {
            let complaint = Database { url: url.clone() }.run(arguments).unwrap_err();
            assert!(complaint.contains(advice) && !complaint.contains("hunter2"), "{arguments:?}: {complaint}");
        }
    }
    assert!(newer.run(&["migrate"]).unwrap_err().contains("newer than Earmark"));
    assert!(
        !Database { url: "postgres://me:hunter2@127.0.0.1".into() }
            .run(&["serve", "--help"])
            .unwrap()
            .contains("hunter2")
    );
}

#[tokio::test]
async fn migrate_runs_twice_and_concurrently() {
    let database = Database::empty().await;
    let mut runs = [(); 3].map(|()| database.start(&["migrate"]));
    for run in &mut runs {
        assert!(run.ended().await.success());
    }
    assert_eq!(runs.iter().filter(|run| run.output().contains("after")).count(), 1);
    assert!(database.run(&["migrate", "--distribute"]).unwrap_err().contains("needs Citus"));
}

#[tokio::test]
async fn a_tenant_is_live_unless_asked_and_database_url_is_the_fallback() {
    let database = Database::new().await;
    let command = earmark()
        .args(["tenant", "create"])
        .envs([("DATABASE_URL", &*database.url), ("EARMARK_NAME", "Zoë"), ("EARMARK_JSON", " Yes")])
        .output();
    let made: Value = serde_json::from_slice(&command.unwrap().stdout).unwrap();
    let (_server, url) = database.serve(&[]).await;
    let api = Api(earmark_local::Client::new(&url, text(&made["apiKey"])).unwrap());
    let viewer =
        json!({"tenant": {"id": made["tenantId"], "name": "Zoë", "sandbox": false}, "apiKey": {"role": "ADMIN"}});
    assert_eq!(api.query("{ viewer { tenant { id name sandbox } apiKey { role } } }").await["viewer"], viewer);
    assert_eq!(api.outcome("advanceClock", json!({"seconds": 1})).await, "SANDBOX_ONLY");
}

#[tokio::test]
async fn any_variable_may_be_blank_or_have_spaces_and_a_cr_around_it() {
    let database = Database::new().await;
    let settings = [
        ("EARMARK_DATABASE_URL", &*database.url),
        ("EARMARK_LISTEN", "127.0.0.1:0"),
        ("EARMARK_LOG_FORMAT", "json"),
        ("EARMARK_LOG_LEVEL", "Info"),
        ("EARMARK_THREADS", "1"),
        ("EARMARK_RATE_LIMIT", "10"),
        ("EARMARK_CORS_ORIGINS", "https://a.example, https://b.example"),
        ("EARMARK_METRICS_LISTEN", ""),
        ("EARMARK_DATABASE_CONNECTIONS", ""),
        ("EARMARK_NAME", "Zoë"),
        ("EARMARK_JSON", "yes"),
        ("EARMARK_SANDBOX", ""),
    ];
    let command = |arguments: &[&str]| {
        let mut command = earmark();
        command.args(arguments).envs(settings.map(|(name, value)| (name, format!(" {value} \r"))));
        command.env("EARMARK_SHUTDOWN_SECONDS", "");
        command
    };
    let made: Value = serde_json::from_slice(&command(&["tenant", "create"]).output().unwrap().stdout).unwrap();
    let mut server = Process::start(&mut command(&["serve"]));
    let url = server.says(r#""message":"serving on "#).await + "/graphql";
    let api = Api(earmark_local::Client::new(&url, text(&made["apiKey"])).unwrap());
    let asked = json!({"query": "{ viewer { tenant { name sandbox } } }"});
    let response = api.post().header("origin", "https://b.example").json(&asked).send().await.unwrap();
    assert_eq!(response.headers()["access-control-allow-origin"], "https://b.example");
    let answer: Value = response.json().await.unwrap();
    assert_eq!(answer["data"]["viewer"]["tenant"], json!({"name": "Zoë", "sandbox": false}));
    let help = String::from_utf8(command(&["serve", "--help"]).output().unwrap().stdout).unwrap();
    assert!(help.contains("--database-url") && !help.contains(&database.url));
}

#[test]
fn each_flag_has_a_variable_and_is_in_the_manual() {
    let manual = include_str!("../docs/configuration.md");
    for command in ["dev", "migrate", "tenant create", "tenant list", "key create", "serve", "worker", "verify"] {
        let help =
            String::from_utf8(earmark().args(command.split(' ')).arg("--help").output().unwrap().stdout).unwrap();
        let flags = Vec::from_iter(help.lines().filter_map(|line| line.trim().strip_prefix("--")?.split(' ').next()));
        assert!(flags.len() >= 4);
        for flag in flags {
            let variable = format!("EARMARK_{}", flag.to_uppercase().replace('-', "_"));
            assert!(help.contains(&variable) && manual.contains(&format!("`--{flag}`")), "{command} --{flag}");
        }
    }
}

#[tokio::test]
async fn a_tenant_that_has_revoked_its_last_key_is_given_another() {
    let app = App::on(Database::private().await, &[]).await;
    let viewer = app.query("{ viewer { tenant { id } apiKey { id } } }").await["viewer"].take();
    app.mutate("revokeApiKey", json!({"apiKeyId": viewer["apiKey"]["id"]})).await;
    let run = |arguments: &[&str]| app.database.run(arguments).map(|said| said.parse::<Value>().unwrap());
    let tenant = text(&viewer["tenant"]["id"]);
    assert_eq!(
        run(&["tenant", "list", "--json"]).unwrap(),
        json!([{"tenantId": tenant, "name": "Test", "sandbox": true, "adminKeys": 0}])
    );
    for (flags, role) in [(&[][..], "ADMIN"), (&["--role", "read-only"], "READ_ONLY")] {
        let made =
            run(&[&["key", "create", "--tenant", tenant, "--name", "Recovery", "--json"], flags].concat()).unwrap();
        assert_eq!(
            Api(app.0.with_key(text(&made["apiKey"]))).query("{ viewer { apiKey { role } } }").await["viewer"]["apiKey"]
                ["role"],
            role
        );
    }
    assert!(run(&["key", "create", "--tenant", "ten_x", "--name", "A"]).unwrap_err().contains("tenant list"));
    app.database.run(&["verify"]).unwrap();
}
