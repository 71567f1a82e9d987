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
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        # Add the pods of your PLM and CAPP systems, or a listener of their own.
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: swarf}
          - namespaceSelector:
              matchLabels: {kubernetes.io/metadata.name: keda}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
  entityOperator:
    topicOperator: {}
    userOperator: {}
