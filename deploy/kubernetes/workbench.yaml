apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-workbench
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-workbench
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-workbench
    spec:
      containers:
        - name: service
          image: swarf/workbench
          env:
            - {name: SWARF_WORKBENCH_HOSTS, value: swarf-workbench}
            - name: SWARF_WORKBENCH_TOKEN
              valueFrom:
                secretKeyRef: {name: swarf-workbench, key: token}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-workbench-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-workbench
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-workbench
---
apiVersion: v1
kind: Service
metadata:
  name: swarf-workbench
spec:
  selector:
    app.kubernetes.io/name: swarf-workbench
  ports:
    - {name: http, port: 8080, targetPort: http}
