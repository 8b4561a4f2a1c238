//! A filter costs what it shows, counted in the rows and index entries that PostgreSQL reads.

use std::sync::Arc;

use earmark_ledger::Ledger;
use earmark_ledger::read::{EventFilter, Listing, Page, Period, Sieve};
use earmark_rules::*;
use futures_util::future::join_all;
use serde_json::json;

use crate::support::{Database, until};

const MANY: usize = 3000;
/// Two bounded counts, and the page.
const MOST_READ: i64 = 2600;

struct Books {
    database: Database,
    ledger: Ledger,
    tenant: TenantId,
}

/// A partner, with a customer and that customer's account in PTS.
struct Side {
    partner: PartnerId,
    wallet: WalletId,
    account: AccountId,
}

impl Books {
    /// With the asset PTS, which tracks lots, and its issuer's account.
    async fn new(database: &Database) -> (Self, AccountId) {
        let ledger = Ledger::new(&database.url.parse().unwrap(), 1);
        let tenant = ledger.create_tenant("Busy", true).await.unwrap().unwrap().0;
        let books = Self { tenant, ledger, database: database.clone() };
        books.one(CreateAsset { code: "USD".into(), scale: 0, ledger: None, tracks_lots: false }).await;
        let points = books.one(CreateAsset { code: "PTS".into(), scale: 0, ledger: None, tracks_lots: true }).await;
        (books, points.issuer_account_id)
    }

    /// The ids on a page, and how much was read for it.
    async fn page(&self, page: &Page, owner: Option<Id>) -> (Vec<Id>, i64) {
        let before = self.reads_so_far().await;
        let ledger = Ledger::new(&self.database.url.parse().unwrap(), 1);
        let pages = ledger.pages(self.tenant, page, owner.map(|owner| vec![owner])).await.unwrap();
        (pages.values().flatten().flat_map(|row| row.key().id()).collect(), self.reads_so_far().await - before)
    }

    async fn all<R: Keyed>(&self, requests: impl IntoIterator<Item = Result<Request, Refusal>>) -> Vec<Arc<R>> {
        let sent = requests.into_iter().map(|request| self.ledger.execute(self.tenant, request.unwrap()));
        let rows = join_all(sent).await.into_iter().map(|replies| replies.unwrap().remove(0).result.unwrap());
        rows.map(|row| R::from_row(&row).unwrap().clone()).collect()
    }

    async fn one<C: Command>(&self, command: C) -> Arc<C::Output> {
        self.all([Request::new(command)]).await.remove(0)
    }

    async fn times<C: Idempotent>(&self, count: usize, command: impl Fn(usize) -> C) -> Vec<Arc<C::Output>> {
        self.all((0..count).map(|index| Request::with_key(&rand::random::<u64>().to_string(), command(index)))).await
    }

    /// With `count` of everything. What it holds comes last, so that it stands before all else in each list.
    async fn side(&self, count: usize, issuer: AccountId) -> Side {
        let (tenant, asset, one) = (self.tenant, || "PTS".to_owned(), Amount::parse("1").unwrap());
        let partner = self.one(CreatePartner { name: "P".into(), currency: asset(), can_transfer_balance: true }).await;
        let customer =
            || Request::new(CreateWallet { partner_id: Some(partner.id.text(tenant)), ..Default::default() });
        let wallet = self.all::<Wallet>((0..count.max(1)).map(|_| customer())).await[0].id;
        let limit = BalanceLimit::DebitsMustNotExceedCredits;
        let account = self
            .one(CreateAccount { asset: asset(), wallet_id: Some(wallet.text(tenant)), limit, ..Default::default() })
            .await
            .id;
        let moved = |from: AccountId, to: AccountId, pending| CreateTransfer {
            debit_account_id: from.text(tenant),
            credit_account_id: to.text(tenant),
            amount: one,
            pending,
            notes: Notes { reference: Some(if pending { "held" } else { "paid" }.into()), ..Notes::default() },
            ..Default::default()
        };
        self.times(count, |_| moved(issuer, partner.account_id, false)).await;
        let (partner_id, customer_id) = (partner.id.text(tenant), wallet.text(tenant));
        self.times(count, |_| CreatePartnerTransfer {
            partner_id: partner_id.clone(),
            customer_id: customer_id.clone(),
            amount: one,
            currency: asset(),
            description: None,
        })
        .await;
        let paid = self.times(2 * count, |_| moved(issuer, account, false)).await;
        self.times(count, |index| CreateReversal { transfer_id: paid[index].id.text(tenant), ..Default::default() })
            .await;
        self.times(count, |_| CreateReservation {
            wallet_id: customer_id.clone(),
            asset: asset(),
            amount: one,
            ..Default::default()
        })
        .await;
        self.times(count, |_| moved(account, issuer, true)).await;
        Side { partner: partner.id, wallet, account }
    }

    /// A connection reports what it has read when it ends.
    async fn reads_so_far(&self) -> i64 {
        let others = "(SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'earmark' OFFSET 0) ours";
        until("they have ended", async || {
            self.database.count(&format!("{others} WHERE pg_terminate_backend(pid) IS NOT NULL")).await == 0
        })
        .await;
        let reads = "SELECT (sum(pg_stat_get_tuples_returned(oid)))::bigint FROM pg_class WHERE relnamespace = 'earmark'::regnamespace";
        sqlx::query_scalar(reads).fetch_one(&mut self.database.connect().await).await.unwrap()
    }
}

fn with_none<T: Copy>(values: &[T]) -> Vec<Option<T>> {
    values.iter().copied().map(Some).chain([None]).collect()
}

fn listings(side: &Side, is_busy: bool) -> Vec<(Listing, Option<Id>)> {
    use TransferStatus::*;
    let (mut found, (account, wallet)) = (Vec::new(), (side.account.0, side.wallet.0));
    for status in with_none(&[Pending, Posted, Voided, Expired]) {
        for (owner, reference) in [
            (None, None),
            (None, Some("rare")),
            (Some(account), None),
            (Some(account), Some(if is_busy { "rare" } else { "held" })),
        ] {
            let reference = reference.map(String::from);
            found.push((
                Listing::Transfers {
                    status,
                    wallet: None,
                    kinds: None,
                    reference: reference.clone(),
                    from: None,
                    before: None,
                },
                owner,
            ));
            for asset in [None, Some("USD".to_owned())] {
                found.push((
                    Listing::Reservations { status, asset, reference: reference.clone() },
                    owner.and(Some(wallet)),
                ));
            }
        }
    }
    found.push((
        Listing::Transfers {
            status: None,
            wallet: None,
            kinds: None,
            reference: None,
            from: Some(Time::LAST_CLOCK),
            before: None,
        },
        Some(account),
    ));
    for kinds in [vec![TransferKind::Pending], vec![TransferKind::Void, TransferKind::Expiry]] {
        for (wallet, kinds) in
            [(Some(side.wallet), None), (Some(side.wallet), Some(kinds.clone())), (None, Some(kinds))]
        {
            found.push((
                Listing::Transfers { status: None, wallet, kinds, reference: None, from: None, before: None },
                None,
            ));
        }
    }
    for status in with_none(&[LotStatus::Active, LotStatus::Depleted, LotStatus::Expired]) {
        found.extend(
            with_none(&[Time::LAST_CLOCK])
                .into_iter()
                .map(|expiring_before| (Listing::Lots { status, expiring_before }, Some(account))),
        );
    }
    for status in with_none(&[ReversalStatus::Pending, ReversalStatus::Succeeded]) {
        found.extend(with_none(&[side.wallet]).into_iter().map(|wallet| (Listing::Reversals { status, wallet }, None)));
    }
    for partner in with_none(&[side.partner]) {
        found.extend(with_none(&[wallet]).into_iter().map(|owner| (Listing::PartnerTransfers { partner }, owner)));
    }
    found.extend(
        with_none(&[WalletStatus::Active, WalletStatus::Closed])
            .into_iter()
            .map(|status| (Listing::Wallets { status }, None)),
    );
    found.extend([(Listing::Entries, Some(account)), (Listing::Wallets { status: None }, Some(side.partner.0))]);
    found
}

