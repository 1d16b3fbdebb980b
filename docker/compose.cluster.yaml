# POSTGRES_PASSWORD=secret docker compose -f docker/compose.cluster.yaml up
# psql "host=127.0.0.1,127.0.0.1,127.0.0.1 port=5432,5433,5434 user=postgres target_session_attrs=read-write"
x-node: &node
  image: ingot-cluster
  pull_policy: never
  depends_on:
    certificate:
      condition: service_completed_successfully
  environment:
    INGOT_PASSWORD: ${POSTGRES_PASSWORD:?choose a password}
  mem_limit: 1g
  restart: on-failure:3

services:
  # The nodes share one certificate, which is its own authority. It is made once.
  certificate:
    image: ingot-cluster
    build:
      context: ..
      dockerfile: docker/cluster.Dockerfile
    healthcheck:
      disable: true
    working_dir: /etc/ingot
    entrypoint:
      - sh
      - -c
      - >-
        test -f cluster.conf || {
        openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 3650 -subj /CN=ingot
        -addext subjectAltName=DNS:a,DNS:b,DNS:c -keyout node.key -out node.crt
        && printf "ingot.cluster_%s_file = '/etc/ingot/node.%s'\n" ca crt cert crt key key > cluster.conf; }
    volumes: [tls:/etc/ingot]
  a:
    <<: *node
    command: --node a --cluster a=a:7000,b=b:7000,c=c:7000 --host 0.0.0.0 --data-dir /var/lib/ingot -c config_file=/etc/ingot/cluster.conf
    ports: ["127.0.0.1:5432:5432"]
    volumes: [a:/var/lib/ingot, tls:/etc/ingot:ro]
  b:
    <<: *node
    command: --node b --cluster a=a:7000,b=b:7000,c=c:7000 --host 0.0.0.0 --data-dir /var/lib/ingot -c config_file=/etc/ingot/cluster.conf
    ports: ["127.0.0.1:5433:5432"]
    volumes: [b:/var/lib/ingot, tls:/etc/ingot:ro]
  c:
    <<: *node
    command: --node c --cluster a=a:7000,b=b:7000,c=c:7000 --host 0.0.0.0 --data-dir /var/lib/ingot -c config_file=/etc/ingot/cluster.conf
    ports: ["127.0.0.1:5434:5432"]
    volumes: [c:/var/lib/ingot, tls:/etc/ingot:ro]

volumes:
  a:
  b:
  c:
  tls:
