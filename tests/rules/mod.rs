//! The rules as scenarios. `script.rs` explains the lines; a `#` line begins a scenario, with empty books.

mod bounds;
mod check;
mod many_lots;
mod marketplace;
mod script;
mod work;

use script::Script;

fn run(scenarios: &str) {
    let mut failures = Vec::new();
    for scenario in scenarios.split("\n\n") {
        for cold in [false, true] {
            let (mut script, mut lines) = (Script::new(cold), scenario.lines());
            let title = lines.next().unwrap();
            failures.extend(
                lines.find_map(|line| script.run(line).err().map(|found| format!("{title}\n  {line}\n  {found}"))),
            );
        }
    }
    failures.dedup();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

macro_rules! scenarios {
    ($($subject:ident)+) => {
        const ALL: &[&str] = &[$(include_str!(concat!(stringify!($subject), ".txt"))),+];
        $(#[test]
        fn $subject() {
            run(include_str!(concat!(stringify!($subject), ".txt")));
        })+
    };
}
scenarios!(account transfer idempotency lot reservation partner reversal payment metering holdback controls);

#[test]
fn every_error_code_has_a_scenario() {
    let codes = crate::support::error_codes();
    assert_eq!(codes.len(), 50);
    for code in codes {
        let mut outcomes = ALL.iter().flat_map(|file| file.lines()).filter_map(|line| line.split_once(" -> "));
        assert!(outcomes.any(|(_, outcome)| outcome.split([' ', ';']).any(|word| word == code)), "{code}");
    }
}

#[test]
fn a_backlog_larger_than_one_step_is_settled_before_the_command_that_needs_it() {
    let mut script = Script::new(true);
    let batch = format!("batch: {}", vec!["transfer ann bob 1 pending timeout=5 ignored"; 900].join("; "));
    for line in
        ["credit ann 4500", &batch, &batch, &batch, &batch, &batch, "debit ann 1 -> INSUFFICIENT_BALANCE", "tick 6"]
    {
        script.run(line).unwrap();
    }
    for line in ["debit ann 4500", "check ann balance=0.00 debitsPending=0.00", "check bob creditsPending=0.00"] {
        script.run(line).unwrap();
    }
}
