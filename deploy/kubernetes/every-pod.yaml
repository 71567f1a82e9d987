# Patched into every Deployment and StatefulSet.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: swarf
    spec:
      automountServiceAccountToken: false
      # Service links would add SWARF_* variables, which read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          envFrom:
            - configMapRef: {name: swarf-settings}
            - secretRef: {name: swarf-secrets, optional: true}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: kafka-ca, mountPath: /etc/swarf/kafka, readOnly: true}
      volumes:
        - name: scratch
          emptyDir: {}
        - name: kafka-ca
          secret: {secretName: swarf-cluster-ca-cert}
