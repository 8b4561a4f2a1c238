//! The server's own limits: of time, and of room.

use std::path::PathBuf;
use std::process::Command;

use earmark_local::Postgres;
use sqlx::Connection;

use crate::support::{App, Database, until};

/// A file system of its own, in memory.
struct SmallDisk(PathBuf);

fn as_root(program: &str) -> Command {
    let mut command = Command::new(if nix::unistd::geteuid().is_root() { "env" } else { "sudo" });
    command.arg(program);
    command
}

impl SmallDisk {
    fn mounted_at(folder: PathBuf) -> Self {
        std::fs::create_dir(&folder).unwrap();
        assert!(
            as_root("mount").args(["-t", "tmpfs", "-o", "size=24m", "none"]).arg(&folder).status().unwrap().success()
        );
        Self(folder)
    }
}

impl Drop for SmallDisk {
    fn drop(&mut self) {
        let _ = as_root("umount").arg("--lazy").arg(&self.0).status();
    }
}

#[tokio::test]
#[ignore = "it mounts a small disk, as root or with sudo"]
async fn a_full_disk_is_not_ready_until_it_has_room() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let disk = SmallDisk::mounted_at(postgres.folder.join("disk"));
    let (tables, filler) = (disk.0.join("tables"), disk.0.join("filler"));
    std::fs::create_dir(&tables).unwrap();
    postgres.programs.hand_over(&tables).unwrap();
    let root = Database { url: postgres.url("postgres") };
    root.execute(&format!("CREATE TABLESPACE small LOCATION '{}'", tables.display())).await;
    root.execute("CREATE DATABASE books TABLESPACE small").await;
    let app = App::on(Database { url: postgres.url("books") }.migrated(), &[]).await;
    let (_idle, url) = app.database.serve(&[]).await;
    assert!(app.is_ready().await);

    assert_eq!(std::fs::write(&filler, vec![1; 24 << 20]).unwrap_err().kind(), std::io::ErrorKind::StorageFull);
    until("a write fails", async || app.cannot_write().await).await;
    for api in [&app.api, &crate::support::Api(app.0.at(&url))] {
        assert_eq!(api.readiness().await, "the database's disk is full\n");
    }
    std::fs::remove_file(filler).unwrap();
    assert!(app.is_ready().await && !app.cannot_write().await);
    app.verify().await;
}

#[tokio::test]
#[ignore = "it needs PostgreSQL 17 or later, which .ci/run installs"]
async fn the_servers_transaction_timeout_ends_neither_migrate_nor_verify() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let app = App::on(Database { url: postgres.url("postgres") }.migrated(), &[]).await;
    let has_setting = app.database.count("pg_settings WHERE name = 'transaction_timeout'").await == 1;
    assert!(has_setting, "Put the programs of PostgreSQL 17 or later first on the PATH.");
    let limited = Database { url: format!("{}&options=-c%20transaction_timeout%3D500ms", app.database.url) };
    for (command, table) in [("verify", "events"), ("migrate", "_sqlx_migrations")] {
        let mut blocker = app.database.connect().await;
        sqlx::raw_sql(sqlx::AssertSqlSafe(format!("BEGIN; LOCK {table}"))).execute(&mut blocker).await.unwrap();
        let mut process = limited.start(&[command]);
        let outlasted = "pg_stat_activity WHERE wait_event = 'relation' AND now() - xact_start > '1 second'";
        until("it has outlasted the limit", async || {
            assert!(!process.output().contains("error"));
            app.database.count(outlasted).await > 0
        })
        .await;
        blocker.close().await.unwrap();
        assert!(process.ended().await.success());
    }
}
