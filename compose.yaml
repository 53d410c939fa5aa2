# Two servers behind a proxy, two workers and PostgreSQL:
#   POSTGRES_PASSWORD=$(openssl rand -hex 24) docker compose up --build
# Keep the password: later starts need the same one.
x-cenario: &cenario
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgresql://cenario:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres/cenario
    CENARIO_PUBLIC_URL: ${CENARIO_PUBLIC_URL:-http://localhost:3000}
    # The servers' ports aren't published, so only the proxy reaches them.
    CENARIO_TRUST_PROXY: uniquelocal
  depends_on:
    postgres: { condition: service_healthy }
  deploy: { replicas: 2 }

services:
  proxy:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on:
      server: { condition: service_healthy }

  server:
    <<: *cenario
    command: [serve, --no-worker]
    healthcheck:
      test:
        [
          CMD,
          node,
          -e,
          "fetch('http://127.0.0.1:3000/readyz').then((r) => process.exit(r.ok ? 0 : 1))",
        ]
      interval: 5s
      start_period: 2m

  worker:
    <<: *cenario
    command: [worker]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: cenario
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, cenario]
      interval: 2s

volumes:
  database:
