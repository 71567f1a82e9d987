apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-rule-recognizer
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-rule-recognizer
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-rule-recognizer
    spec:
      containers:
        - name: service
          image: swarf/recognition
          env:
            - {name: SWARF_RECOGNIZER_GRAPH_ENABLED, value: "false"}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-recognition-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-rule-recognizer
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-rule-recognizer
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: swarf-rule-recognizer
spec:
  scaleTargetRef:
    name: swarf-rule-recognizer
  minReplicaCount: 2
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: swarf-keda}
      metadata:
        bootstrapServers: swarf-kafka-bootstrap.swarf.svc:9093
        consumerGroup: swarf.recognizer.rule
        topic: swarf.aags
        lagThreshold: "200"
        offsetResetPolicy: earliest
