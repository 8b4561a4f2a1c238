//! Random commands, retries, clock jumps and late workers, compared step by step with a model.
//!
//! `EARMARK_SIMULATION_RUNS` sets how many seeds run on the pure core; a thirtieth as many go through PostgreSQL.
//! `EARMARK_SIMULATION_SEED` sets the first.

mod controls;
mod dice;
mod holds;
mod model;
mod op;
mod queues;
mod requests;
mod sale;
mod system;
mod time;
mod undo;
mod world;

use futures_util::future::join_all;
use std::collections::BTreeSet;

use earmark_ledger::Ledger;
use earmark_rules::memory::{Memory, Mishap};
use earmark_rules::{AdvanceClock, Limits, Time};
use rand::prelude::*;

use self::dice::Dice;
use self::model::HOUR;
use self::op::Op;
use self::system::System;
use self::world::World;
use crate::support::{Api, Database};

const START: Time = Time::from_micros(1_900_000_000_000_000);
const STEPS: usize = 400;
const CONSERVED: &str = "a reversal that had to conserve dates";

fn seeds(share: u64) -> std::ops::Range<u64> {
    let setting = |name, default| std::env::var(name).map_or(default, |text: String| text.parse().unwrap());
    let first = setting("EARMARK_SIMULATION_SEED", 0);
    first..first + setting("EARMARK_SIMULATION_RUNS", 90).div_ceil(share)
}

/// Says where a run was when it panicked.
struct Trail(u64, Vec<String>);

impl Drop for Trail {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!(
                "EARMARK_SIMULATION_SEED={} failed after:\n{}",
                self.0,
                self.1[self.1.len().saturating_sub(12)..].join("\n")
            );
        }
    }
}

/// Returns the kinds of event and of refusal that came up.
async fn simulate(system: System, seed: u64, with_queues: bool) -> BTreeSet<String> {
    let (mut world, mut dice, mut trail) =
        (World::new(system).await, Dice(SmallRng::seed_from_u64(seed)), Trail(seed, Vec::new()));
    let (mut sent, diligence) = (Vec::<(usize, Op)>::new(), dice.up_to(12));
    for step in 0..STEPS {
        if with_queues && step % 100 == 20 {
            trail.1.push("a long queue".into());
            queues::grow(&mut world, &mut dice, 10 * STEPS + 1000 * step).await;
        }
        world.model.now += 1;
        if dice.chance(30) {
            world.system.change_process();
        }
        let mut keyed = |dice: &mut Dice, op: Option<Op>, member: usize| {
            let is_like =
                |earlier: &&(usize, Op)| matches!(earlier.1, Op::Transfer(_)) == matches!(op, Some(Op::Transfer(_)));
            let earlier = sent.iter().filter(is_like).choose(&mut dice.0).cloned();
            let has_shared_key = |op: &Op| !matches!(op, Op::Fund { .. } | Op::SetStatus { .. });
            match (dice.up_to(100), earlier, op?) {
                (..=8, Some(earlier), _) => Some(earlier),
                (9..=10, Some((key, earlier)), op) if has_shared_key(&earlier) && has_shared_key(&op) => {
                    Some((key, op))
                }
                (.., op) => {
                    sent.push((step * 10 + member, op));
                    sent.last().cloned()
                }
            }
        };
        match dice.up_to(100) {
            roll if roll <= diligence => {
                trail.1.push("the worker".into());
                world.work().await;
            }
            13..=22 => {
                let hours = dice.up_to(20);
                trail.1.push(format!("{hours} hours"));
                world.administer(AdvanceClock { seconds: hours as i32 * 3600 }).await;
                world.model.now += hours * HOUR;
            }
            23..=30 => {
                // On an asset without lots, where nothing that time causes can come between two members.
                let mut members = Vec::from_iter((0..8).filter_map(|member| {
                    let op = dice.transfer(&world, true);
                    keyed(&mut dice, op, member).filter(
                        |(_, op)| matches!(op, Op::Transfer(terms) if world.model.accounts[terms.from].issuer == 0),
                    )
                }));
                members.sort_by_key(|(key, _)| *key);
                members.dedup_by_key(|(key, _)| *key);
                let atomic = dice.chance(50);
                trail.1.push(format!("atomic: {atomic}, {members:?}"));
                if !members.is_empty() {
                    world.send(&members, Some(atomic)).await;
                }
            }
            _ => {
                let op = dice.op(&world);
                if let Some(member) = keyed(&mut dice, op, 0) {
                    trail.1.push(format!("{member:?}"));
                    world.send(&[member], None).await;
                }
            }
        }
    }
    world.seen.extend((world.model.conserving_reversals > 0).then(|| CONSERVED.to_owned()));
    world.seen
}

#[tokio::test]
async fn the_pure_core_agrees_with_the_model() {
    let mut seen = BTreeSet::new();
    for seed in seeds(1) {
        seen.extend(simulate(System::Memory(Box::new(Memory::new(START))), seed, false).await);
    }
    let least = if seeds(1).count() < 50 { 20 } else { 61 };
    assert!(seen.len() >= least, "only {} kinds of event and refusal came up: {seen:?}", seen.len());
    assert!(seen.contains(CONSERVED));
}

#[tokio::test]
async fn it_agrees_with_tiny_steps_long_queues_and_a_cache_that_comes_and_goes() {
    for seed in seeds(3) {
        let (mut memory, mut dice) = (Memory::new(START), Dice(SmallRng::seed_from_u64(seed)));
        let [settling, without_source] = [60, 30].map(|most| dice.up_to(most) as usize);
        // With so few, even its small reservations name their lots by runs.
        let few_lots = 1 + seed as usize % 3;
        memory.limits = Limits { settling, settling_each: 1, without_source, few_lots, ..Limits::default() };
        memory.mishap = Box::new(move || dice.chance(30).then_some(Mishap::CacheDropped));
        simulate(System::Memory(Box::new(memory)), seed, true).await;
    }
}

#[tokio::test]
async fn it_agrees_when_writes_are_refused_and_answers_lost() {
    for seed in seeds(2) {
        let (mut memory, mut dice) = (Memory::new(START), SmallRng::seed_from_u64(seed));
        memory.mishap =
            Box::new(move || *[None, None, Some(Mishap::WriteRefused), Some(Mishap::AnswerLost)].choose(&mut dice)?);
        simulate(System::Memory(Box::new(memory)), seed, seed % 4 == 0).await;
    }
}

/// The tenants run at once, so that they share statements.
async fn simulate_tenants_on(database: &Database) {
    let ledgers = [(); 3].map(|()| Ledger::new(&database.url.parse().unwrap(), 4));
    let run = async |seed: u64| {
        let (tenant, _) = ledgers[0].create_tenant("Simulation", true).await.unwrap().unwrap();
        simulate(System::Postgres { ledgers: ledgers.clone(), tenant }, seed, seed % 2 == 1).await;
        assert_eq!(ledgers[0].verify(tenant, &[], |_, _| {}).await.unwrap().differences, [""; 0], "seed {seed}");
    };
    for seeds in Vec::from_iter(seeds(30)).chunks(6) {
        join_all(seeds.iter().copied().map(run)).await;
    }
}

#[tokio::test]
async fn postgresql_agrees_with_the_model() {
    simulate_tenants_on(&Database::new().await).await;
}

#[tokio::test]
async fn postgresql_agrees_when_it_refuses_a_tenth_of_the_writes() {
    let database = Database::private().await;
    let refuse = "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE lock_not_available; END $$;
        CREATE TRIGGER refuse AFTER UPDATE ON heads FOR EACH ROW WHEN (new.version % 10 = 0 AND old.version <> 0) EXECUTE FUNCTION refuse()";
    database.execute(refuse).await;
    simulate_tenants_on(&database).await;
}

#[tokio::test]
#[ignore = "it needs hledger, which .ci/run installs"]
async fn hledger_confirms_every_balance_of_its_books() {
    let database = Database::new().await;
    let ((_server, url), ledgers) =
        (database.serve(&[]).await, [(); 3].map(|()| Ledger::new(&database.url.parse().unwrap(), 2)));
    let (tenant, key) = ledgers[0].create_tenant("Simulation", true).await.unwrap().unwrap();
    let middle = ledgers[0].clock(tenant).await.unwrap().now.plus_seconds(-100 * 3600).to_string();
    simulate(System::Postgres { ledgers, tenant }, 1, true).await;
    let api = Api(earmark_local::Client::new(&url, &key).unwrap());
    let odd = api.make("createWallet", serde_json::json!({"externalId": "a  b;\n(c):="})).await;
    api.mutate(
        "creditWallet",
        serde_json::json!({"walletId": odd, "asset": "USD", "amount": 1, "description": "*x ; date:1\n  y  5"}),
    )
    .await;
    let hledger = |journal: &str| {
        let file = tempfile::NamedTempFile::with_suffix(".journal").unwrap();
        std::fs::write(&file, journal).unwrap();
        let output = std::process::Command::new("hledger")
            .env("LANG", "C.UTF-8")
            .arg("check")
            .arg("-f")
            .arg(file.path())
            .output()
            .unwrap();
        String::from_utf8(output.stderr).unwrap() + if output.status.success() { "" } else { "failed" }
    };
    for period in [&[][..], &["--from", &middle], &["--before", &middle]] {
        assert_eq!(hledger(&api.run(&[&["export", "journal"], period].concat()).unwrap()), "", "{period:?}");
    }
    let journal = api.run(&["export", "journal"]).unwrap();
    let asserted = Vec::from_iter(journal.lines().filter_map(|line| line.split_once(" = ")?.1.split(' ').next()));
    let accounts = api.all("accounts", "", "balance").await;
    assert_eq!(asserted, Vec::from_iter(accounts.iter().rev().map(|account| account["balance"].as_str().unwrap())));
    let mut entries = Vec::from_iter(journal.split("\n\n"));
    entries.remove(entries.len() / 2);
    assert!(hledger(&entries.join("\n\n")).contains("balance assertion"));
}
