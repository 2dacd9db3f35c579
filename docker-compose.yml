# PostgreSQL, one server, and workers that scale. See docs/install.md.

x-aircore: &aircore
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    postgres:
      condition: service_healthy

x-database: &database
  DATABASE_URL: postgresql://aircore@postgres:5432/aircore
  # Apart from the URL, so that it needs no percent-encoding.
  PGPASSWORD: &password ${POSTGRES_PASSWORD:?Put a random POSTGRES_PASSWORD into the file .env}

services:
  postgres:
    image: postgres:18
    # A server or a worker opens up to 32 connections.
    command: ['postgres', '-c', 'max_connections=300']
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: aircore
      POSTGRES_DB: aircore
      POSTGRES_PASSWORD: *password
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that initializes the database listens on its socket only.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=aircore']
      interval: 2s
      retries: 30

  server:
    <<: *aircore
    command: ['serve', '--no-worker']
    environment:
      <<: *database
      AIRCORE_ADMIN_TOKEN: ${AIRCORE_ADMIN_TOKEN:-}
      AIRCORE_TRUSTED_PROXIES: ${AIRCORE_TRUSTED_PROXIES:-}
    ports:
      - '127.0.0.1:4000:4000'

  worker:
    <<: *aircore
    # The port is for the image's health check, and is not published.
    command: ['worker', '--port', '4000']
    environment:
      <<: *database
      AIRCORE_THREADS: ${AIRCORE_THREADS:-}

volumes:
  postgres:
