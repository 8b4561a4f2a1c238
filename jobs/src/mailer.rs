//! Sending one mail by SMTP.

use std::time::Duration;

use lettre::message::Mailbox;
use lettre::message::header::ContentType;
use lettre::transport::smtp::client::{Certificate, Tls, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use reqwest::Url;

/// Less than the minute for which reminders are claimed.
const TIMEOUT: Duration = Duration::from_secs(20);
const MALFORMED: &str = "EARMARK_SMTP_URL must be like smtps://user:password@host, or smtp://host:587?tls=required";
/// The permanent replies that are about this mail or its address. The others are about the login, which can be fixed.
const REJECTIONS: [u16; 6] = [501, 550, 551, 552, 553, 556];

pub struct Mailer {
    transport: AsyncSmtpTransport<Tokio1Executor>,
    from: Mailbox,
}

pub(crate) struct Unsent {
    pub cause: String,
    pub is_final: bool,
}

impl Mailer {
    /// The error does not show the URL, which may hold a password.
    pub fn new(smtp_url: &str, from: &str) -> Result<Self, String> {
        let url = Url::parse(smtp_url.trim()).map_err(|_| MALFORMED)?;
        let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(url.as_str()).map_err(|_| MALFORMED)?;
        let sender = from
            .trim()
            .parse::<Mailbox>()
            .ok()
            .and_then(|sender| Some(Mailbox::new(sender.name, in_ascii(sender.email.as_ref())?)));
        let from = sender.ok_or_else(|| format!("EARMARK_MAIL_FROM must be a mail address, and {from:?} is not"))?;
        let greeting =
            Some(url.path().trim_matches('/')).filter(|name| !name.is_empty()).unwrap_or(from.email.domain());
        let builder = builder.hello_name(ClientId::Domain(greeting.into())).tls(tls(&url).ok_or(MALFORMED)?);
        Ok(Self { transport: builder.build(), from })
    }

    pub(crate) async fn send(&self, to: &str, subject: String, body: String) -> Result<(), Unsent> {
        let for_good = |cause: String| Unsent { cause, is_final: true };
        let to = in_ascii(to).ok_or_else(|| for_good("its address is not valid".into()))?;
        let id = format!("<{:032x}@{}>", rand::random::<u128>(), self.from.email.domain());
        let message = Message::builder().from(self.from.clone()).to(to.into()).subject(subject).message_id(Some(id));
        let message =
            message.header(ContentType::TEXT_PLAIN).body(body).map_err(|error| for_good(error.to_string()))?;
        match tokio::time::timeout(TIMEOUT, self.transport.send(message)).await {
            Ok(sent) => sent.map(drop).map_err(|error| Unsent {
                is_final: error.status().is_some_and(|code| REJECTIONS.contains(&code.into())),
                cause: error.to_string(),
            }),
            Err(_) => Err(Unsent { cause: "the server did not answer in time".into(), is_final: false }),
        }
    }
}

/// With its domain as DNS has it, so that the server need not know SMTPUTF8.
fn in_ascii(address: &str) -> Option<Address> {
    let (user, domain) = address.rsplit_once('@')?;
    Address::new(user, idna::domain_to_ascii(domain).ok()?).ok()
}

/// It trusts the system's roots beside the public ones. A password goes in clear text only if there is no STARTTLS.
fn tls(url: &Url) -> Option<Tls> {
    let builder = || TlsParameters::builder(url.host_str().unwrap_or_default().trim_matches(['[', ']']).into());
    let roots = rustls_native_certs::load_native_certs().certs.into_iter();
    let roots = roots.filter_map(|root| Certificate::from_der(root.to_vec()).ok());
    let parameters = roots
        .fold(builder(), |builder, root| builder.add_root_certificate(root))
        .build()
        .or_else(|_| builder().build())
        .ok()?;
    let asked = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value);
    Some(match (url.scheme(), asked.as_deref()) {
        ("smtps", _) => Tls::Wrapper(parameters),
        (_, Some("required")) => Tls::Required(parameters),
        (_, None) if url.password().is_none() => Tls::None,
        _ => Tls::Opportunistic(parameters),
    })
}
