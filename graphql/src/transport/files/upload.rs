//! `POST /import/{kind}`, with the file as the body.

use std::convert::Infallible;
use std::fs::File;
use std::io::Write;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use earmark_files::import::{self, Kind, LARGEST_FILE, Options, Outcome, Report, TOO_LARGE};
use earmark_ledger::Error;
use futures_util::{StreamExt, stream};
use serde::Serialize;
use tokio::time::timeout;

use super::{Outlet, PATIENCE, admit, cut_short, open_books};
use crate::auth::Access;
use crate::failure::{Cause, Failure};
use crate::transport::response::{HttpRejection, JSON, json};
use crate::transport::{Api, http};

const LINES_OF_JSON: &str = "application/x-ndjson";

#[derive(Serialize)]
#[serde(untagged)]
enum Message {
    Progress { done: usize, total: usize },
    Report(Report),
}

fn unstored(error: std::io::Error) -> Error {
    Error::Internal(format!("an upload cannot be kept in a temporary file: {error}"))
}

/// On disk, so that one that waits or is too large takes no memory.
async fn receive(headers: &HeaderMap, body: Body) -> Result<File, HttpRejection> {
    let too_large = || HttpRejection::new(StatusCode::PAYLOAD_TOO_LARGE, Cause::LimitExceeded.because(TOO_LARGE));
    if http::text(headers, header::CONTENT_LENGTH).and_then(|length| length.parse().ok()) > Some(LARGEST_FILE) {
        return Err(too_large());
    }
    if http::text(headers, header::CONTENT_TYPE).is_some_and(|media| media.starts_with("multipart/")) {
        return Err(Cause::BadRequest
            .because("Send the file itself as the body, as `curl --data-binary @FILE` does.")
            .into());
    }
    let (mut file, mut chunks, mut size) =
        (tempfile::tempfile().map_err(unstored).map_err(Failure::from)?, body.into_data_stream(), 0);
    let broken = || Cause::BadRequest.because("The file did not arrive whole.");
    while let Some(chunk) = timeout(PATIENCE, chunks.next()).await.map_err(|_| broken())? {
        let chunk = chunk.map_err(|_| broken())?;
        size += chunk.len() as u64;
        if size > LARGEST_FILE {
            return Err(too_large());
        }
        file.write_all(&chunk).map_err(unstored).map_err(Failure::from)?;
    }
    Ok(file)
}

pub async fn import(State(api): State<Arc<Api>>, request: Request) -> Response {
    http::observed(request, JSON, |request| answer(api, request)).await
}

async fn answer(api: Arc<Api>, request: Request) -> Result<Response, HttpRejection> {
    let (request, body) = request.into_parts();
    let (caller, place, kind, options): (_, _, _, Options) =
        admit(&api, &request, &[("wallets", Kind::Wallets), ("transfers", Kind::Transfers)]).await?;
    caller.require(if kind == Kind::Wallets { Access::ServeCustomers } else { Access::Operate })?;
    let file = receive(&request.headers, body).await?;
    let turn = caller.share.begin_import().await?;
    let books = open_books(&caller).await?;
    let (outlet, mut messages) = Outlet::new(api, caller, place);
    outlet.work(move |outlet| {
        let _turn = turn;
        let mut tell = |done, total| outlet.offer(Message::Progress { done, total });
        import::run(&books, kind, file, &options, &mut tell).map(Message::Report)
    });
    if http::accepts(&request.headers, LINES_OF_JSON) {
        let lines = stream::poll_fn(move |context| messages.poll_recv(context)).map(|message| {
            let line = message.map_or_else(
                |failure| serde_json::json!(HttpRejection::from(failure)),
                |message| serde_json::json!(message),
            );
            Ok::<_, Infallible>(format!("{line}\n"))
        });
        return Ok(([(header::CONTENT_TYPE, LINES_OF_JSON)], Body::from_stream(lines)).into_response());
    }
    loop {
        let Message::Report(report) = messages.recv().await.ok_or_else(cut_short)?? else { continue };
        let status = match report.outcome {
            Outcome::Checked | Outcome::Imported => StatusCode::OK,
            Outcome::Invalid => StatusCode::UNPROCESSABLE_ENTITY,
            Outcome::Stopped => StatusCode::CONFLICT,
        };
        return Ok(json(status, JSON, &report));
    }
}
