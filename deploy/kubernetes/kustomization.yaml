apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: swarf

resources:
  - kafka.yaml
  - topics.yaml
  - users.yaml
  - keda.yaml
  - parser.yaml
  - aag.yaml
  - rule-recognizer.yaml
  - graph-recognizer.yaml
  - join.yaml
  - analysis.yaml
  - workbench.yaml
  - cli.yaml

patches:
  - path: every-pod.yaml
    target: {kind: Deployment|StatefulSet}
  - path: every-service.yaml
    target: {kind: Deployment|StatefulSet, labelSelector: app.kubernetes.io/component!=cli}

configMapGenerator:
  - name: swarf-settings
    envs: [settings.env]

# Add newName to each for your own registry.
images:
  - {name: swarf/parser, newTag: 0.1.0}
  - {name: swarf/aag, newTag: 0.1.0}
  - {name: swarf/recognition, newTag: 0.1.0}
  - {name: swarf/analysis, newTag: 0.1.0}
  - {name: swarf/workbench, newTag: 0.1.0}
  - {name: swarf/cli, newTag: 0.1.0}
