# Two servers (ports 3000 and 3001) and two workers on one PostgreSQL. See docs/running.md.
#   printf 'POSTGRES_PASSWORD=%s\nHEATPLAN_SECRET=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 32) > .env
#   docker compose up --build

x-heatplan: &heatplan
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    database:
      condition: service_healthy
  environment:
    DATABASE_URL: postgres://heatplan:${POSTGRES_PASSWORD:?put it in .env}@database:5432/heatplan
    HEATPLAN_SECRET: ${HEATPLAN_SECRET:?put it in .env}
    HEATPLAN_PUBLIC_URL: ${HEATPLAN_PUBLIC_URL:-}
    HEATPLAN_TRUSTED_PROXIES: ${HEATPLAN_TRUSTED_PROXIES:-}
    HEATPLAN_OIDC_ISSUER: ${HEATPLAN_OIDC_ISSUER:-}
    HEATPLAN_OIDC_CLIENT_ID: ${HEATPLAN_OIDC_CLIENT_ID:-}
    HEATPLAN_OIDC_CLIENT_SECRET: ${HEATPLAN_OIDC_CLIENT_SECRET:-}
    HEATPLAN_OIDC_NAME: ${HEATPLAN_OIDC_NAME:-}

services:
  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: heatplan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put it in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image's first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=heatplan]
      interval: 5s
      start_period: 30s

  server-1:
    <<: *heatplan
    command: [serve, --no-worker]
    ports: ["127.0.0.1:3000:3000"]

  server-2:
    <<: *heatplan
    command: [serve, --no-worker]
    ports: ["127.0.0.1:3001:3000"]

  worker:
    <<: *heatplan
    command: [worker, --port, "3000"]
    deploy:
      replicas: 2

volumes:
  database:
