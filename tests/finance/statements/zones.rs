//! What a change of the tenant's time zone leaves alone.

use earmark_rules::Time;
use serde_json::{Value, json};

use crate::finance::HEADER;
use crate::support::{Api, App, DAY, Database, items, text};

const HISTORY: &str = "t1,2025-11-01,(issuer),cafe,1,USD,
t2,2025-11-30 23:30,(issuer),cafe,2,USD,
t3,2025-12-01,(issuer),cafe,4,USD,
t4,2025-12-01 05:00,(issuer),cafe,8,USD,
t5,2025-12-15,(issuer),cafe,16,USD,
";

impl Api {
    async fn move_to(&self, zone: &str) {
        self.mutate("updateTenant", json!({"timeZone": zone})).await;
    }

    async fn earlier_zones(&self) -> Value {
        let mut data = self.query("{ viewer { tenant { earlierTimeZones { timeZone until } } } }").await;
        data["viewer"]["tenant"]["earlierTimeZones"].take()
    }
}

#[tokio::test]
async fn a_closed_month_keeps_its_files() {
    let app = App::on(Database::private().await, &[]).await;
    let wallets = "external_id,asset,opening_balance,opening_date\ncafe,USD,100,2025-10-01\nmill,USD,0.50,2025-12-20\n";
    let history = format!("{HEADER}{HISTORY}");
    app.import("wallets", wallets, &[]).unwrap();
    app.import("transfers", &history, &[]).unwrap();
    app.mutate("updateTenant", json!({"closedBefore": "2025-12-01T00:00:00Z"})).await;
    let account = app.account_of("cafe").await["id"].take();
    let november = || {
        [&["trial-balance"][..], &["transfers"], &["journal"], &["statement", "--account", text(&account)]].map(
            |kind| app.run(&[&["export"], kind, &["--from", "2025-11-01", "--before", "2025-12-01"]].concat()).unwrap(),
        )
    };
    let closed = november();
    assert!(closed[0].contains("cafe,USD,100.00,0.00,3.00,103.00"), "{}", closed[0]);

    for (zone, until) in [("America/New_York", "2025-12-01T05:00:00Z"), ("Asia/Tokyo", "2025-12-01T00:00:00Z")] {
        app.move_to(zone).await;
        assert_eq!(app.earlier_zones().await, json!([{"timeZone": "UTC", "until": until}]));
        assert_eq!(november(), closed, "{zone}");
        // December starts where November ends, and none of its lines shows a day of November.
        let december = app.export(&["statement", "--account", text(&account), "--from", "2025-12-01"]);
        assert_eq!(december.lines().filter(|line| line.starts_with("2025-12-")).count(), 3, "{december}");
    }

    // A new row is read in the new zone, and days that are closed from now on keep that one.
    app.import("transfers", format!("{HEADER}t6,2025-12-24,(issuer),cafe,32,USD,\n"), &[]).unwrap();
    assert_eq!(app.all("transfers", "", "effectiveAt").await[0]["effectiveAt"], "2025-12-23T15:00:00Z");
    app.mutate("updateTenant", json!({"closedBefore": "2025-12-31T15:00:00Z"})).await;
    let year = app.run(&["export", "journal", "--before", "2026-01-01"]).unwrap();
    assert!(year.starts_with("; Dates are in UTC until 2025-12-01T00:00:00Z, then in Asia/Tokyo."), "{year}");
    app.move_to("Europe/Berlin").await;
    assert_eq!(app.run(&["export", "journal", "--before", "2026-01-01"]).unwrap(), year);
    app.verify().await;
    let moved = |from: &str, to: &str| {
        format!("UPDATE tenants SET earlier_time_zones = replace(earlier_time_zones, '{from}', '{to}')")
    };
    app.database.execute(&moved("Tokyo", "Seoul")).await;
    assert!(app.database.run(&["verify"]).unwrap_err().contains("earlierTimeZones"));
    app.database.execute(&moved("Seoul", "Tokyo")).await;

    // Opening a month moves none of its days. A change of zone then does.
    app.mutate("updateTenant", json!({"closedBefore": null, "timeZone": "Europe/Berlin"})).await;
    assert_eq!(november(), closed);
    app.mutate("updateTenant", json!({"closedBefore": "2025-06-01T00:00:00Z", "timeZone": "Asia/Tokyo"})).await;
    assert_eq!(app.earlier_zones().await, json!([]));
    assert!(november()[0].contains("cafe,USD,100.00,0.00,1.00,101.00"));
    app.verify().await;
}

#[tokio::test]
async fn closed_days_keep_their_daily_figures() {
    let app = App::new().await;
    let (wallet, account) = app.wallet(0).await;
    let now = Time::parse(text(&app.query("{ viewer { tenant { now } } }").await["viewer"]["tenant"]["now"])).unwrap();
    let midnight = Time::from_micros(now.micros() - now.micros() % (DAY * 1_000_000));
    for hours in [-97, -95, -73, -71] {
        let date = midnight.plus_seconds(hours * 3600);
        app.mutate("creditWallet", json!({"walletId": wallet, "asset": "USD", "amount": -hours, "effectiveAt": date}))
            .await;
    }
    app.mutate("updateTenant", json!({"closedBefore": midnight.plus_seconds(-2 * DAY)})).await;
    let dates = [-5, -4, -3].map(|days| midnight.plus_seconds(days * DAY).to_string()[..10].to_owned());
    for zone in ["UTC", "America/New_York", "Asia/Tokyo"] {
        app.move_to(zone).await;
        let balances = app.read(&account, "Account", "dailyBalances { date balance }").await["dailyBalances"].take();
        let volumes = app.query("{ volume { days { date amount } } }").await["volume"][0]["days"].take();
        let of_dates = |days: &Value, field: &str| {
            dates.each_ref().map(|date| items(days).iter().find(|day| day["date"] == *date).unwrap()[field].clone())
        };
        assert_eq!(of_dates(&balances, "balance"), ["97.00", "265.00", "336.00"], "{zone}");
        assert_eq!(of_dates(&volumes, "amount"), ["97.00", "168.00", "71.00"], "{zone}");
    }
}

#[tokio::test]
async fn a_file_that_was_imported_before_the_change_is_still_there() {
    let app = App::new().await;
    let wallets = "external_id,asset,opening_balance,opening_date\ncafe,USD,100,2025-08-01\nmill,USD,0.50,2025-08-20\n";
    // Santiago has no midnight on that day.
    let history = format!("{HEADER}t0,2025-09-07,(issuer),cafe,64,USD,\n{HISTORY}");
    app.move_to("America/Santiago").await;
    app.import("wallets", wallets, &[]).unwrap();
    app.import("transfers", &history, &[]).unwrap();
    app.mutate("updateTenant", json!({"closedBefore": "2025-09-01T04:00:00Z"})).await;
    for zone in ["America/Los_Angeles", "Asia/Tokyo", "America/Santiago"] {
        app.move_to(zone).await;
        let last = app.sequence().await;
        app.import("wallets", wallets, &[]).unwrap();
        app.import("transfers", &history, &["--dry-run"]).unwrap();
        app.import("transfers", &history, &[]).unwrap();
        assert_eq!(app.sequence().await, last, "{zone}");
        for changed in
            ["2025-12-15 01:00,(issuer),cafe,16", "2025-12-15,(issuer),cafe,17", "2025-12-15,(issuer),mill,16"]
        {
            let complaint = app.import("transfers", format!("{HEADER}t5,{changed},USD,\n"), &[]).unwrap_err();
            assert!(complaint.contains("imported before"), "{complaint}");
        }
    }
}
