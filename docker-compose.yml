# Needs POSTGRES_PASSWORD and TRAGLAST_SECRET_KEY in the environment or in .env: see docs/operations.md.
name: traglast

x-traglast: &traglast
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgresql://traglast@postgres:5432/traglast
    # Apart from the address, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    REDIS_URL: redis://redis:6379/0
    TRAGLAST_SECRET_KEY: ${TRAGLAST_SECRET_KEY:?Set TRAGLAST_SECRET_KEY}
    # Docker hides the proxy's address. Trusting any is safe while the port is published on loopback only.
    TRAGLAST_TRUSTED_PROXY: ${TRAGLAST_TRUSTED_PROXY:-*}
    # These are passed on if they are set.
    TRAGLAST_PUBLIC_URL:
    TRAGLAST_WORKERS:
    TRAGLAST_API_REQUESTS_PER_MINUTE:
    TRAGLAST_LOG_LEVEL:
    TRAGLAST_LOG_REQUESTS:
    TRAGLAST_OIDC_ISSUER:
    TRAGLAST_OIDC_CLIENT_ID:
    TRAGLAST_OIDC_CLIENT_SECRET:
    TRAGLAST_MAIN_INSPECTION_YEARS:
    TRAGLAST_SIMPLE_INSPECTION_YEARS:
    TRAGLAST_SIGN_30_TONNES:
    TRAGLAST_TILE_URL:
    TRAGLAST_TILE_CREDIT:
    TRAGLAST_BOUNDARY_FILE:
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  migrate:
    <<: *traglast
    command: [migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *traglast
    command: [serve, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:${TRAGLAST_PORT:-8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - from urllib.request import *; build_opener(ProxyHandler({})).open("http://127.0.0.1:8000/healthz", timeout=5)
      interval: 15s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *traglast
    command: [worker]
    stop_grace_period: 30s
    healthcheck:
      # All workers answer. This container's own must be among them.
      test: [CMD-SHELL, 'celery --app traglast.celery inspect ping --timeout 3 | grep -F "@$$(hostname): OK"']
      interval: 60s
      timeout: 30s
      start_period: 60s

  postgres:
    image: postgres:15
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_DB: traglast
      POSTGRES_USER: traglast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while it sets itself up, the server answers on its socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, traglast]
      interval: 5s
      timeout: 5s
      retries: 12

  redis:
    image: redis:7.2
    restart: unless-stopped
    user: redis
    # The queue is a table, so Redis keeps nothing on disk.
    command: [redis-server, --save, "", --appendonly, "no", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  data:
  postgres:
