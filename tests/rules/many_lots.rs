//! Reservations on very many lots: what a change costs, and that it leaves the right lots held.

use earmark_rules::memory::Work;
use earmark_rules::{Amount, HeldLots, Hold, Key, LotId, Transfer};
use rand::prelude::*;

use super::script::Script;

impl Script {
    pub fn run_all<T: AsRef<str>>(&mut self, lines: impl IntoIterator<Item = T>) {
        for line in lines {
            self.run(line.as_ref()).unwrap_or_else(|found| panic!("{:.200}: {found:.200}", line.as_ref()));
        }
    }

    pub fn cost_of<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> Work {
        self.memory.store.work = Work::default();
        action(self);
        self.memory.store.work
    }

    fn held_lots(&self, reservation: &str) -> Vec<(LotId, Amount)> {
        let hold = self.get::<Hold>(self.names[reservation]).standing().hold;
        let transfer = |id| self.get::<Transfer>(Key::Transfer(id));
        let held = HeldLots::of(&transfer(hold.transfer()), |id| Some(transfer(id))).unwrap();
        held.iter().map(|draw| (draw.lot, draw.amount)).collect()
    }
}

/// Ann has so many lots of this size, each with a date of its own.
pub fn with_lots(count: usize, size: u32) -> Script {
    let mut script = Script::new(false);
    script.run_all((0..count).map(|lot| format!("credit ann.pts {size} until={}", 100_000 + lot)));
    script
}

#[test]
fn a_change_to_a_reservation_costs_the_same_on_any_number_of_lots() {
    for count in [100, 5000] {
        let mut warm = with_lots(count + 10, 10);
        warm.run_all([format!("r = reserve ann.pts {}", 10 * count)]);
        let resize = |by: isize| format!("resize r {}", 10 * count as isize + by);
        let lines = ["commit r 1 more", "commit r 1 more", "commit r 25 more", "extend r until=2000"].map(String::from);
        let lines = [&lines[..], &[resize(-15), resize(-12), resize(31), "commit r 1 more".into()]].concat();
        for (is_cold, mut script) in [(true, warm.cold_copy()), (false, warm)] {
            for line in &lines {
                let work = script.cost_of(|script| script.run_all([line]));
                let is_small = work.rows_read < 100 && work.rows_written < 20 && work.bytes_written < 3000;
                // The row that lists all of its lots is not loaded again.
                let most_loaded = if is_cold { 80 } else { 0 };
                assert!(is_small && work.rows_loaded <= most_loaded, "{line}, {count} lots, cold: {is_cold}: {work:?}");
            }
        }
    }
}

#[test]
fn a_reservation_that_rises_lot_by_lot_writes_about_as_much_for_its_last_as_for_its_first() {
    let mut script = with_lots(6000, 1);
    script.run_all(["r = reserve ann.pts 1"]);
    let mut bytes_for_each = |totals: std::ops::Range<usize>| {
        let rises = totals.len();
        script.cost_of(|script| script.run_all(totals.map(|total| format!("resize r {total}")))).bytes_written / rises
    };
    let (early, late) = (bytes_for_each(2..3000), bytes_for_each(3000..6000));
    assert!(late < 6000 && late < 2 * early, "{early} bytes for each at first, and then {late}");
    assert_eq!(script.held_lots("r").len(), 5999);
}

/// With a huge `few_lots` each hold lists all of its lots, as those of the first two releases do.
#[test]
fn runs_hold_the_same_lots_as_whole_lists_and_can_follow_them() {
    for seed in 0..20 {
        let mut dice = SmallRng::seed_from_u64(seed);
        let [mut listed, mut in_runs] = [(); 2].map(|()| {
            let mut script = with_lots(150, 4);
            script.memory.limits.few_lots = 1000;
            script
        });
        // Others hold a part of some lots. Once they let go, a rise takes more of lots that the reservation has.
        let others = (0..30).map(|other| format!("o{other} = reserve ann.pts 1 strategy=SPECIFIC lots=c{other}.lot"));
        let lots = (0..30).map(|other| format!("c{other} = credit ann.pts 4"));
        let setting_up = Vec::from_iter(lots.chain(others).chain(["r = reserve ann.pts 150 strategy=LIFO".into()]));
        let (mut total, mut committed, mut others) = (150, 0, Vec::from_iter(0..30));
        others.shuffle(&mut dice);
        [&mut listed, &mut in_runs].into_iter().for_each(|script| script.run_all(&setting_up));
        for step in 0..120 {
            if step == 3 {
                in_runs.memory.limits.few_lots = 1 + seed as usize % 6;
            }
            let amount = dice.random_range(1..10).min(total - committed - 1);
            let line = match dice.random_range(0..10) {
                0 if amount > 0 => {
                    committed += amount;
                    format!("commit r {amount} more")
                }
                1 => {
                    total -= amount;
                    format!("resize r {total}")
                }
                2..5 if !others.is_empty() => format!("release o{}", others.remove(0)),
                _ => {
                    total = (total + dice.random_range(1..8)).min(680);
                    format!("resize r {total}")
                }
            };
            [&mut listed, &mut in_runs].into_iter().for_each(|script| script.run_all([&line]));
            assert_eq!(in_runs.held_lots("r"), listed.held_lots("r"), "seed {seed}, {line}");
            assert_eq!(in_runs.describe_lots("ann.pts"), listed.describe_lots("ann.pts"), "seed {seed}, {line}");
        }
        assert!(!in_runs.all::<Transfer>(|transfer| transfer.earlier_holds().count() > 1).is_empty());
        [&mut listed, &mut in_runs].into_iter().for_each(|script| script.run_all(["commit r 1"]));
        assert_eq!(in_runs.describe_lots("ann.pts"), listed.describe_lots("ann.pts"), "seed {seed}");
    }
}
