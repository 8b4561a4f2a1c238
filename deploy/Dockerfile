# From the repository's root: docker build --file deploy/Dockerfile --tag earmark .
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked --package earmark

FROM debian:bookworm-slim
# The certificates are for webhooks, and curl is for health checks.
RUN apt-get update && apt-get install --yes --no-install-recommends ca-certificates curl && rm -rf /var/lib/apt/lists/*
COPY --from=build /source/target/release/earmark /usr/local/bin/earmark
USER 65534:65534
ENV EARMARK_LISTEN=0.0.0.0:8080 EARMARK_LOG_FORMAT=json
EXPOSE 8080
ENTRYPOINT ["earmark"]
CMD ["serve"]
