apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-aag
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-aag
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-aag
    spec:
      containers:
        - name: service
          image: swarf/aag
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-aag-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-aag
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-aag
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: swarf-aag
spec:
  scaleTargetRef:
    name: swarf-aag
  minReplicaCount: 2
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: swarf-keda}
      metadata:
        bootstrapServers: swarf-kafka-bootstrap.swarf.svc:9093
        consumerGroup: swarf.aag
        topic: swarf.breps
        lagThreshold: "200"
        offsetResetPolicy: earliest