#[tokio::test]
async fn each_filter_and_each_pair_reads_about_what_it_shows() {
    let database = Database::private().await;
    let open = || Ledger::new(&database.url.parse().unwrap(), 1);
    let ((books, issuer), mut costly) = (Books::new(&database).await, Vec::new());
    let (quiet, busy) = (books.side(0, issuer).await, books.side(MANY, issuer).await);
    // The first reader of an index would otherwise pay for its dead entries.
    database.execute("VACUUM ANALYZE").await;

    let mut before = books.reads_so_far().await;
    let mut judge = async |what: String| {
        let read = books.reads_so_far().await - before;
        before += read;
        costly.extend((read > MOST_READ).then(|| format!("{read} for {what}")));
        read
    };
    for (side, is_busy) in [(&quiet, false), (&busy, true)] {
        for partner in with_none(&[side.partner]) {
            for (listing, owner) in listings(side, is_busy) {
                // The manual names this one: a plain transfer pays for no index of the tenant's posted ones.
                if matches!(listing, Listing::Transfers { status: Some(TransferStatus::Posted), reference: None, .. })
                    && owner.is_none()
                    && partner.is_none()
                {
                    continue;
                }
                let page = Page { listing, sieve: Default::default(), after: None, size: 21, partner };
                open().pages(books.tenant, &page, owner.map(|owner| vec![owner])).await.unwrap();
                judge(format!("{page:?}, owned: {}, busy: {is_busy}", owner.is_some())).await;
            }
            for (types, wallet) in
                [("reservation.*", None), ("reservation.*", Some(side.wallet)), ("lot.*", Some(side.wallet))]
            {
                let filter = EventFilter {
                    kinds: EventKinds::parse(Some(&[types.into()])).unwrap(),
                    wallet,
                    partner,
                    object: None,
                    actor: None,
                };
                // Both filters match thousands, and the wallet's first thousands are of other types.
                if is_busy && types != "lot.*" && wallet.or(partner.map(|_| side.wallet)).is_some() {
                    continue;
                }
                open().events(books.tenant, &filter, 0, 21).await.unwrap();
                judge(format!("{filter:?}, busy: {is_busy}")).await;
            }
        }
    }
    let now = open().clock(books.tenant).await.unwrap();
    for (account, from) in [(quiet.account, None), (busy.account, Some(now.now))] {
        let period = Period { from, before: None, through: now.last_id };
        open().totals(books.tenant, &[account], period).await.unwrap();
        open().statement_lines(books.tenant, account, period, None, None, 21).await.unwrap();
        judge(format!("a statement of {period:?}")).await;
    }
    // A new process reads the front of the account's holds, among thousands, to find its next deadline.
    let (debit_account_id, credit_account_id) = (busy.account.text(books.tenant), issuer.text(books.tenant));
    let wallet_id = busy.wallet.text(books.tenant);
    let amount = Amount::parse("1").unwrap();
    let credit = CreditWallet {
        wallet_id,
        asset: "PTS".into(),
        amount,
        lot_expires_at: None,
        effective_at: None,
        notes: Notes::default(),
    };
    let hold =
        CreateTransfer { debit_account_id, credit_account_id, amount, pending: true, timeout: 1, ..Default::default() };
    for request in [
        Request::with_key("credit", credit),
        Request::with_key("hold", hold),
        Request::new(AdvanceClock { seconds: 2 }),
    ] {
        assert!(open().execute(books.tenant, request.unwrap()).await.unwrap()[0].result.is_ok());
    }
    assert!(open().settle_deadlines(books.tenant, || true).await.unwrap());
    judge("a deadline".into()).await;
    open().overview(books.tenant, Some(quiet.partner)).await.unwrap();
    assert!(judge("the overview".into()).await > 0, "nothing is counted");
    assert!(costly.is_empty(), "\n{}", costly.join("\n"));
}

#[tokio::test]
async fn times_bound_what_a_filter_reads_however_much_lies_outside_them() {
    const OUTSIDE: usize = 6000;
    let (books, issuer) = Books::new(&Database::private().await).await;
    let (tenant, side) = (books.tenant, books.side(0, issuer).await);
    let tag = |name: &str| Metadata::parse(json!({name: true})).unwrap();
    let credit = |reference: &str, metadata: Metadata, lot_expires_at| CreditWallet {
        wallet_id: side.wallet.text(tenant),
        asset: "PTS".into(),
        amount: Amount::parse("1").unwrap(),
        lot_expires_at,
        effective_at: None,
        notes: Notes { reference: Some(reference.into()), metadata, description: None },
    };
    let now = async || books.ledger.clock(tenant).await.unwrap().now;
    let pause = async || {
        books.one(AdvanceClock { seconds: 1 }).await;
        now().await
    };
    books.times(OUTSIDE, |_| credit("usual", tag("usual"), None)).await;
    let start = pause().await;
    let inside = books.times(3, |_| credit("usual", tag("usual"), None)).await;
    let end = pause().await;
    let newest = books.times(2000, |_| credit("late", tag("late"), Some(end.plus_seconds(1000)))).await;
    books.database.execute("VACUUM ANALYZE").await;

    let inside = Vec::from_iter(inside.iter().rev().map(|transfer| transfer.id.0));
    let (none, last) = (Vec::new(), newest[newest.len() - 1].id.time().plus_seconds(1));
    let (account, wallet, posted) = (Some(side.account.0), Some(side.wallet), Some(TransferStatus::Posted));
    for (from, before, most_read) in [(last, None, 150), (start, Some(end), 2000), (start, None, 15_000)] {
        for (owner, wallet, status, kinds, reference, metadata) in [
            // No record is of this kind, so nothing but the time can end these walks.
            (None, None, None, Some(vec![TransferKind::Post]), None, None),
            (account, None, None, Some(vec![TransferKind::Post]), None, None),
            (None, wallet, None, Some(vec![TransferKind::Post]), Some("usual"), None),
            (account, None, posted, None, Some("usual"), None),
            (None, None, None, None, None, Some("usual")),
            (account, None, None, None, None, Some("usual")),
        ] {
            let expected = if kinds.is_some() || from == last { &none } else { &inside };
            let reference = reference.map(String::from);
            let listing = Listing::Transfers { wallet, kinds, status, reference, from: Some(from), before };
            let sieve = Sieve { search: None, metadata: metadata.map(tag).unwrap_or_default() };
            for partner in with_none(&[side.partner]) {
                let page = Page { listing: listing.clone(), sieve: sieve.clone(), after: None, size: 21, partner };
                let (found, read) = books.page(&page, owner).await;
                assert_eq!(&found, expected, "{page:?}");
                assert!(read <= most_read, "{read} for {page:?}, owned: {}", owner.is_some());
            }
        }
    }
}

#[tokio::test]
async fn a_partners_queue_of_reversals_is_read_a_page_at_a_time_from_both_of_its_sides() {
    let (books, issuer) = Books::new(&Database::private().await).await;
    let (tenant, one) = (books.tenant, Amount::parse("1").unwrap());
    let (ours, theirs) = (books.side(0, issuer).await, books.side(0, issuer).await);
    let master = books.ledger.rows(tenant, vec![ours.partner.key()]).await.unwrap();
    let master = Partner::from_row(&master[0]).unwrap().account_id;
    let moved = |from: AccountId, to: AccountId, amount| CreateTransfer {
        debit_account_id: from.text(tenant),
        credit_account_id: to.text(tenant),
        amount,
        ..Default::default()
    };
    // A stranger's come first. The partner is then the payee, the payer, and both.
    let (mut paid, thousand) = (Vec::new(), Amount::parse("1000").unwrap());
    books.times(2, |_| moved(issuer, master, thousand)).await;
    for (from, to) in
        [(issuer, theirs.account), (issuer, ours.account), (master, theirs.account), (master, ours.account)]
    {
        paid.push(books.times(1000, |_| moved(from, to, one)).await);
        books.times(1, |_| moved(to, issuer, thousand)).await;
    }
    let reverse = |transfer: &Transfer| CreateReversal { transfer_id: transfer.id.text(tenant), ..Default::default() };
    books.times(1000, |index| reverse(&paid[0][index])).await;
    let mut queue = books.times(3000, |index| reverse(&paid[1 + index % 3][index / 3])).await;
    queue.sort_by_key(|reversal| (reversal.expires_at, reversal.id));
    let queue = Vec::from_iter(queue.iter().map(|reversal| reversal.id.0));
    books.database.execute("VACUUM ANALYZE").await;

    for start in [0, 1500, 2990] {
        let (after, partner) = (queue[..start].last().copied(), Some(ours.partner));
        let page = Page { listing: Listing::ReversalQueue, sieve: Sieve::default(), after, size: 21, partner };
        let (found, read) = books.page(&page, None).await;
        assert_eq!(found, queue[start..queue.len().min(start + 21)]);
        assert!((1..100).contains(&read), "{read} from {start} on");
    }
}
