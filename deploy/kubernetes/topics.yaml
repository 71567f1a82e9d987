apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.part-releases
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.annotations
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.failures
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.comparisons
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.breps
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.aags
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.candidates
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.analyses
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.features
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 6
  replicas: 3
  config: {cleanup.policy: compact, min.compaction.lag.ms: 86400000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.replays
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 2592000000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: swarf.catalog
  labels: {strimzi.io/cluster: swarf}
spec:
  partitions: 1
  replicas: 3
  config: {cleanup.policy: compact, min.compaction.lag.ms: 86400000}
