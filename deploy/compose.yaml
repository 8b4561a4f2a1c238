# See docs/operations.md. The password becomes part of a URL, so keep it to letters and digits.
name: earmark

x-earmark: &earmark
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  environment:
    EARMARK_DATABASE_URL: postgres://earmark:${POSTGRES_PASSWORD:?set it in deploy/.env}@postgres/earmark
    EARMARK_SMTP_URL: ${EARMARK_SMTP_URL:-}
    EARMARK_MAIL_FROM: ${EARMARK_MAIL_FROM:-}
    EARMARK_METRICS_LISTEN: ${EARMARK_METRICS_LISTEN:-}
  depends_on:
    migrate:
      condition: service_completed_successfully
  restart: unless-stopped
  # Longer than Earmark's own 25 s.
  stop_grace_period: 30s

services:
  postgres:
    image: postgres:15
    command: ["postgres", "-c", "max_connections=200", "-c", "max_wal_size=8GB"]
    environment:
      POSTGRES_USER: earmark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes:
      - books:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the server that only initialises the folder does not answer.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "earmark"]
      interval: 2s
      retries: 30
    restart: unless-stopped

  migrate:
    <<: *earmark
    command: ["migrate"]
    depends_on:
      postgres:
        condition: service_healthy
    restart: "no"

  api:
    <<: *earmark
    command: ["serve"]
    ports:
      - "127.0.0.1:8080:8080"
    healthcheck:
      test: ["CMD", "curl", "--fail", "--silent", "http://127.0.0.1:8080/readyz"]
      interval: 5s

  worker:
    <<: *earmark
    command: ["worker"]

volumes:
  books:
