# The join runs alone, on its own disks, and is not scaled: moving its state costs more than its work does.
# Each pod also holds a standby copy of the other's share.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: swarf-join
spec:
  replicas: 2
  serviceName: swarf-join
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-join
  template:
    metadata:
      labels:
        app.kubernetes.io/name: swarf-join
    spec:
      securityContext: {fsGroup: 10001}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: swarf-join}
      containers:
        - name: service
          image: swarf/analysis
          env:
            - {name: SWARF_ANALYSIS_ENABLED, value: "false"}
            - {name: SWARF_JOIN_STANDBYS, value: "1"}
            - {name: SWARF_JOIN_STATE_DIR, value: /var/lib/swarf/join/state}
            - name: SWARF_INSTANCE
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: swarf-join-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          volumeMounts:
            - {name: state, mountPath: /var/lib/swarf/join}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 100Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: swarf-join
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: swarf-join
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: swarf-join
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: swarf-join
