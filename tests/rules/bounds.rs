//! What one request, and one step of many, may cost.

use earmark_rules::memory::Memory;
use earmark_rules::{
    Amount, CreateTransfer, Holder, ImportTransfer, Metadata, Notes, Request, UpdateWallet, WalletSettings, WithKey,
};
use serde_json::json;

use super::many_lots::with_lots;

fn there_and_back(count: usize, amount: usize) -> Vec<String> {
    let transfer = |index: usize| format!("transfer {} {amount}", ["ann.pts bob.pts", "bob.pts ann.pts"][index % 2]);
    (0..count).map(transfer).collect()
}

#[test]
fn a_batch_of_1000_transfers_over_300_lots_is_given_up_early_and_writes_nothing() {
    let mut script = with_lots(300, 1);
    script.account("bob.pts");
    let line = format!("batch: {} -> {}", there_and_back(1000, 300).join("; "), ["INVALID_INPUT"; 1000].join("; "));
    let work = script.cost_of(|script| script.run_all([line]));
    assert!(work.rows_read < 120_000 && work.bytes_written == 0, "{work:?}");
    script.run_all([format!("batch: {} -> {}", there_and_back(1000, 20).join("; "), ["ok"; 1000].join("; "))]);
}

#[test]
fn many_large_commands_are_spread_over_many_commits() {
    let mut script = with_lots(300, 1);
    let accounts = ["ann.pts", "bob.pts"].map(|name| script.account_text(name));
    let moves = (0..200).map(|index| {
        let (debit_account_id, credit_account_id) = (accounts[index % 2].clone(), accounts[1 - index % 2].clone());
        let amount = Amount::parse("300").unwrap();
        let transfer = CreateTransfer { debit_account_id, credit_account_id, amount, ..Default::default() };
        Request::with_key(&format!("move {index}"), transfer).unwrap()
    });
    // These read few rows, and write much.
    let wallet_id = script.wallet("ann");
    let updates = (0..2000).map(|index| {
        let metadata = Metadata::parse(json!({"index": index, "text": "x".repeat(15_000)})).unwrap();
        let settings = WalletSettings { metadata, ..Default::default() };
        Request::new(UpdateWallet { wallet_id: wallet_id.clone(), settings }).unwrap()
    });
    for requests in [Vec::from_iter(moves), Vec::from_iter(updates)] {
        let work = script.cost_of(|script| {
            assert!(script.memory.run(requests).unwrap().concat().iter().all(|reply| reply.result.is_ok()));
        });
        assert!(work.heaviest_step < 9 << 20 && work.heaviest_step < work.bytes_written / 3, "{work:?}");
    }
}

#[test]
fn an_import_goes_on_in_its_next_batch_and_stops_only_at_a_row_that_is_too_large_by_itself() {
    let mut script = with_lots(5, 1);
    script.memory.limits.draws = 4;
    let [from, to] = ["ann.pts", "bob.pts"].map(|name| Holder::Account(script.account(name)));
    let ledger = script.get::<earmark_rules::Asset>(script.names["pts"]).ledger();
    let import = |memory: &mut Memory, rows: &[(&str, &str)]| {
        let row = |(key, amount): &(&str, &str)| {
            let (amount, notes) = (Amount::parse(amount).unwrap(), Notes::default());
            let row = ImportTransfer {
                from,
                to,
                ledger,
                amount,
                effective_at: None,
                notes,
                is_opening: false,
                not_before: None,
            };
            WithKey::new(key, row).unwrap()
        };
        let replies = memory.run(vec![Request::import(rows.iter().map(row).collect())]).unwrap().concat();
        json!(Vec::from_iter(replies.into_iter().map(|reply| reply.result.err().map(|refusal| refusal.code))))
    };
    assert_eq!(import(&mut script.memory, &[("a", "5")]), json!(["INVALID_INPUT"]));
    assert_eq!(import(&mut script.memory, &[("a", "3"), ("b", "2")]), json!([null]));
    assert_eq!(import(&mut script.memory, &[("b", "2")]), json!([null]));
    script.run_all(["check bob.pts balance=5"]);
}
