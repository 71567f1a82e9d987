# How the scalers log in. KEDA takes these three from a secret, although they are none.
apiVersion: v1
kind: Secret
metadata:
  name: swarf-keda
stringData: {sasl: scram_sha512, tls: enable, username: swarf-keda-user}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: swarf-keda
spec:
  secretTargetRef:
    - {parameter: sasl, name: swarf-keda, key: sasl}
    - {parameter: tls, name: swarf-keda, key: tls}
    - {parameter: username, name: swarf-keda, key: username}
    - {parameter: password, name: swarf-keda-user, key: password}
    - {parameter: ca, name: swarf-cluster-ca-cert, key: ca.crt}
