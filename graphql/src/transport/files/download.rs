//! `GET /export/{kind}`.

use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::header;
use axum::response::{IntoResponse, Response};
use earmark_files::export::{Export, Kind, Options};
use futures_util::stream;

use super::{Outlet, admit, cut_short, open_books};
use crate::transport::response::{HttpRejection, JSON};
use crate::transport::{Api, http};

enum Part {
    Bytes(Vec<u8>),
    End,
}

pub async fn export(State(api): State<Arc<Api>>, request: Request) -> Response {
    http::observed(request, JSON, |request| answer(api, request)).await
}

async fn answer(api: Arc<Api>, request: Request) -> Result<Response, HttpRejection> {
    let (caller, place, kind, options): (_, _, _, Options) = admit(&api, &request.into_parts().0, &Kind::NAMED).await?;
    let books = open_books(&caller).await?;
    let (outlet, mut parts) = Outlet::new(api, caller, place);
    outlet.work(move |outlet| {
        let export = Export::new(books, kind, &options)?;
        outlet.send(Part::Bytes(Vec::new()))?;
        export.write(&mut |bytes| outlet.send(Part::Bytes(bytes))).map(|()| Part::End)
    });
    parts.recv().await.ok_or_else(cut_short)??;
    // A file that fails gets a last line that no parser takes, and then no proper end of its body.
    let body = stream::unfold(Some(parts), async |parts| {
        let Some(mut parts) = parts else {
            tokio::task::yield_now().await;
            return Some((Err("the export failed"), None));
        };
        match parts.recv().await.unwrap_or_else(|| Err(cut_short())) {
            Ok(Part::Bytes(bytes)) => Some((Ok(bytes), Some(parts))),
            Ok(Part::End) => None,
            Err(failure) => Some((Ok(format!("\"INCOMPLETE: {}\n", failure.message).into()), None)),
        }
    });
    let (media, name) = match Kind::NAMED.iter().find(|(_, known)| *known == kind && kind != Kind::Journal) {
        Some((name, _)) => ("text/csv", format!("{name}.csv")),
        None => ("text/plain", "earmark.journal".into()),
    };
    let headers = [
        (header::CONTENT_TYPE, format!("{media}; charset=utf-8")),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
        (header::CACHE_CONTROL, "no-store".into()),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff".into()),
    ];
    Ok((headers, Body::from_stream(body)).into_response())
}
