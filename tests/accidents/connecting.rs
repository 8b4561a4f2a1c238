//! Earmark connects where psql does, and refuses or warns where psql refuses.

use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use earmark_local::Postgres;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};

use crate::support::{App, Database, earmark, until};

fn write(postgres: &Postgres, name: &str, text: &str) {
    let path = postgres.data().join(name);
    std::fs::write(&path, text).unwrap();
    std::fs::set_permissions(&path, PermissionsExt::from_mode(0o600)).unwrap();
    postgres.programs.hand_over(&path).unwrap();
}

fn restart(postgres: &Postgres) {
    postgres.control(&["stop", "--mode=fast"]).and_then(|()| postgres.start()).unwrap();
}

#[tokio::test]
async fn renewed_certificates_and_passwords_are_read_without_a_restart() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let root = Database { url: postgres.url("postgres") };
    root.execute("CREATE ROLE owner LOGIN SUPERUSER").await;
    root.execute("ALTER SYSTEM SET ssl = on").await;
    root.execute("ALTER SYSTEM SET ssl_ca_file = 'root.crt'").await;
    let rules = "host all postgres 127.0.0.1/32 trust\nhostssl all owner 127.0.0.1/32 password clientcert=verify-ca";
    write(&postgres, "pg_hba.conf", rules);
    let renew = async |generation: u32| {
        let mut authority = CertificateParams::default();
        authority.distinguished_name.push(DnType::CommonName, format!("Root {generation}"));
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        let authority = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
        write(&postgres, "root.crt", &authority.pem());
        for name in ["server", "client"] {
            let (key, own) = (KeyPair::generate().unwrap(), CertificateParams::new(["127.0.0.1".into()]).unwrap());
            write(&postgres, &format!("{name}.crt"), &own.signed_by(&key, &authority).unwrap().pem());
            write(&postgres, &format!("{name}.key"), &key.serialize_pem());
        }
        write(&postgres, "passwords", &format!("*:*:other:owner:wrong\n127.0.0.1:*:*:owner:a\\:{generation}"));
        root.execute(&format!("ALTER ROLE owner PASSWORD 'a:{generation}'")).await;
        restart(&postgres);
    };
    for (generation, mode) in [(1, "verify-full&sslrootcert=@/root.crt"), (3, "require")] {
        renew(generation).await;
        let files = format!("sslmode={mode}&sslcert=@/client.crt&sslkey=@/client.key&passfile=@/passwords");
        let files = files.replace('@', &postgres.data().display().to_string());
        let url = format!("postgres://owner@127.0.0.1:{}/postgres?{files}", postgres.port);
        let app = App::on(Database { url }.migrated(), &[]).await;
        let _worker = app.database.worker();
        app.sees_a_hold_expire().await;
        renew(generation + 1).await;
        until("it writes again", async || !app.cannot_write().await && app.is_ready().await).await;
        app.sees_a_hold_expire().await;
        #[cfg(target_os = "linux")]
        if mode.starts_with("verify") {
            assert_tunnels_serve_no_other_process(postgres.port).await;
        }
    }
}

/// The tunnels to this test's server have its port in their names. One that served would answer the request for TLS.
#[cfg(target_os = "linux")]
async fn assert_tunnels_serve_no_other_process(port: u16) {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};

    let (sockets, end) = (std::fs::read_to_string("/proc/net/unix").unwrap(), format!("/.s.PGSQL.{port}"));
    let names = sockets.split_whitespace().filter(|name| name.starts_with("@earmark-") && name.ends_with(&end));
    let names = std::collections::BTreeSet::from_iter(names);
    assert!(!names.is_empty());
    for name in names {
        let mut stream = tokio::net::UnixStream::connect(name.replacen('@', "\0", 1)).await.unwrap();
        let asked = stream.write_all(&[0, 0, 0, 8, 4, 210, 22, 47]).await;
        assert!(asked.is_err() || stream.read_u8().await.is_err());
    }
}

/// Each makes `NAME.crt` for the one key. Most are the recipes of PostgreSQL's manual.
const CERTIFICATES: &str = r#"
    set -e
    for name in root stranger server; do openssl ecparam -genkey -name prime256v1 -noout -out $name.key; done
    openssl genrsa -out rsa.key 2048
    own() { openssl req -new -x509 -days 2 -key $2.key -subj /CN=$3 -out $1.crt $4; }
    issued() {
        printf "$5" > extensions
        openssl req -new -key server.key -subj /CN=$2 |
            openssl x509 -req -days $4 -CA $3.crt -CAkey $3.key -out $1.crt ${5:+-extfile extensions}
    }
    own root root Root
    own stranger stranger Root
    own self-signed rsa localhost
    issued bare localhost root 2
    issued forged localhost stranger 2
    issued expired localhost root -1
    issued named localhost root 2 subjectAltName=DNS:db.example.com,IP:127.0.0.1
    issued authority localhost root 2 basicConstraints=CA:TRUE
    printf '[books]\nhost=localhost\nsslmode=disable\n' > services
"#;

