use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_ledger::read::Listing;
use earmark_rules as rules;
use earmark_rules::{Code, CreatePartner, CreatePartnerTransfer, Id, Kind, Purpose, Refusal, Request, UpdatePartner};

use super::account::Account;
use super::asset::Asset;
use super::page::{Window, connection};
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime};
use super::transfer::Transfer;
use super::wallet::{Wallet, WalletConnection};
use crate::auth::Access;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

impl Scope {
    /// The partner that an input names. A partner's key acts for its own, and to it no other exists.
    pub fn acting_partner(&self, named: Option<ID>) -> Result<Option<String>, Refusal> {
        match (self.partner(), named) {
            (Some(own), Some(named)) if self.parse_id(Kind::Partner, &named) != Some(own) => {
                Err(Refusal::not_found(Kind::Partner, "partnerId", &named))
            }
            (Some(own), _) => Ok(Some(own.text(self.caller.tenant))),
            (None, named) => Ok(named.map(|id| id.0)),
        }
    }
}

shown!(Partner(rules::Partner));

/// A reseller that funds its own customers from a master wallet.
#[Object]
impl Partner {
    /// Starts with `par_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Its customers' statements show it.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// The code of the one asset that it funds customers in.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        Ok(Asset::of_ledger(ctx, self.0.ledger).await?.0.code.clone())
    }

    /// Whether it may fund customers.
    async fn can_transfer_balance(&self) -> bool {
        self.0.can_transfer_balance
    }

    /// The master wallet. Credit it to give the partner funds.
    async fn wallet(&self, ctx: &Context<'_>) -> Result<Wallet> {
        ctx.scope().get(self.0.wallet_id).await
    }

    /// The master wallet's account in the partner's currency.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.scope().get(self.0.account_id).await
    }

    /// The wallets that it may fund, newest first.
    async fn customers(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<WalletConnection> {
        let listing = Listing::Wallets { status: None };
        ctx.scope().page(listing, Some(self.0.id.0), Window::new(first, after)?).await.map(WalletConnection)
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of partners.
    PartnerConnection, PartnerEdge, Partner
}

/// A partner transfer is made whole or not at all.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
enum PartnerTransferStatus {
    /// The customer has the funds.
    Completed,
}

shown!(PartnerTransfer(rules::Transfer) if |transfer| transfer.purpose == Purpose::Partner);

/// Funds that a partner gave to one of its customers, for good.
#[Object]
impl PartnerTransfer {
    /// Starts with `ptr_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ID(self.0.id.0.text(Kind::PartnerTransfer, ctx.scope().caller.tenant))
    }

    /// Whose master wallet paid.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Partner> {
        ctx.scope().get(self.0.debit_partner_id).await
    }

    /// The wallet that was funded.
    async fn customer(&self, ctx: &Context<'_>) -> Result<Wallet> {
        let account = ctx.scope().record(self.0.credit_account_id).await?;
        ctx.scope().get(account.wallet_id).await
    }

    /// Its record in the journal.
    async fn transfer(&self) -> Transfer {
        Transfer(self.0.clone())
    }

    /// What the customer got.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// The code of its asset.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        Ok(Asset::of_ledger(ctx, self.0.ledger).await?.0.code.clone())
    }

    /// What both statements say.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// Always COMPLETED: one that is refused leaves no record.
    async fn status(&self) -> PartnerTransferStatus {
        PartnerTransferStatus::Completed
    }

    /// The master account's balance right after it.
    async fn partner_balance_after(&self) -> Amount {
        self.0.debit_balance.into()
    }

    /// The customer's balance right after it.
    async fn customer_balance_after(&self) -> Amount {
        self.0.credit_balance.into()
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of partner transfers.
    PartnerTransferConnection, PartnerTransferEdge, PartnerTransfer
}

/// A new partner.
#[derive(InputObject)]
struct CreatePartnerInput {
    /// Its customers' statements show it.
    name: String,
    /// The code of the asset that it funds customers in. This cannot be changed.
    currency: String,
    /// Whether it may fund customers.
    #[graphql(default = true)]
    can_transfer_balance: bool,
}

/// A field that is left out stays as it is.
#[derive(InputObject)]
struct UpdatePartnerInput {
    /// The partner to change.
    partner_id: ID,
    /// Its new name. Earlier statement lines keep the old one.
    name: Option<String>,
    /// Whether it may fund customers.
    can_transfer_balance: Option<bool>,
}

/// Funds for a partner's customer.
#[derive(InputObject)]
pub struct CreatePartnerTransferInput {
    /// 1 to 255 characters, unique for this partner. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// Whose master wallet pays. A partner's own key may leave it out.
    partner_id: Option<ID>,
    /// One of that partner's customers.
    customer_wallet_id: ID,
    /// More than zero.
    amount: Amount,
    /// It must be the partner's.
    currency: String,
    /// What both statements say.
    description: Option<String>,
}

impl KeyedInput for CreatePartnerTransferInput {
    const ACCESS: Access = Access::ServeCustomers;

    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let unnamed = || Code::InvalidInput.at("partnerId", "Only a partner's own key may leave `partnerId` out.");
        let command = CreatePartnerTransfer {
            amount: self.amount.read(scope, "amount")?,
            partner_id: scope.acting_partner(self.partner_id)?.ok_or_else(unnamed)?,
            customer_id: self.customer_wallet_id.0,
            currency: self.currency,
            description: self.description,
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to making or changing a partner.
    PartnerPayload { partner: Partner }
}

payload! {
    /// The answer to funding a customer.
    PartnerTransferPayload { partner_transfer: PartnerTransfer, replayed: bool }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "PartnerQueries")]
impl Queries {
    /// One partner, with its master wallet and customers.
    async fn partner(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `par_`.")] id: ID,
    ) -> Option<Result<Partner>> {
        ctx.scope().named(Kind::Partner, &id).await
    }

    /// Partners, newest first.
    async fn partners(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<PartnerConnection> {
        ctx.scope().page(Listing::Partners, None, Window::new(first, after)?).await.map(PartnerConnection)
    }

    /// One partner transfer, with both balances after it.
    async fn partner_transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `ptr_`.")] id: ID,
    ) -> Option<Result<PartnerTransfer>> {
        ctx.scope().named(Kind::PartnerTransfer, &id).await
    }

    /// Partner transfers, newest first.
    async fn partner_transfers(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only this partner's.")] partner_id: Option<ID>,
        #[graphql(desc = "Only those to this customer.")] customer_wallet_id: Option<ID>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<PartnerTransferConnection> {
        let listing =
            Listing::PartnerTransfers { partner: ctx.scope().filter::<Partner>(Kind::Partner, partner_id).await? };
        let customer = ctx.scope().filter::<Wallet>(Kind::Wallet, customer_wallet_id).await?;
        ctx.scope()
            .page(listing, customer.map(Id::from), Window::new(first, after)?)
            .await
            .map(PartnerTransferConnection)
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "PartnerMutations")]
impl Mutations {
    /// Makes a partner, with an empty master wallet.
    async fn create_partner(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its name and currency.")] input: CreatePartnerInput,
    ) -> Answer<PartnerPayload> {
        let CreatePartnerInput { name, currency, can_transfer_balance } = input;
        ctx.scope().mutate(Access::Operate, || Ok(CreatePartner { name, currency, can_transfer_balance })).await
    }

    /// Renames a partner, or turns its transfers on or off.
    async fn update_partner(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The partner, and what changes.")] input: UpdatePartnerInput,
    ) -> Answer<PartnerPayload> {
        let UpdatePartnerInput { partner_id: ID(partner_id), name, can_transfer_balance } = input;
        ctx.scope().mutate(Access::Operate, || Ok(UpdatePartner { partner_id, name, can_transfer_balance })).await
    }

    /// Moves funds from a partner's master wallet to one of its customers. It cannot be reversed.
    async fn create_partner_transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which customer gets how much.")] input: CreatePartnerTransferInput,
    ) -> Answer<PartnerTransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}
