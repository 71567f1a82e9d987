asyncapi: 3.0.0
id: urn:swarf:pipeline
info:
  title: Swarf
  version: 0.1.0
  license:
    name: Apache-2.0
  description: |
    STEP releases in, machining features out. Operations are named from the pipeline's side. Read with
    `isolation.level=read_committed`. Avro values use single-object encoding: the bytes C3 01, the writer schema's
    CRC-64-AVRO fingerprint, then the record. With a schema registry they may use its framing instead: a zero byte, the
    schema's id in four bytes, then the record. docs/integration.md has the rules for repeats, revisions and failures.
defaultContentType: application/avro

servers:
  local:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker of `swarf up`.

channels:
  releases:
    address: swarf.part-releases
    description: Parts to recognize.
    messages:
      avro: {$ref: '#/components/messages/PartRelease'}
      json: {$ref: '#/components/messages/PartReleaseJson'}
    bindings: &expiring
      kafka:
        partitions: 6
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 2592000000}
  annotations:
    address: swarf.annotations
    description: Tolerances, datums and notes to put on a released revision or take off it.
    messages:
      avro: {$ref: '#/components/messages/AnnotationChange'}
      json: {$ref: '#/components/messages/AnnotationChangeJson'}
    bindings: *expiring
  features:
    address: swarf.features
    description: The current result of each body of each revision. A null value deletes a body.
    messages:
      avro: {$ref: '#/components/messages/BodyFeatures'}
    bindings:
      kafka:
        partitions: 6
        topicConfiguration: {cleanup.policy: [compact], min.compaction.lag.ms: 86400000}
  failures:
    address: swarf.failures
    description: Releases, bodies, annotation changes and records that gave no result.
    messages:
      avro: {$ref: '#/components/messages/Failure'}
    bindings: *expiring
  comparisons:
    address: swarf.comparisons
    description: What each release changes against the revision that it follows.
    messages:
      avro: {$ref: '#/components/messages/RevisionComparison'}
    bindings: *expiring
  catalog:
    address: swarf.catalog
    description: Every schema that the workers have written, and the payload store's location.
    messages:
      text: {$ref: '#/components/messages/CatalogEntry'}
    bindings:
      kafka:
        partitions: 1
        topicConfiguration: {cleanup.policy: [compact], min.compaction.lag.ms: 86400000}

  replays:
    address: swarf.replays
    description: Internal. The failures that `swarf replay` has sent again.
    messages:
      text: {$ref: '#/components/messages/Replay'}
    bindings:
      kafka:
        partitions: 1
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 2592000000}
  breps:
    address: swarf.breps
    description: Internal. From the parser to the AAG builder.
    messages: &work
      avro: {$ref: '#/components/messages/BodyWork'}
    bindings: &passing
      kafka:
        partitions: 6
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 604800000}
  aags:
    address: swarf.aags
    description: Internal. From the AAG builder to both recognizers, and to the workbench.
    messages: *work
    bindings: *expiring
  candidates:
    address: swarf.candidates
    description: Internal. Each recognizer's half, and earlier stages' failures, for the join; also BodyOutline, AnnotationBackup and CarriedAnnotations records.
    messages: *work
    bindings: *passing
  analyses:
    address: swarf.analyses
    description: Internal. From the join to the analysis; also OutlineRequest, BodyToStore and ComparisonWork records.
    messages: *work
    bindings: *passing

operations:
  receiveRelease:
    action: receive
    channel: {$ref: '#/channels/releases'}
    summary: Answered by one failure, or by a result or a failure for each body.
  receiveAnnotationChange:
    action: receive
    channel: {$ref: '#/channels/annotations'}
    summary: Answered by a republished result or a failure, with the change's id.
  sendFeatures:
    action: send
    channel: {$ref: '#/channels/features'}
  sendFailure:
    action: send
    channel: {$ref: '#/channels/failures'}
  sendComparison:
    action: send
    channel: {$ref: '#/channels/comparisons'}
  sendCatalogEntry:
    action: send
    channel: {$ref: '#/channels/catalog'}

components:
  messages:
    PartRelease:
      name: PartRelease
      headers: &incoming
        type: object
        properties:
          traceparent: {type: string, description: A W3C trace context; carried onto the outcome.}
      bindings: &byPart
        kafka:
          key: {type: string, description: The part id.}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/PartRelease.avsc'}
    PartReleaseJson:
      name: PartRelease
      summary: The same as plain JSON, with no union tags and with bytes in Base64.
      contentType: application/json
      headers: *incoming
      bindings: *byPart
      payload:
        schemaFormat: application/schema+json;version=draft-07
        schema: {$ref: 'json-schema/PartRelease.json'}
    AnnotationChange:
      name: AnnotationChange
      headers: *incoming
      bindings: *byPart
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/AnnotationChange.avsc'}
    AnnotationChangeJson:
      name: AnnotationChange
      summary: The same as plain JSON.
      contentType: application/json
      headers: *incoming
      bindings: *byPart
      payload:
        schemaFormat: application/schema+json;version=draft-07
        schema: {$ref: 'json-schema/AnnotationChange.json'}
    BodyFeatures:
      name: BodyFeatures
      headers: &outgoing
        type: object
        properties:
          swarf-release-id: {type: string, description: "The release's id, where one is known."}
          swarf-stage: {type: string, description: The stage that wrote the record.}
          traceparent: {type: string, description: A W3C trace context.}
      bindings:
        kafka:
          key: {type: string, description: 'partId/revision/bodyIndex, with % and / in a name as %25 and %2F.'}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/BodyFeatures.avsc'}
    Failure:
      name: Failure
      headers: *outgoing
      bindings:
        kafka:
          key: {type: string, description: "The part id, else the failure's id."}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/Failure.avsc'}
    RevisionComparison:
      name: RevisionComparison
      headers: *outgoing
      bindings: *byPart
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/RevisionComparison.avsc'}
    BodyWork:
      name: BodyWork
      headers: *outgoing
      bindings: *byPart
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: '../schemas/src/main/resources/META-INF/swarf/history/0.2.0/BodyWork.avsc'}
    CatalogEntry:
      contentType: text/plain
      bindings:
        kafka:
          key: {type: string, pattern: '^(schema/[0-9a-f]{16}|registry/[0-9]+|store|store\.s3)$'}
      payload: {type: string, description: "An Avro schema as JSON; a folder or s3:// location; or JSON with that location and its server's endpoint (null for AWS) and region."}
    Replay:
      contentType: text/plain
      bindings:
        kafka:
          key: {type: string, description: The failure's id.}
      payload: {type: string, format: date-time}
