//! Sending one mail by SMTP, step by step, since a refusal means something else at each step.

use std::error::Error as _;
use std::time::Duration;

use lettre::message::Mailbox;
use lettre::message::header::ContentType;
use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS};
use lettre::transport::smtp::client::{AsyncSmtpConnection, Certificate, TlsParameters};
use lettre::transport::smtp::commands::{Data, Mail, Rcpt};
use lettre::transport::smtp::extension::{ClientId, Extension, MailBodyParameter, MailParameter};
use lettre::transport::smtp::{Error, SMTP_PORT, SUBMISSION_PORT, SUBMISSIONS_PORT};
use lettre::{Address, Message};
use percent_encoding::percent_decode_str;
use reqwest::Url;
use tokio::time::timeout;

/// Less than the minute for which reminders are claimed.
const TIMEOUT: Duration = Duration::from_secs(20);
const GOODBYE_TIMEOUT: Duration = Duration::from_secs(1);
const MALFORMED: &str = "EARMARK_SMTP_URL must be like smtps://user:password@host, or smtp://host:587?tls=required";

pub struct Mailer {
    host: String,
    port: u16,
    encryption: Encryption,
    credentials: Option<Credentials>,
    greeting: ClientId,
    from: Mailbox,
}

#[derive(Clone, Copy, PartialEq)]
enum Encryption {
    None,
    IfOffered,
    Required,
    FromTheStart,
}

pub(crate) struct Unsent {
    pub cause: String,
    pub is_final: bool,
}

impl Unsent {
    fn for_now(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), is_final: false }
    }

    fn of_recipient(error: Error) -> Self {
        let text = error.source().map(ToString::to_string).unwrap_or_default();
        let is_final = error.status().is_some_and(|code| refuses_the_address(code.into(), &text));
        Self { cause: error.to_string(), is_final }
    }
}

impl From<Error> for Unsent {
    fn from(error: Error) -> Self {
        Self::for_now(error)
    }
}

/// Many servers keep their verdict on the sender or the login until a recipient is named, and those can be mended.
fn refuses_the_address(code: u16, text: &str) -> bool {
    // Of RFC 3463 and RFC 7505: no such mailbox or domain, a malformed or abandoned address, or one that takes no mail.
    const BAD_ADDRESS: [&str; 6] = ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1"];
    const ABOUT_US: [&str; 6] = ["sender", "relay", "auth", "blocked", "spam", "policy"];
    let text = text.to_lowercase();
    let mut words = text.split_whitespace();
    let is_about_us = |word: &str| !word.contains('@') && ABOUT_US.iter().any(|sign| word.contains(sign));
    match words.clone().next().filter(|word| word.starts_with("5.") && *word != "5.0.0") {
        Some(status) => code >= 500 && BAD_ADDRESS.contains(&status),
        None => [501, 550, 551, 553, 556].contains(&code) && !words.any(is_about_us),
    }
}

impl Mailer {
    /// The error does not show the URL, which may hold a password.
    pub fn new(smtp_url: &str, from: &str) -> Result<Self, String> {
        let url = Url::parse(smtp_url.trim()).map_err(|_| MALFORMED)?;
        let asked = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value);
        // A password goes in clear text only if there is no STARTTLS.
        let (encryption, usual_port) = match (url.scheme(), asked.as_deref()) {
            ("smtps", _) => (Encryption::FromTheStart, SUBMISSIONS_PORT),
            ("smtp", Some("required")) => (Encryption::Required, SUBMISSION_PORT),
            ("smtp", Some("opportunistic")) => (Encryption::IfOffered, SUBMISSION_PORT),
            ("smtp", None) if url.password().is_some() => (Encryption::IfOffered, SMTP_PORT),
            ("smtp", None) => (Encryption::None, SMTP_PORT),
            _ => return Err(MALFORMED.into()),
        };
        let decoded = |text| percent_decode_str(text).decode_utf8().map(String::from).map_err(|_| MALFORMED);
        let credentials = match url.password() {
            Some(password) => Some(Credentials::new(decoded(url.username())?, decoded(password)?)),
            None => None,
        };
        let host = url.host_str().ok_or(MALFORMED)?.trim_matches(['[', ']']).into();
        let sender = from
            .trim()
            .parse::<Mailbox>()
            .ok()
            .and_then(|sender| Some(Mailbox::new(sender.name, in_ascii(sender.email.as_ref())?)));
        let from = sender.ok_or_else(|| format!("EARMARK_MAIL_FROM must be a mail address, and {from:?} is not"))?;
        let greeting =
            Some(url.path().trim_matches('/')).filter(|name| !name.is_empty()).unwrap_or(from.email.domain());
        let greeting = ClientId::Domain(greeting.into());
        Ok(Self { host, port: url.port().unwrap_or(usual_port), encryption, credentials, greeting, from })
    }

    pub(crate) async fn send(&self, to: &str, subject: String, body: String) -> Result<(), Unsent> {
        let to = in_ascii(to).ok_or_else(|| Unsent { cause: "its address is not valid".into(), is_final: true })?;
        let id = format!("<{:032x}@{}>", rand::random::<u128>(), self.from.email.domain());
        let message = Message::builder().from(self.from.clone()).to(to.clone().into()).subject(subject);
        let message =
            message.message_id(Some(id)).header(ContentType::TEXT_PLAIN).body(body).map_err(Unsent::for_now)?;
        let mut opened = None;
        let sending = async { self.hand_over(opened.insert(self.connect().await?), to, &message.formatted()).await };
        let sent = timeout(TIMEOUT, sending).await.map_err(|_| Unsent::for_now("the server did not answer in time"))?;
        if let Some(mut connection) = opened {
            let _ = timeout(GOODBYE_TIMEOUT, connection.abort()).await;
        }
        sent
    }

    async fn connect(&self) -> Result<AsyncSmtpConnection, Error> {
        let wrapper = (self.encryption == Encryption::FromTheStart).then(|| self.tls()).transpose()?;
        let mut connection =
            AsyncSmtpConnection::connect_tokio1((&*self.host, self.port), None, &self.greeting, wrapper, None).await?;
        if self.encryption == Encryption::Required
            || self.encryption == Encryption::IfOffered && connection.can_starttls()
        {
            connection.starttls(self.tls()?, &self.greeting).await?;
        }
        if let Some(credentials) = &self.credentials {
            connection.auth(DEFAULT_MECHANISMS, credentials).await?;
        }
        Ok(connection)
    }

    /// Only an address can make a message more than ASCII: its subject and its body are encoded.
    async fn hand_over(&self, connection: &mut AsyncSmtpConnection, to: Address, message: &[u8]) -> Result<(), Unsent> {
        let mut parameters = Vec::new();
        if !message.is_ascii() {
            if !connection.server_info().supports_feature(Extension::SmtpUtfEight) {
                return Err(Unsent::for_now("an address is not in ASCII, and the server does not offer SMTPUTF8"));
            }
            parameters = vec![MailParameter::SmtpUtfEight, MailParameter::Body(MailBodyParameter::EightBitMime)];
        }
        connection.command(Mail::new(Some(self.from.email.clone()), parameters)).await?;
        connection.command(Rcpt::new(to, Vec::new())).await.map_err(Unsent::of_recipient)?;
        connection.command(Data).await?;
        Ok(connection.message(message).await.map(drop)?)
    }

    /// It trusts the system's roots beside the public ones, and reads them anew, since they may have been renewed.
    fn tls(&self) -> Result<TlsParameters, Error> {
        let builder = || TlsParameters::builder(self.host.clone());
        let roots = rustls_native_certs::load_native_certs().certs.into_iter();
        let roots = roots.filter_map(|root| Certificate::from_der(root.to_vec()).ok());
        roots.fold(builder(), |builder, root| builder.add_root_certificate(root)).build().or_else(|_| builder().build())
    }
}

/// With its domain as DNS has it, so that the server need not know SMTPUTF8.
fn in_ascii(address: &str) -> Option<Address> {
    let (user, domain) = address.rsplit_once('@')?;
    Address::new(user, idna::domain_to_ascii(domain).ok()?).ok()
}
