apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-parser
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-parser
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-parser
    spec:
      containers:
        - name: service
          image: swarf/parser
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-parser-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-parser
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-parser
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: swarf-parser
spec:
  scaleTargetRef:
    name: swarf-parser
  minReplicaCount: 2
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: swarf-keda}
      metadata:
        bootstrapServers: swarf-kafka-bootstrap.swarf.svc:9093
        consumerGroup: swarf.parser
        topic: swarf.part-releases
        lagThreshold: "200"
        offsetResetPolicy: earliest
