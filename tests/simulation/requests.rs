//! The product's command for each of the simulation's.

use earmark_rules::{
    CancelReversal, CommitReservation, CreatePartnerTransfer, CreatePayment, CreateReservation, CreateReversal,
    CreateTransfer, CreditWallet, DebitWallet, ExtendLot, ExtendReservation, Kind, LegTerms, LotSelection, Party,
    PostPayment, PostTransfer, Refusal, ReleaseHoldback, ReleaseReservation, Request, ResizeReservation,
    ReversePayment, SetWalletStatus, VoidPayment, VoidTransfer,
};

use super::model::Object;
use super::op::{Move, Op};
use super::world::{World, amount};

impl World {
    /// A third of the amounts have a date, which must change nothing but statements.
    fn back_date(&self, units: i64) -> Option<earmark_rules::Time> {
        (units % 3 == 0).then(|| self.time(-7 * units - 1))
    }

    pub fn transfer(&self, terms: &Move) -> CreateTransfer {
        let account = |index: usize| self.text(Kind::Account, self.accounts[index]);
        CreateTransfer {
            debit_account_id: account(terms.from),
            credit_account_id: account(terms.to),
            amount: amount(terms.amount),
            pending: terms.pending.is_some(),
            timeout: terms.pending.unwrap_or(0) as i32 * 3600,
            balancing_debit: terms.balancing.0,
            balancing_credit: terms.balancing.1,
            destination_charge_id: terms.charged.then(|| "charge".into()),
            effective_at: self.back_date(terms.amount).filter(|_| terms.pending.is_none()),
            ..CreateTransfer::default()
        }
    }

    pub fn request(&self, key: usize, op: &Op) -> Result<Request, Refusal> {
        let key = &key.to_string();
        let account = |index: usize| self.text(Kind::Account, self.accounts[index]);
        let wallet =
            |account: usize| self.named(Kind::Wallet, Object::Wallet(self.model.accounts[account].wallet.unwrap()));
        let lots = |strategy, named: Vec<usize>| LotSelection {
            strategy,
            lot_ids: named.into_iter().map(|lot| self.text(Kind::Lot, self.lots[lot])).collect(),
        };
        let (reservation, transfer) = (
            |hold| self.named(Kind::Reservation, Object::Hold(hold)),
            |hold| self.named(Kind::Transfer, Object::Hold(hold)),
        );
        let party = |index| Party { account_id: Some(account(index)), ..Party::default() };
        let leg = |to, percent| LegTerms { to: Some(party(to)), percent: Some(amount(percent)), ..LegTerms::default() };
        let payment = |sale| self.named(Kind::Payment, Object::Sale(sale));
        let (notes, metadata, expect) = Default::default();
        match op.clone() {
            Op::Credit { to, amount: units, until } => Request::with_key(
                key,
                CreditWallet {
                    effective_at: self.back_date(units),
                    wallet_id: wallet(to),
                    asset: self.asset(to),
                    amount: amount(units),
                    lot_expires_at: until.map(|hour| self.time(hour)),
                    notes,
                },
            ),
            Op::Debit { from, amount: units, strategy, named } => Request::with_key(
                key,
                DebitWallet {
                    effective_at: self.back_date(units),
                    wallet_id: wallet(from),
                    asset: self.asset(from),
                    amount: amount(units),
                    lots: lots(strategy, named),
                    notes,
                },
            ),
            Op::Transfer(terms) => Request::with_key(key, self.transfer(&terms)),
            Op::Reserve { from, to, amount: units, until, strategy, named } => Request::with_key(
                key,
                CreateReservation {
                    wallet_id: wallet(from),
                    asset: self.asset(from),
                    amount: amount(units),
                    expires_at: until.map(|hour| self.time(hour)),
                    lots: lots(strategy, named),
                    credit_account_id: to.map(account),
                    ..CreateReservation::default()
                },
            ),
            Op::Pay { hold, amount: units } if self.model.holds[hold].is_reservation => Request::with_key(
                key,
                CommitReservation {
                    reservation_id: reservation(hold),
                    amount: units.map(amount),
                    reference: None,
                    metadata,
                    keeps_rest: false,
                },
            ),
            Op::Pay { hold, amount: units } => Request::with_key(
                key,
                PostTransfer { transfer_id: transfer(hold), amount: units.map(amount), expect, metadata },
            ),
            Op::Free { hold } if self.model.holds[hold].is_reservation => {
                Request::with_key(key, ReleaseReservation { reservation_id: reservation(hold), reason: None, metadata })
            }
            Op::Free { hold } => Request::with_key(key, VoidTransfer { transfer_id: transfer(hold), expect, metadata }),
            Op::Extend { hold, until } => Request::with_key(
                key,
                ExtendReservation { reservation_id: reservation(hold), expires_at: self.time(until) },
            ),
            Op::Fund { to, amount: units } => Request::with_key(
                key,
                CreatePartnerTransfer {
                    partner_id: self.text(Kind::Partner, self.partner),
                    customer_id: wallet(to),
                    amount: amount(units),
                    currency: self.asset(to),
                    description: None,
                },
            ),
            Op::Reverse { payment, amount: units } => Request::with_key(
                key,
                CreateReversal {
                    transfer_id: self.named(Kind::Transfer, Object::Payment(payment)),
                    amount: units.map(amount),
                    ..CreateReversal::default()
                },
            ),
            Op::Cancel { reversal } => Request::with_key(
                key,
                CancelReversal { reversal_id: self.named(Kind::Reversal, Object::Reversal(reversal)) },
            ),
            Op::PayPart { hold, amount: units } => Request::with_key(
                key,
                CommitReservation {
                    reservation_id: reservation(hold),
                    amount: Some(amount(units)),
                    reference: None,
                    metadata,
                    keeps_rest: true,
                },
            ),
            Op::Resize { hold, total } => {
                Request::with_key(key, ResizeReservation { reservation_id: reservation(hold), amount: amount(total) })
            }
            Op::ExtendLot { lot, until } => Request::with_key(
                key,
                ExtendLot {
                    lot_id: self.text(Kind::Lot, self.lots[lot]),
                    expires_at: until.map(|hour| self.time(hour)),
                },
            ),
            Op::ReleaseHoldback { holdback } => Request::with_key(
                key,
                ReleaseHoldback { holdback_id: self.named(Kind::Holdback, Object::Holdback(holdback)) },
            ),
            Op::Sell { terms, other, percent, onward } => Request::with_key(
                key,
                CreatePayment {
                    from: party(terms.from),
                    to: party(terms.to),
                    asset: self.asset(terms.from),
                    amount: amount(terms.amount),
                    splits: vec![leg(other, percent)],
                    onward: Vec::from_iter(onward.then(|| leg(other, 50))),
                    pending: terms.pending.is_some(),
                    timeout: terms.pending.unwrap_or(0) as i32 * 3600,
                    ..CreatePayment::default()
                },
            ),
            Op::Settle { sale, amount: None } => Request::with_key(key, VoidPayment { payment_id: payment(sale) }),
            Op::Settle { sale, amount: units } => {
                Request::with_key(key, PostPayment { payment_id: payment(sale), amount: units.map(amount) })
            }
            Op::Refund { sale, amount: units } => Request::with_key(
                key,
                ReversePayment { payment_id: payment(sale), amount: units.map(amount), ..ReversePayment::default() },
            ),
            Op::SetStatus { wallet, status } => {
                Request::new(SetWalletStatus { wallet_id: self.named(Kind::Wallet, Object::Wallet(wallet)), status })
            }
        }
    }
}
