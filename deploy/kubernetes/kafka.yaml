# Three KRaft nodes under Strimzi. Leave this file out of kustomization.yaml to use a cluster that you already have.
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: swarf}
spec:
  replicas: 3
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 500Gi, deleteClaim: false}
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 4Gi}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: swarf
spec:
  kafka:
    listeners:
      - name: plain
        port: 9092
        type: internal
        tls: false
        # The listener has no authentication, so only Swarf's pods and KEDA may reach it.
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: swarf}
          - namespaceSelector:
              matchLabels: {kubernetes.io/metadata.name: keda}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
  entityOperator:
    topicOperator: {}
