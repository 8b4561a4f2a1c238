//! Work is in proportion to what changes, however long a list is. It is counted in rows and rounds of loading.

use std::collections::{BTreeSet, HashMap};

use earmark_rules::memory::{Memory, Work};
use earmark_rules::{ListId, ListKind};

use super::script::Script;

/// Lines of a scenario. `#` stands for an item's number, and `N` for the length of the list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Case {
    before: &'static [&'static str],
    for_each_item: &'static [&'static str],
    measured: &'static [&'static str],
}

const DAY_35: &str = "tick 3024001";
const DAY_45: &str = "tick 864000";

fn case(list: ListKind) -> Case {
    use ListKind::*;
    match list {
        Assets | WalletAccounts => Case {
            before: &["credit ann 5"],
            for_each_item: &["asset A# scale=0", "account asset=A# wallet=ann"],
            measured: &["asset NEW scale=0", "account asset=NEW wallet=ann", "reserve ann 1", "suspend ann"],
        },
        Endpoints => Case {
            before: &[],
            for_each_item: &["endpoint ignored"],
            measured: &["endpoint -> INVALID_INPUT", "credit ann 1"],
        },
        HoldsOut | HoldsIn => Case {
            before: &["credit ann N", "debt = account limit=CREDITS", "transfer debt bob N"],
            for_each_item: &["h# = transfer ann debt 1 pending timeout=60"],
            measured: &["post h500", "transfer bob debt 1 -> EXCEEDS_DEBITS", "tick 61", "credit bob 1", "work"],
        },
        LotsOldestFirst | LotsNewestFirst | LotsExpiringFirst => Case {
            before: &[],
            for_each_item: &["credit ann.pts 1 until=10#"],
            measured: &[
                "debit ann.pts 2",
                "debit ann.pts 2 strategy=LIFO",
                "debit ann.pts 2 strategy=EXPIRING_FIRST",
                "r = reserve ann.pts 300",
                "commit r 200",
                "paid = transfer ann.pts bob.pts 500",
                "reverse paid 1",
                "reverse paid",
                "tick 2000000",
                "work",
            ],
        },
        ReversalsOwed | ReversalDeadlines => Case {
            before: &[],
            for_each_item: &["p# = credit ann 1", "debit ann 1", "r# = reverse p#"],
            measured: &[
                "credit ann 1",
                "work",
                "cancel r700",
                "credit ann 300",
                "work",
                DAY_35,
                "credit bob 1",
                "work",
                "credit ann 100",
                DAY_45,
                "work",
            ],
        },
        Debtors | CoveredDebtors | ReversalsAwaited => Case {
            before: &["credit platform N", "credit platform N"],
            for_each_item: &["s# = account", "p# = transfer platform s# 1", "transfer s# bob 1", "r# = reverse p#"],
            measured: &["transfer bob s9 1", "debit platform 1", "work", DAY_35, "work", "suspend platform"],
        },
        Holdbacks => Case {
            before: &["control shop holdback=50%30"],
            for_each_item: &["p# = pay issuer shop 2", "debit shop 1"],
            measured: &[
                "pay issuer shop 2 splits=>fees:10%",
                "refund p500",
                "releaseHoldback p7.leg0",
                "refund p7",
                "refund p600",
                "control shop overdraft=1",
                DAY_35,
                "work",
            ],
        },
        ChainedDebtors => Case {
            before: &["own = credit platform N", "seller = account limit=NONE"],
            for_each_item: &[
                "s# = account",
                "b# = account",
                "p# = transfer platform s# 1",
                "q# = transfer s# b# 1",
                "transfer b# bob 1",
                "reverse q#",
                "reverse p#",
            ],
            measured: &["reverse own", "transfer bob b9 1", "work", DAY_35, "credit bob 1", "work", DAY_45, "work"],
        },
    }
}

fn longest(script: &Script, kind: ListKind) -> usize {
    let mut lengths = HashMap::<ListId, usize>::new();
    for (list, _) in script.memory.store.rows.values().flat_map(|row| row.positions(Memory::TENANT)) {
        *lengths.entry(list).or_default() += 1;
    }
    lengths.into_iter().filter(|(list, _)| list.kind().1 == Some(kind)).map(|(_, length)| length).max().unwrap_or(0)
}

/// A wallet's accounts all take its new status in one step, however many assets it has.
fn is_in_proportion(line: &str, work: Work) -> bool {
    let changed = work.rows_written;
    work.rows_read <= 250 + 40 * changed
        && work.rows_loaded <= 150 + 6 * changed
        && work.loads <= 40 + changed / 10
        && (work.largest_step <= 5000 || line == "suspend ann")
}

fn measure(length: usize) {
    let mut failures = Vec::new();
    for this in BTreeSet::from_iter(ListKind::ALL.iter().copied().map(case)) {
        let mut warm = Script::new(false);
        let before = this.before.iter().map(|line| line.replace(" N", &format!(" {length}")));
        let items = this.for_each_item.iter().flat_map(|line| (0..length).map(move |item| (line, item)));
        for line in before.chain(items.map(|(line, item)| line.replace('#', &item.to_string()))) {
            warm.run(&line).unwrap_or_else(|found| panic!("{line}: {found}"));
        }
        for kind in ListKind::ALL.iter().filter(|kind| case(**kind) == this) {
            let expected = match kind {
                ListKind::Endpoints => 100,
                // It fills, and drains, while the case is measured.
                ListKind::CoveredDebtors => 0,
                _ => length,
            };
            assert!(longest(&warm, *kind) >= expected, "the case does not make {kind:?} long");
        }
        for (cache, mut script) in [("cold", warm.cold_copy()), ("warm", warm)] {
            for line in this.measured {
                script.memory.store.work = Work::default();
                script.run(line).unwrap_or_else(|found| panic!("{line}: {found}"));
                let work = script.memory.store.work;
                let after = this.for_each_item.join("; ");
                failures.extend(
                    (!is_in_proportion(line, work)).then(|| format!("{line}, {cache}, after {after}: {work:?}")),
                );
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn lists_of_1000_cost_what_changes() {
    measure(1000);
}

#[test]
fn lists_of_10000_cost_what_changes() {
    measure(10_000);
}

#[test]
fn after_another_process_has_written_only_what_it_changed_is_loaded_again() {
    let mut script = Script::new(false);
    let touch_all = |script: &mut Script| {
        script.memory.store.work = Work::default();
        (0..100).for_each(|item| script.run(&format!("transfer issuer w{item} 1")).unwrap());
        script.memory.store.work.rows_loaded
    };
    touch_all(&mut script);
    for line in ["otherProcess", "transfer w3 w4 1", "otherProcess", "transfer w4 w5 1", "otherProcess"] {
        script.run(line).unwrap();
    }
    assert_eq!(touch_all(&mut script), 3);
}

#[test]
fn many_accounts_with_a_dozen_overdue_holds_each_share_their_loads() {
    let mut warm = Script::new(false);
    for account in 0..200 {
        warm.run(&format!("credit w{account} 12")).unwrap();
        (0..12).for_each(|_| warm.run(&format!("transfer w{account} bob 1 pending timeout=60")).unwrap());
    }
    let mut cold = warm.cold_copy();
    cold.run("tick 61").unwrap();
    cold.memory.store.work = Work::default();
    cold.run("work").unwrap();
    assert!(cold.memory.store.work.loads < 100, "{:?}", cold.memory.store.work);
}
