# Prometheus alerting rules. alerts-test.yaml shows when each fires.
groups:
  - name: swarf
    rules:
      - alert: SwarfStageMissing
        expr: >-
          absent(swarf_stage_lag_records{stage="parser"}) or absent(swarf_stage_lag_records{stage="aag"})
          or absent(swarf_stage_lag_records{stage="rule"}) or absent(swarf_stage_lag_records{stage="graph"})
          or absent(swarf_stage_lag_records{stage="join"}) or absent(swarf_stage_lag_records{stage="analysis"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No {{ $labels.stage }} worker is reporting.
      # One part may take ten minutes by default, so the window is longer than that.
      - alert: SwarfStageStalled
        expr: >-
          sum by (stage) (min_over_time(swarf_stage_lag_records[15m])) > 0
          and sum by (stage) (increase(swarf_stage_duration_seconds_count[15m])) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The {{ $labels.stage }} stage has work waiting and finishes none.
      - alert: SwarfBacklogGrowing
        expr: >-
          sum by (stage) (swarf_stage_lag_records) > 10000
          and sum by (stage) (deriv(swarf_stage_lag_records[15m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The {{ $labels.stage }} stage needs more workers or partitions.
      - alert: SwarfRetrying
        expr: sum by (stage) (rate(swarf_stage_retries_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The {{ $labels.stage }} stage cannot reach the broker, the store or a file's source.
      # A code's series begins with its first failure, which increase() alone would miss.
      - alert: SwarfPipelineFailures
        expr: >-
          sum by (stage, code) (
            increase(swarf_failures_total{code=~"INTERNAL|WORKER_CRASHED|OUT_OF_MEMORY|TIME_LIMIT|JOIN_TIMEOUT|PAYLOAD_MISSING|RECORD_REFUSED|REGISTRY_UNAVAILABLE"}[15m]) > 0
            or swarf_failures_total{code=~"INTERNAL|WORKER_CRASHED|OUT_OF_MEMORY|TIME_LIMIT|JOIN_TIMEOUT|PAYLOAD_MISSING|RECORD_REFUSED|REGISTRY_UNAVAILABLE"} > 0
              unless swarf_failures_total offset 15m)
        labels: {severity: warning}
        annotations:
          summary: Releases ended in {{ $labels.code }} in the {{ $labels.stage }} stage. Run swarf failures.
      - alert: SwarfManyRejections
        expr: >-
          sum(increase(swarf_failures_total{stage="parser"}[30m]))
          > clamp_min(0.2 * sum(increase(swarf_stage_duration_seconds_count{stage="parser"}[30m])), 10)
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: More than a fifth of the releases are rejected.
