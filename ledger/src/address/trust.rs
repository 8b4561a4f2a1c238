//! Whom a TLS connection trusts, by libpq's rules. The files are read for each connection, so renewed ones take effect.

use std::io;
use std::sync::Arc;

use earmark_rules::Time;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::verify_server_cert_signed_by_trust_anchor;
use rustls::crypto::WebPkiSupportedAlgorithms;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::sign::{CertifiedKey, SingleCertAndKey};
use rustls::{CertificateError, ClientConfig, DigitallySignedStruct, Error, RootCertStore, SignatureScheme};

use super::certificate::Certificate;

/// Each file is given by its path, or as its text.
#[derive(Clone, Default)]
pub struct Trust {
    /// The only authorities. Without them the server is not checked.
    pub roots: Option<String>,
    pub checks_name: bool,
    /// This side's certificate and key.
    pub identity: Option<[String; 2]>,
}

pub fn is_inline(file: &str) -> bool {
    file.trim_start().starts_with("-----BEGIN")
}

fn read<T: PemObject>(file: &str, parameter: &str) -> io::Result<Vec<T>> {
    let items = match is_inline(file) {
        true => T::pem_slice_iter(file.as_bytes()).collect(),
        false => T::pem_file_iter(file).and_then(Iterator::collect),
    };
    let items: Vec<T> = items.map_err(|error| io::Error::other(format!("`{parameter}` cannot be read: {error}")))?;
    if items.is_empty() {
        Err(io::Error::other(format!("`{parameter}` holds nothing usable in PEM")))
    } else {
        Ok(items)
    }
}

impl Trust {
    pub fn config(&self, host: &str) -> io::Result<ClientConfig> {
        #[expect(deprecated, reason = "sqlx uses ring too, and the provider that replaces it takes minutes to build")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let verifier = Verifier {
            roots: self.roots.as_deref().map(|file| read(file, "sslrootcert")).transpose()?,
            host: self.checks_name.then(|| host.into()),
            algorithms: provider.signature_verification_algorithms,
        };
        let builder = ClientConfig::builder_with_provider(provider.clone()).with_safe_default_protocol_versions();
        let builder =
            builder.map_err(io::Error::other)?.dangerous().with_custom_certificate_verifier(Arc::new(verifier));
        let Some([chain, key]) = &self.identity else { return Ok(builder.with_no_client_auth()) };
        let key = read::<PrivateKeyDer>(key, "sslkey")?.remove(0);
        let key = provider.key_provider.load_private_key(key).map_err(io::Error::other)?;
        let identity = SingleCertAndKey::from(CertifiedKey::new(read(chain, "sslcert")?, key));
        Ok(builder.with_client_cert_resolver(Arc::new(identity)))
    }
}

#[derive(Debug)]
struct Verifier {
    roots: Option<Vec<CertificateDer<'static>>>,
    host: Option<String>,
    algorithms: WebPkiSupportedAlgorithms,
}

fn certificate(der: &CertificateDer) -> Result<Certificate, Error> {
    Certificate::read(der).ok_or(CertificateError::BadEncoding.into())
}

/// A certificate of version 1, or one that is marked as an authority. The recipes in PostgreSQL's manual make both.
fn is_refused_for_its_form(error: &Error) -> bool {
    let Error::InvalidCertificate(CertificateError::Other(cause)) = error else { return false };
    matches!(cause.0.downcast_ref(), Some(webpki::Error::UnsupportedCertVersion | webpki::Error::CaUsedAsEndEntity))
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        presented: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        let Some(roots) = &self.roots else { return Ok(ServerCertVerified::assertion()) };
        let (server, time) = (certificate(presented)?, Time::default().plus_seconds(now.as_secs() as i64));
        let roots = roots.iter().filter_map(|der| Some((der.clone(), Certificate::read(der)?)));
        let (encoded, roots): (Vec<_>, Vec<_>) = roots.filter(|(_, root)| root.is_valid_at(time)).unzip();
        let mut store = RootCertStore::empty();
        store.add_parsable_certificates(encoded);
        let chain = ParsedCertificate::try_from(presented).and_then(|parsed| {
            verify_server_cert_signed_by_trust_anchor(&parsed, &store, intermediates, now, self.algorithms.all)
        });
        match chain {
            Err(error) if !is_refused_for_its_form(&error) => return Err(error),
            Err(_) if !server.is_valid_at(time) => return Err(CertificateError::Expired.into()),
            Err(_) if !roots.iter().any(|root| root.has_issued(&server, self.algorithms.all)) => {
                return Err(CertificateError::UnknownIssuer.into());
            }
            _ => {}
        }
        match &self.host {
            Some(host) if !server.names(host) => Err(CertificateError::NotValidForName.into()),
            _ => Ok(ServerCertVerified::assertion()),
        }
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        presented: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        let by = self.algorithms.mapping.iter().find(|(scheme, _)| *scheme == signed.scheme).map_or(&[][..], |it| it.1);
        match certificate(presented)?.has_signed(message, signed.signature(), by) {
            true => Ok(HandshakeSignatureValid::assertion()),
            false => Err(CertificateError::BadSignature.into()),
        }
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        presented: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        let key = certificate(presented)?.key_info().into();
        rustls::crypto::verify_tls13_signature_with_raw_key(message, &key, signed, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