/// Lines that begin with `=` set up the server: its certificate, its key, which connections it takes, and its newest TLS.
/// The others have what both must do, the host and the parameters, and then variables. `warns` is where only psql refuses.
const CASES: &str = "
    = self-signed rsa host TLSv1.3
    connects localhost sslmode=verify-full&sslrootcert=@/self-signed.crt
    connects 127.0.0.1 sslmode=verify-ca&sslrootcert=@/self-signed.crt
    connects - host=localhost&hostaddr=127.0.0.1&sslmode=verify-full&sslrootcert=@/self-signed.crt
    refuses 127.0.0.1 sslmode=verify-full&sslrootcert=@/self-signed.crt
    refuses localhost sslmode=require&sslrootcert=@/root.crt
    refuses localhost sslmode=verify-ca&sslrootcert=@/nowhere.crt
    refuses localhost sslmode=verify-full
    refuses localhost - PGSSLMODE=verify-ca PGSSLROOTCERT=@/root.crt
    connects localhost sslmode=require&sslrootcert=@/nowhere.crt
    connects localhost sslmode=prefer&sslrootcert=@/root.crt
    connects localhost sslmode=require&sslcert=@/nowhere.crt
    connects - host=@&sslmode=verify-full
    connects - - PGHOST=@ PGSSLMODE=require
    connects - - PGHOST=/nowhere,localhost
    connects - service=books PGSERVICEFILE=@/services
    refuses localhost - PGSERVICE=other PGSERVICEFILE=@/services
    warns localhost - PGCHANNELBINDING=require
    warns localhost - PGGSSENCMODE=require
    warns localhost - PGTARGETSESSIONATTRS=standby
    warns - host=@ PGREQUIREPEER=someone
    refuses localhost options=-cdefault_transaction_read_only%3Don PGTARGETSESSIONATTRS=read-write
    = self-signed rsa hostnossl TLSv1.2
    connects localhost -
    refuses localhost - PGREQUIRESSL=1
    = bare server hostssl TLSv1.3
    connects localhost -
    connects localhost sslmode=allow
    connects localhost sslmode=require
    connects localhost sslmode=verify-full&sslrootcert=@/root.crt
    refuses localhost sslmode=disable
    = authority server hostssl TLSv1.2
    connects localhost sslmode=verify-full&sslrootcert=@/root.crt
    warns localhost - PGSSLMINPROTOCOLVERSION=TLSv1.3
    = named server hostssl TLSv1.3
    connects 127.0.0.1 sslmode=verify-full&sslrootcert=@/root.crt
    refuses localhost sslmode=verify-full&sslrootcert=@/root.crt
    refuses 127.0.0.1 sslmode=verify-full&sslrootcert=@/stranger.crt SSL_CERT_FILE=@/root.crt
    = forged server host TLSv1.3
    refuses localhost sslmode=verify-ca&sslrootcert=@/root.crt
    = expired server host TLSv1.3
    refuses localhost sslmode=verify-ca&sslrootcert=@/root.crt";

#[tokio::test]
#[ignore = "it needs openssl and psql, which .ci/run installs"]
async fn it_connects_where_psql_does() {
    let (sockets, home) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let folder = sockets.path().display().to_string();
    std::fs::set_permissions(&folder, PermissionsExt::from_mode(0o777)).unwrap();
    let made = Command::new("sh").args(["-c", CERTIFICATES]).current_dir(&folder).output().unwrap();
    assert!(made.status.success(), "{}", String::from_utf8_lossy(&made.stderr));
    let postgres = Postgres::temporary(&["fsync=off", &format!("unix_socket_directories={folder}")]).await.unwrap();
    Database { url: postgres.url("postgres") }.migrated();
    let file = |name: String| std::fs::read_to_string(sockets.path().join(name)).unwrap();

    for case in CASES.replace('@', &folder).lines().skip(1) {
        let words = Vec::from_iter(case.split_whitespace().map(|word| if word == "-" { "" } else { word }));
        if let ["=", certificate, key, kind, version] = words[..] {
            write(&postgres, "server.crt", &file(format!("{certificate}.crt")));
            write(&postgres, "server.key", &file(format!("{key}.key")));
            write(&postgres, "pg_hba.conf", &format!("local all all trust\n{kind} all all 127.0.0.1/32 trust"));
            write(&postgres, "postgresql.auto.conf", &format!("ssl = on\nssl_max_protocol_version = '{version}'"));
            restart(&postgres);
            continue;
        }
        let [verdict, host, query, variables @ ..] = &words[..] else { panic!("{case}") };
        let url = format!("postgres://postgres@{host}/postgres?port={}&{query}", postgres.port);
        let run = |command: &mut Command| {
            let variables = variables.iter().map(|pair| pair.split_once('=').unwrap());
            let output = command.env_clear().env("HOME", home.path()).envs(variables).output().unwrap();
            (output.status.success(), String::from_utf8_lossy(&output.stderr).into_owned())
        };
        let psql = run(Command::new(postgres.programs.path("psql")).args(["-Xc", "SELECT", &url]));
        let (connects, said) = run(earmark().args(["tenant", "list", "--database-url", &url]));
        assert_eq!(psql.0, *verdict == "connects", "psql: {case}: {}", psql.1);
        assert_eq!(connects, *verdict != "refuses", "{case}: {said}");
        assert!(*verdict != "warns" || said.contains(variables[0].split('=').next().unwrap()), "{case}: {said}");
    }
}
