//! The commands that move or hold money. Ids and asset codes are as the caller wrote them.

use super::form::{Form, LONG_TEXT, SHORT_TEXT, check_text};
use crate::value::column::coded_enum;
use crate::value::digest::{Digest, leading};
use crate::value::{Amount, Id, Metadata, Time};
use crate::{Code, Refusal};

const MAX_KEY: usize = 255;
const MAX_NAMED_LOTS: usize = 1000;

/// A well-formed operation under its idempotency key.
#[derive(Clone, Debug)]
pub struct Order {
    pub key: [u8; 16],
    pub fingerprint: i64,
    pub operation: Operation,
}

#[derive(Clone, Debug)]
pub enum Operation {
    Credit {
        wallet_id: String,
        asset: String,
        amount: Amount,
        lot_expires_at: Option<Time>,
        notes: Notes,
    },
    Debit {
        wallet_id: String,
        asset: String,
        amount: Amount,
        lots: LotSelection,
        notes: Notes,
    },
    Transfer(NewTransfer),
    Post {
        transfer_id: String,
        amount: Option<Amount>,
        expect: Expected,
        metadata: Metadata,
    },
    Void {
        transfer_id: String,
        expect: Expected,
        metadata: Metadata,
    },
    Reserve(NewReservation),
    Commit {
        reservation_id: String,
        amount: Option<Amount>,
        reference: Option<String>,
        metadata: Metadata,
    },
    Release {
        reservation_id: String,
        reason: Option<String>,
        metadata: Metadata,
    },
    Extend {
        reservation_id: String,
        expires_at: Time,
    },
    FundCustomer {
        partner_id: String,
        customer_id: String,
        amount: Amount,
        currency: String,
        description: Option<String>,
    },
    Reverse {
        transfer_id: String,
        amount: Option<Amount>,
        description: Option<String>,
        metadata: Metadata,
    },
    CancelReversal {
        reversal_id: String,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub reference: Option<String>,
    pub description: Option<String>,
    pub metadata: Metadata,
}

#[derive(Clone, Debug, Default)]
pub struct NewTransfer {
    pub debit_account_id: String,
    pub credit_account_id: String,
    pub amount: Amount,
    pub asset: Option<String>,
    pub ledger: Option<i32>,
    pub code: Option<i32>,
    pub pending: bool,
    /// Seconds; 0 for none.
    pub timeout: i32,
    pub balancing_debit: bool,
    pub balancing_credit: bool,
    pub destination_charge_id: Option<String>,
    pub application_fee_id: Option<String>,
    pub notes: Notes,
}

#[derive(Clone, Debug, Default)]
pub struct Expected {
    pub debit_account_id: Option<String>,
    pub credit_account_id: Option<String>,
    pub asset: Option<String>,
    pub ledger: Option<i32>,
    pub code: Option<i32>,
}

#[derive(Clone, Debug, Default)]
pub struct NewReservation {
    pub wallet_id: String,
    pub asset: String,
    pub amount: Amount,
    pub expires_at: Option<Time>,
    pub lots: LotSelection,
    pub credit_account_id: Option<String>,
    pub reference: Option<String>,
    pub metadata: Metadata,
}

coded_enum!(LotStrategy { Fifo = 1, Lifo = 2, ExpiringFirst = 3, Specific = 4 });

#[derive(Clone, Debug)]
pub struct LotSelection {
    pub strategy: LotStrategy,
    pub lot_ids: Vec<String>,
}

impl Default for LotSelection {
    fn default() -> Self {
        Self { strategy: LotStrategy::Fifo, lot_ids: Vec::new() }
    }
}

impl Order {
    pub fn new(key: &str, operation: Operation) -> Result<Self, Refusal> {
        check_text("idempotencyKey", key, MAX_KEY)?;
        if key.is_empty() {
            return Err(Code::InvalidInput.at("idempotencyKey", format!("A key has 1 to {MAX_KEY} characters.")));
        }
        let space = match &operation {
            Operation::FundCustomer { partner_id, .. } => Some(Id::normal_text(partner_id)),
            _ => None,
        };
        let key = leading(&Digest::new(&[]).add(&space).add(&key.to_owned()).finish());
        Ok(Self { key, fingerprint: operation.fingerprint()?, operation })
    }
}

impl Operation {
    fn fingerprint(&self) -> Result<i64, Refusal> {
        match self {
            Self::Credit { wallet_id, asset, amount, lot_expires_at, notes } => Form::of("creditWallet")
                .id("walletId", wallet_id)
                .asset("asset", asset)
                .positive(*amount)
                .value(lot_expires_at)
                .notes(notes)
                .finish(),
            Self::Debit { wallet_id, asset, amount, lots, notes } => Form::of("debitWallet")
                .id("walletId", wallet_id)
                .asset("asset", asset)
                .positive(*amount)
                .lots(lots)
                .notes(notes)
                .finish(),
            Self::Transfer(transfer) => transfer.fingerprint(),
            Self::Post { transfer_id, amount, expect, metadata } => Form::of("postTransfer")
                .id("transferId", transfer_id)
                .value(amount)
                .expected(expect)
                .value(metadata)
                .finish(),
            Self::Void { transfer_id, expect, metadata } => {
                Form::of("voidTransfer").id("transferId", transfer_id).expected(expect).value(metadata).finish()
            }
            Self::Reserve(new) => Form::of("createReservation")
                .id("walletId", &new.wallet_id)
                .asset("asset", &new.asset)
                .positive(new.amount)
                .value(&new.expires_at)
                .lots(&new.lots)
                .id("creditAccountId", &new.credit_account_id)
                .text("reference", &new.reference, SHORT_TEXT)
                .value(&new.metadata)
                .finish(),
            Self::Commit { reservation_id, amount, reference, metadata } => Form::of("commitReservation")
                .id("reservationId", reservation_id)
                .value(amount)
                .text("reference", reference, SHORT_TEXT)
                .value(metadata)
                .finish(),
            Self::Release { reservation_id, reason, metadata } => Form::of("releaseReservation")
                .id("reservationId", reservation_id)
                .text("reason", reason, LONG_TEXT)
                .value(metadata)
                .finish(),
            Self::Extend { reservation_id, expires_at } => {
                Form::of("extendReservation").id("reservationId", reservation_id).value(expires_at).finish()
            }
            Self::FundCustomer { partner_id, customer_id, amount, currency, description } => {
                Form::of("createPartnerTransfer")
                    .id("partnerId", partner_id)
                    .id("customerWalletId", customer_id)
                    .positive(*amount)
                    .asset("currency", currency)
                    .text("description", description, LONG_TEXT)
                    .finish()
            }
            Self::Reverse { transfer_id, amount, description, metadata } => Form::of("createReversal")
                .id("transferId", transfer_id)
                .positive(*amount)
                .text("description", description, LONG_TEXT)
                .value(metadata)
                .finish(),
            Self::CancelReversal { reversal_id } => Form::of("cancelReversal").id("reversalId", reversal_id).finish(),
        }
    }
}

impl NewTransfer {
    fn fingerprint(&self) -> Result<i64, Refusal> {
        let fingerprint = Form::of("createTransfer")
            .id("debitAccountId", &self.debit_account_id)
            .id("creditAccountId", &self.credit_account_id)
            .positive(self.amount)
            .asset("asset", &self.asset)
            .value(&self.ledger)
            .value(&self.code)
            .require(self.code.is_none_or(|code| (1..=65535).contains(&code)), "code", "A code is from 1 to 65535.")
            .value(&self.pending)
            .value(&self.timeout)
            .require(self.timeout >= 0, "timeout", "A timeout cannot be negative.")
            .require(
                self.timeout == 0 || self.pending,
                "timeout",
                "Only a transfer with `pending: true` has a timeout.",
            )
            .value(&self.balancing_debit)
            .value(&self.balancing_credit)
            .text("destinationChargeId", &self.destination_charge_id, SHORT_TEXT)
            .text("applicationFeeId", &self.application_fee_id, SHORT_TEXT)
            .notes(&self.notes)
            .finish()?;
        if Id::normal_text(&self.debit_account_id) == Id::normal_text(&self.credit_account_id) {
            return Err(Refusal::same_accounts());
        }
        Ok(fingerprint)
    }
}

impl Form {
    fn notes(&mut self, notes: &Notes) -> &mut Self {
        self.text("reference", &notes.reference, SHORT_TEXT)
            .text("description", &notes.description, LONG_TEXT)
            .value(&notes.metadata)
    }

    fn expected(&mut self, expect: &Expected) -> &mut Self {
        self.id("expect.debitAccountId", &expect.debit_account_id)
            .id("expect.creditAccountId", &expect.credit_account_id)
            .asset("expect.asset", &expect.asset)
            .value(&expect.ledger)
            .value(&expect.code)
    }

    fn lots(&mut self, lots: &LotSelection) -> &mut Self {
        const FIELD: &str = "lotSelection.lotIds";
        let (specific, named) = (lots.strategy == LotStrategy::Specific, &lots.lot_ids);
        let distinct: foldhash::HashSet<_> = named.iter().map(|id| Id::normal_text(id)).collect();
        self.require(!specific || !named.is_empty(), FIELD, "The SPECIFIC strategy needs at least one lot.")
            .require(specific || named.is_empty(), FIELD, "Lots can be named only with the SPECIFIC strategy.")
            .listed(FIELD, named.len(), MAX_NAMED_LOTS)
            .require(distinct.len() == named.len(), FIELD, "A lot is named twice.")
            .value(&lots.strategy)
            .value(&(named.len() as i64));
        named.iter().fold(self, |form, id| form.id(FIELD, id))
    }
}
