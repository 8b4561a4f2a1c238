//! Payments with fees, and holdbacks that fall due.

use anyhow::{Result, ensure};
use serde_json::json;

use crate::load::{make_all, mutation, new_key};
use crate::report::{PEER_SPREAD, Report, Run};
use crate::rig::{Rig, Server};
use crate::throughput::{ACCOUNTS, CLIENTS, drive, fall_due, row};

const HOLDBACKS: usize = 100_000;

pub async fn payments(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let (tenant, query) = (rig.tenant(ACCOUNTS).await?, mutation("createPayment", "payment"));
        let fees = tenant.api.make("createAccount", json!({"asset": "USD"})).await?;
        let splits =
            json!([{"to": {"accountId": fees}, "percent": "2.9"}, {"to": {"accountId": fees}, "amount": "0.30"}])
                .to_string();
        let run = drive(server, rig, CLIENTS, async |connection| {
            let (key, [from, to]) = (new_key(), tenant.any_two());
            let parties = format!(r#""from":{{"accountId":"{from}"}},"to":{{"accountId":"{to}"}}"#);
            let input =
                format!(r#"{{"idempotencyKey":"{key}",{parties},"asset":"USD","amount":"12.50","splits":{splits}}}"#);
            Ok(3 * connection.make(&tenant.api.key, &query, &input).await?.len())
        })
        .await?;
        Ok(Run {
            per_second: run.per_second.map(|legs| legs / 3.0),
            bytes_each: run.bytes_each.map(|bytes| 3 * bytes),
            ..run
        })
    };
    row(server, report, ("payments of three legs, all fees to one account", PEER_SPREAD), load).await
}

pub async fn holdbacks(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let tenant = rig.tenant(ACCOUNTS).await?;
        let set_plan = async |plan| {
            let inputs = tenant.accounts.iter().map(|account| json!({"accountId": account, "holdbackPlan": &plan}));
            make_all(&tenant.api, &mutation("updateAccount", "account"), inputs, CLIENTS).await
        };
        set_plan(json!({"percent": 10, "days": 1})).await?;
        tenant.fill(HOLDBACKS, 0).await?;
        set_plan(json!(null)).await?;
        let run = fall_due(rig, &[tenant], HOLDBACKS, "held_back IS NOT NULL").await?;
        ensure!(
            rig.number("SELECT count(*) FROM earmark.events WHERE kind = 44").await? == HOLDBACKS as i64,
            "each holdback must be released once"
        );
        Ok(run)
    };
    row(server, report, ("100,000 holdbacks fall due at once", PEER_SPREAD), load).await
}
