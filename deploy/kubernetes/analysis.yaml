apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-analysis
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-analysis
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-analysis
    spec:
      containers:
        - name: service
          image: swarf/analysis
          env:
            - {name: SWARF_JOIN_ENABLED, value: "false"}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-analysis-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-analysis
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-analysis
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: swarf-analysis
spec:
  scaleTargetRef:
    name: swarf-analysis
  minReplicaCount: 2
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: swarf-keda}
      metadata:
        bootstrapServers: swarf-kafka-bootstrap.swarf.svc:9093
        consumerGroup: swarf.analysis
        topic: swarf.analyses
        lagThreshold: "200"
        offsetResetPolicy: earliest
