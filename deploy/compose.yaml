# The pipeline on one machine, for trying it out: one broker, no TLS. See docs/deploy.md.
x-settings: &settings
  KAFKA_BOOTSTRAP_SERVERS: kafka:19092
  SWARF_STORE_LOCATION: /var/lib/swarf/store

x-service: &service
  environment: *settings
  volumes:
    - store:/var/lib/swarf/store
  depends_on:
    kafka:
      condition: service_healthy
  healthcheck:
    test: ["CMD", "curl", "-fsS", "http://localhost:8080/q/health/ready"]
    interval: 10s
    start_period: 60s
  mem_limit: 2g
  restart: unless-stopped
  stop_grace_period: 45s

services:
  kafka:
    image: apache/kafka:4.1.2
    ports:
      - 127.0.0.1:9092:9092
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INTERNAL://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INTERNAL://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: ["CMD", "/opt/kafka/bin/kafka-broker-api-versions.sh", "--bootstrap-server", "kafka:19092"]
      interval: 10s
      timeout: 20s
      start_period: 60s
    restart: unless-stopped

  parser:
    <<: *service
    image: swarf/parser:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: parser}

  aag:
    <<: *service
    image: swarf/aag:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: aag}

  rule-recognizer:
    <<: *service
    image: swarf/recognition:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: recognition}
    environment:
      <<: *settings
      SWARF_RECOGNIZER_GRAPH_ENABLED: "false"

  graph-recognizer:
    <<: *service
    image: swarf/recognition:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: recognition}
    environment:
      <<: *settings
      SWARF_RECOGNIZER_RULE_ENABLED: "false"

  join:
    <<: *service
    image: swarf/analysis:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: analysis}
    environment:
      <<: *settings
      SWARF_ANALYSIS_ENABLED: "false"
  analysis:
    <<: *service
    image: swarf/analysis:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: analysis}
    environment:
      <<: *settings
      SWARF_JOIN_ENABLED: "false"

  workbench:
    <<: *service
    image: swarf/workbench:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: workbench}
    ports:
      - 127.0.0.1:8080:8080
    environment:
      <<: *settings
      SWARF_WORKBENCH_TOKEN: ${SWARF_WORKBENCH_TOKEN:?set it to a secret of at least 16 characters}
  cli:
    profiles: [cli]
    image: swarf/cli:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: cli}
    environment: *settings
    volumes:
      - store:/var/lib/swarf/store

volumes:
  kafka:
  store:
