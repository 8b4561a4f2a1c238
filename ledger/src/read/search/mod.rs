//! Finding objects by any part of a text. The migrations have `folded` and `grams`, and the indexes on them.
//!
//! An index of grams is quick for a rare part, and slow for a common one. So it is asked last: after the exact matches,
//! the newest rows, and the texts that start with the part.
//!
//! Texts that differ from the part in their spaces or punctuation come after all that have it as it was typed.

mod pattern;

use earmark_rules::{Id, Kind, PartnerId, TenantId};

use self::pattern::Pattern;
use crate::store::sql::Params;
use crate::{Error, Ledger};

/// So many of a table's newest rows are tried before an index.
const NEWEST: i64 = 300;

/// Where one statement looks for matches.
#[derive(Clone, Copy)]
enum Stage {
    Exact,
    Newest,
    Start,
    Grams,
}

/// A column that is searched, as its indexes have it.
pub(super) struct Searched {
    kind: Kind,
    table: &'static str,
    column: &'static str,
    /// The columns with the partners who may see the row.
    partners: &'static str,
    only: &'static str,
}

pub(super) const WALLET_NAME: Searched =
    Searched { kind: Kind::Wallet, table: "wallets", column: "name", partners: ", partner_id", only: "" };
pub(super) const EXTERNAL_ID: Searched = Searched { column: "external_id", ..WALLET_NAME };
const ALL: [Searched; 7] = [
    EXTERNAL_ID,
    WALLET_NAME,
    Searched { kind: Kind::Partner, table: "partners", partners: ", id", ..WALLET_NAME },
    Searched { kind: Kind::Account, table: "account_labels", partners: "", ..WALLET_NAME },
    Searched { kind: Kind::Payment, table: "payments", column: "reference", partners: "", only: "" },
    Searched { kind: Kind::Reservation, table: "holds", column: "reference", ..WALLET_NAME },
    // A movement is found once: not its resolution, nor a reservation's hold, nor a leg, unless a partner may see that.
    Searched {
        kind: Kind::Transfer,
        table: "transfers",
        column: "reference",
        partners: ", debit_partner_id, credit_partner_id",
        only: " AND pending_id IS NULL AND purpose <> 2 AND (payment_id IS NULL OR coalesce(debit_partner_id, credit_partner_id) IS NOT NULL)",
    },
];

/// What is looked for, as parameters of a statement.
pub(super) struct Part {
    folded: String,
    regex: Option<String>,
    /// The grams that a match must have, with its owners. One for a column without partners, and one for the others.
    queries: [String; 2],
}

/// Without case and accents, as the indexes have it.
async fn fold(ledger: &Ledger, text: &str) -> Result<String, Error> {
    let mut params = Params::default();
    let fold = format!("SELECT folded({})", params.bind(&text.trim().to_owned()));
    Ok(params.values(&ledger.reads, fold).await?.pop().unwrap_or_default())
}

impl Part {
    /// For all that a search would find, in no order of merit.
    pub async fn bind(
        ledger: &Ledger,
        params: &mut Params,
        tenant: TenantId,
        partner: Option<PartnerId>,
        text: &str,
    ) -> Result<Self, Error> {
        let folded = fold(ledger, text).await?;
        let pattern = Pattern::loose(&folded).unwrap_or_else(|| Pattern::literal(&folded));
        Ok(Self::of(params, tenant, partner, folded, pattern))
    }

    fn of(params: &mut Params, tenant: TenantId, partner: Option<PartnerId>, folded: String, pattern: Pattern) -> Self {
        let query = [vec![format!("O{}", tenant.0.0)], pattern.grams].concat().join(" & ");
        let of_partner = partner.map_or(query.clone(), |partner| format!("{query} & O{}", partner.0.0));
        Self {
            folded: params.bind(&folded).to_string(),
            regex: pattern.regex.map(|regex| params.bind(&regex).to_string()),
            queries: [query, of_partner].map(|query| params.bind(&query).to_string()),
        }
    }
}

impl Searched {
    /// For the row `r`.
    pub fn test(&self, part: &Part) -> String {
        match &part.regex {
            Some(regex) => format!("folded(r.{}) COLLATE \"C\" ~ {regex}", self.column),
            None => format!("strpos(folded(r.{}), {}) > 0", self.column, part.folded),
        }
    }

    /// It lets every match through, and few others.
    pub fn by_index(&self, part: &Part) -> String {
        let Self { column, partners, only, .. } = self;
        let query = &part.queries[usize::from(!partners.is_empty())];
        format!("{column} IS NOT NULL{only} AND grams({column}, ARRAY[tenant_id{partners}]) @@ {query}::tsquery")
    }

    fn visible(&self, partner: Option<PartnerId>) -> String {
        match (partner.map(|partner| partner.0.0), self.kind) {
            (None, Kind::Transfer) => "r.payment_id IS NULL".into(),
            (None, _) => "true".into(),
            (Some(partner), Kind::Account) => {
                format!("(SELECT partner_id FROM accounts a WHERE a.tenant_id = $1 AND a.id = r.id) = {partner}")
            }
            (Some(partner), _) => format!("{partner} = ANY(ARRAY[0{}])", self.partners),
        }
    }

    fn query(&self, stage: Stage, part: &Part, partner: Option<PartnerId>, size: usize) -> String {
        let Self { table, column, only, .. } = self;
        let (test, folded) = (format!("{} AND {}", self.visible(partner), self.test(part)), &part.folded);
        let (own, start) =
            (format!("FROM {table} r WHERE tenant_id = $1"), format!("(left(folded({column}), 200) COLLATE \"C\")"));
        let among = |rows: String| format!("SELECT id FROM ({rows}) r WHERE {test} LIMIT {size}");
        let by_start =
            |rest: String| among(format!("SELECT * {own} AND {column} IS NOT NULL{only} AND {rest} LIMIT {NEWEST}"));
        match stage {
            Stage::Exact => by_start(format!(
                "{start} BETWEEN left({folded}, 200) AND left({folded}, 200) ORDER BY {start} DESC, id DESC"
            )),
            Stage::Newest => among(format!(
                "SELECT * FROM (SELECT * {own} ORDER BY id DESC LIMIT {NEWEST}) newest WHERE {column} IS NOT NULL{only}"
            )),
            Stage::Start => {
                by_start(format!("{start} > {folded} AND {start} < {folded} || chr(1114111) ORDER BY {start}"))
            }
            // Planned as if all were wanted, and read only as far as needed. The `+ 0` rules the other indexes out.
            Stage::Grams => among(format!(
                "WITH candidates AS MATERIALIZED (SELECT * FROM {table} WHERE tenant_id + 0 = $1 AND {}) SELECT * FROM candidates",
                self.by_index(part)
            )),
        }
    }
}

impl Ledger {
    /// Exact matches first, and loose ones last. Within each: wallets, partners, accounts and movements, newest first.
    pub async fn search(
        &self,
        tenant: TenantId,
        partner: Option<PartnerId>,
        text: &str,
        size: usize,
    ) -> Result<Vec<(Kind, Id)>, Error> {
        let typed = fold(self, text).await?;
        let tidy = Vec::from_iter(typed.split_whitespace()).join(" ");
        let mut rounds = Vec::new();
        for stages in [&[Stage::Exact][..], &[Stage::Newest, Stage::Start, Stage::Grams]] {
            rounds.push((&typed, Pattern::literal(&typed), stages));
            rounds.extend((tidy != typed && !tidy.is_empty()).then(|| (&tidy, Pattern::literal(&tidy), stages)));
        }
        rounds.extend(Pattern::loose(&typed).map(|loose| (&typed, loose, &[Stage::Newest, Stage::Grams][..])));

        let (mut connection, mut found) = (self.reads.acquire().await?, Vec::new());
        for (folded, pattern, stages) in rounds {
            let mut params = Params::of(tenant);
            let part = Part::of(&mut params, tenant, partner, folded.clone(), pattern);
            for searched in ALL.iter().filter(|searched| partner.is_none() || searched.kind != Kind::Payment) {
                let start = found.len();
                for stage in stages {
                    if found.len() < size {
                        let query = searched.query(*stage, &part, partner, size);
                        let ids: Vec<Id> = params.clone().values(&mut connection, query).await?;
                        found.extend(Vec::from_iter(
                            ids.into_iter().map(|id| (searched.kind, id)).filter(|new| !found.contains(new)),
                        ));
                    }
                }
                found[start..].sort_by_key(|(_, id)| std::cmp::Reverse(*id));
            }
        }
        found.truncate(size);
        Ok(found)
    }
}
