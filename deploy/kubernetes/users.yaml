# Strimzi puts each user's password in a secret of its name. A worker describes every topic to see that it
# exists and what it takes.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-parser-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe, DescribeConfigs]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read, Write]}
      - {resource: {type: topic, name: swarf.part-releases}, operations: [Read]}
      - {resource: {type: topic, name: swarf.breps}, operations: [Write]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Write]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Write]}
      - {resource: {type: group, name: swarf.parser}, operations: [Read]}
      - {resource: {type: transactionalId, name: swarf.parser-, patternType: prefix}, operations: [Write]}
---
# Failures of a known release go through swarf.candidates.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-aag-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe, DescribeConfigs]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read, Write]}
      - {resource: {type: topic, name: swarf.breps}, operations: [Read]}
      - {resource: {type: topic, name: swarf.aags}, operations: [Write]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Write]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Write]}
      - {resource: {type: group, name: swarf.aag}, operations: [Read]}
      - {resource: {type: transactionalId, name: swarf.aag-, patternType: prefix}, operations: [Write]}
---
# Both recognizers.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-recognition-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe, DescribeConfigs]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read, Write]}
      - {resource: {type: topic, name: swarf.aags}, operations: [Read]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Write]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Write]}
      - {resource: {type: group, name: swarf.recognizer., patternType: prefix}, operations: [Read]}
      - {resource: {type: transactionalId, name: swarf.recognizer., patternType: prefix}, operations: [Write]}
---
# Kafka Streams creates its own two topics, and deletes what it has read from one.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-join-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe, DescribeConfigs]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read, Write]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Read]}
      - {resource: {type: topic, name: swarf.annotations}, operations: [Read]}
      - {resource: {type: topic, name: swarf.analyses}, operations: [Write]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Write]}
      - {resource: {type: topic, name: swarf.join-, patternType: prefix}, operations: [Create, Read, Write, Delete]}
      - {resource: {type: group, name: swarf.join}, operations: [Read]}
      - {resource: {type: transactionalId, name: swarf.join-, patternType: prefix}, operations: [Write]}
---
# It answers the join's requests on swarf.candidates.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-analysis-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe, DescribeConfigs]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read, Write]}
      - {resource: {type: topic, name: swarf.analyses}, operations: [Read]}
      - {resource: {type: topic, name: swarf.features}, operations: [Write]}
      - {resource: {type: topic, name: swarf.comparisons}, operations: [Write]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Write]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Write]}
      - {resource: {type: group, name: swarf.analysis}, operations: [Read]}
      - {resource: {type: transactionalId, name: swarf.analysis-, patternType: prefix}, operations: [Write]}
---
# The groups' offsets tell it which releases are unfinished.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-workbench-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Read]}
      - {resource: {type: topic, name: swarf.part-releases}, operations: [Write]}
      - {resource: {type: topic, name: swarf.annotations}, operations: [Write]}
      - {resource: {type: topic, name: swarf.replays}, operations: [Write]}
      - {resource: {type: group, name: swarf., patternType: prefix}, operations: [Describe]}
---
# An operator: submit, failures, replay and annotations.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-cli-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Read]}
      - {resource: {type: topic, name: swarf.part-releases}, operations: [Write]}
      - {resource: {type: topic, name: swarf.annotations}, operations: [Write]}
      - {resource: {type: topic, name: swarf.replays}, operations: [Write]}
      - {resource: {type: topic, name: swarf.breps}, operations: [Write]}
      - {resource: {type: topic, name: swarf.aags}, operations: [Write]}
      - {resource: {type: topic, name: swarf.candidates}, operations: [Write]}
      - {resource: {type: topic, name: swarf.analyses}, operations: [Write]}
---
# The scalers read lag alone.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: swarf-keda-user
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf., patternType: prefix}, operations: [Describe]}
      - {resource: {type: group, name: swarf., patternType: prefix}, operations: [Describe]}
---
# A sender of releases and annotations.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: plm
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf.part-releases}, operations: [Write]}
      - {resource: {type: topic, name: swarf.annotations}, operations: [Write]}
---
# A reader of outcomes, in groups whose names start with capp.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: capp
  labels: {strimzi.io/cluster: swarf}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: swarf.features}, operations: [Read]}
      - {resource: {type: topic, name: swarf.failures}, operations: [Read]}
      - {resource: {type: topic, name: swarf.comparisons}, operations: [Read]}
      - {resource: {type: topic, name: swarf.catalog}, operations: [Read]}
      - {resource: {type: group, name: capp, patternType: prefix}, operations: [Read]}
