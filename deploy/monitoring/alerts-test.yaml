# promtool test rules alerts-test.yaml
rule_files: [alerts.yaml]
tests:
  - name: one stage has no worker
    interval: 1m
    input_series:
      - {series: 'swarf_stage_lag_records{stage="parser"}', values: '0x20'}
      - {series: 'swarf_stage_lag_records{stage="aag"}', values: '0x20'}
      - {series: 'swarf_stage_lag_records{stage="rule"}', values: '0x20'}
      - {series: 'swarf_stage_lag_records{stage="join"}', values: '0x20'}
      - {series: 'swarf_stage_lag_records{stage="analysis"}', values: '0x20'}
    alert_rule_test:
      - eval_time: 10m
        alertname: SwarfStageMissing
        exp_alerts:
          - exp_labels: {severity: critical, stage: graph}
            exp_annotations: {summary: "No graph worker is reporting."}
  - name: one stage is stuck, one idle and one busy
    interval: 1m
    input_series:
      - {series: 'swarf_stage_lag_records{stage="aag"}', values: '5x30'}
      - {series: 'swarf_stage_duration_seconds_count{stage="aag"}', values: '7x30'}
      - {series: 'swarf_stage_lag_records{stage="rule"}', values: '0x30'}
      - {series: 'swarf_stage_duration_seconds_count{stage="rule"}', values: '7x30'}
      - {series: 'swarf_stage_lag_records{stage="parser"}', values: '5x30'}
      - {series: 'swarf_stage_duration_seconds_count{stage="parser"}', values: '0+9x30'}
    alert_rule_test:
      - eval_time: 25m
        alertname: SwarfStageStalled
        exp_alerts:
          - exp_labels: {severity: critical, stage: aag}
            exp_annotations: {summary: "The aag stage has work waiting and finishes none."}
  - name: one backlog grows and one shrinks
    interval: 1m
    input_series:
      - {series: 'swarf_stage_lag_records{stage="graph"}', values: '20000+100x30'}
      - {series: 'swarf_stage_lag_records{stage="rule"}', values: '20000-100x30'}
    alert_rule_test:
      - eval_time: 25m
        alertname: SwarfBacklogGrowing
        exp_alerts:
          - exp_labels: {severity: warning, stage: graph}
            exp_annotations: {summary: "The graph stage needs more workers or partitions."}
  - name: retries go on in one stage and stop in another
    interval: 1m
    input_series:
      - {series: 'swarf_stage_retries_total{stage="parser"}', values: '0+2x20'}
      - {series: 'swarf_stage_retries_total{stage="aag"}', values: '0 3x20'}
    alert_rule_test:
      - eval_time: 15m
        alertname: SwarfRetrying
        exp_alerts:
          - exp_labels: {severity: warning, stage: parser}
            exp_annotations: {summary: "The parser stage cannot reach the broker, the store or a file's source."}
  - name: a first crash counts and a bad file does not
    interval: 1m
    input_series:
      - {series: 'swarf_failures_total{stage="aag",code="WORKER_CRASHED"}', values: '_x20 1x40'}
      - {series: 'swarf_failures_total{stage="aag",code="INTERNAL"}', values: '0x60'}
      - {series: 'swarf_failures_total{stage="parser",code="NOT_STEP"}', values: '0+1x60'}
    alert_rule_test:
      - eval_time: 22m
        alertname: SwarfPipelineFailures
        exp_alerts:
          - exp_labels: {severity: warning, stage: aag, code: WORKER_CRASHED}
            exp_annotations: {summary: "Releases ended in WORKER_CRASHED in the aag stage. Run swarf failures."}
      - eval_time: 50m
        alertname: SwarfPipelineFailures
        exp_alerts: []
  - name: rejections rise from a tenth to a half
    interval: 1m
    input_series:
      - {series: 'swarf_failures_total{stage="parser",code="NOT_STEP"}', values: '0+1x40 45+5x40'}
      - {series: 'swarf_stage_duration_seconds_count{stage="parser"}', values: '0+10x81'}
    alert_rule_test:
      - eval_time: 40m
        alertname: SwarfManyRejections
        exp_alerts: []
      - eval_time: 80m
        alertname: SwarfManyRejections
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "More than a fifth of the releases are rejected."}
