# An idle pod with the command line: kubectl -n swarf exec deploy/swarf-cli -- swarf failures
apiVersion: apps/v1
kind: Deployment
metadata:
  name: swarf-cli
  labels:
    app.kubernetes.io/component: cli
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-cli
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-cli
    spec:
      terminationGracePeriodSeconds: 1
      containers:
        - name: service
          image: swarf/cli
          command: [sleep, infinity]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-cli-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 10m, memory: 64Mi}
            limits: {memory: 2Gi}
