//! The model's judgement of what time causes: each such event must be due, in its turn, and none may be missed.

use earmark_rules::TransferStatus;

use super::model::{HOUR, Model, REMINDER, WINDOW};

impl Model {
    /// The oldest waiting reversal, if the account has the funds for it.
    pub fn covered(&self, account: usize) -> Option<usize> {
        let funds = self.spendable(account) + self.owed(account) + self.held_back(account);
        self.waiting_on(account).first().copied().filter(|oldest| self.reversals[*oldest].amount <= funds)
    }

    pub fn next_deadline(&self, account: usize) -> i64 {
        let waiting = self.waiting_on(account);
        let holds = self.open_holds().filter(|hold| hold.terms.from == account).filter_map(|hold| hold.until);
        let lots = (0..self.lots.len())
            .filter(|lot| self.lots[*lot].account == account && waiting.is_empty() && self.free(*lot) > 0);
        let reversals = waiting.iter().map(|reversal| self.deadline_of(*reversal));
        let holdbacks = self.holdbacks.iter().filter(|it| it.account == account && it.left > 0).map(|it| it.until);
        holds
            .chain(holdbacks)
            .chain(lots.filter_map(|lot| self.lots[lot].until))
            .chain(reversals)
            .min()
            .unwrap_or(i64::MAX)
    }

    fn deadline_of(&self, reversal: usize) -> i64 {
        self.reversals[reversal].made + HOUR * if self.reversals[reversal].reminded { WINDOW } else { REMINDER }
    }

    pub fn assert_in_turn(&self, account: usize, deadline: Option<i64>) {
        assert!(deadline.is_some_and(|deadline| deadline <= self.now), "a deadline was applied early");
        assert_eq!(Some(self.next_deadline(account)), deadline, "a deadline was applied out of turn");
        assert_eq!(self.covered(account), None, "a deadline was applied before a covered reversal was released");
    }

    pub fn assert_nothing_overdue_reaches(&self, account: usize) {
        let overdue = self
            .open_holds()
            .find(|hold| hold.terms.to == account && hold.until.is_some_and(|until| until <= self.now));
        assert!(overdue.is_none(), "an outcome depended on the overdue {overdue:?}");
    }

    pub fn hold_expired(&mut self, index: usize) {
        let hold = &self.holds[index];
        assert_eq!(hold.status, TransferStatus::Pending);
        // A system account's hold may be expired by itself, by the command that names it.
        // A sale's legs expire as one, and were judged with the first.
        let follows =
            hold.sale.is_some_and(|sale| self.sales[sale].legs.iter().find_map(|leg| leg.hold) != Some(index));
        match self.is_system(hold.terms.from) || follows {
            true => assert!(hold.until.is_some_and(|until| until <= self.now)),
            false => self.assert_in_turn(hold.terms.from, hold.until),
        }
        self.unspend(index, self.holds[index].terms.amount);
        self.holds[index].status = TransferStatus::Expired;
    }

    pub fn lot_expired(&mut self, index: usize) {
        let (account, amount) = (self.lots[index].account, self.free(index));
        self.assert_in_turn(account, self.lots[index].until);
        assert!(amount > 0 && self.waiting_on(account).is_empty());
        self.lots[index].left -= amount;
        self.lots[index].expired += amount;
        let mut gone = 0..amount;
        let payment = self.lots[index].payment;
        self.payments[payment].units.retain(|(_, lot)| *lot != Some(index) || gone.next().is_none());
        self.accounts[account].debits += amount;
        let expired = self.accounts[account].issuer + 2;
        self.accounts[expired].credits += amount;
    }

    /// Returns the refund's event that must follow.
    pub fn reversal_moved_on(&mut self, index: usize, event: &str) -> Option<&'static str> {
        let account = self.payments[self.reversals[index].payment].terms.to;
        if event == "transfer.reversed" {
            assert_eq!(self.covered(account), Some(index), "a reversal was released out of turn");
            self.pay_back(index, self.spendable(account) + self.owed(account));
            return Some("refund.updated");
        }
        self.assert_in_turn(account, Some(self.deadline_of(index)));
        let reversal = &mut self.reversals[index];
        assert!(reversal.waiting);
        assert_eq!(event, if reversal.reminded { "transfer.reversal.failed" } else { "transfer.reversal.expiring" });
        reversal.waiting = !std::mem::replace(&mut reversal.reminded, true);
        (!reversal.waiting).then_some("refund.failed")
    }

    pub fn is_system(&self, account: usize) -> bool {
        (0..3).any(|offset| account == self.accounts[account].issuer + offset)
    }
}
