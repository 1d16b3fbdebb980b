# POSTGRES_PASSWORD=secret docker compose -f docker/compose.yaml up
services:
  ingot:
    image: ingot
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password}
    ports:
      - "127.0.0.1:5432:5432"
    volumes:
      - data:/var/lib/postgresql
    mem_limit: 1g

volumes:
  data:
