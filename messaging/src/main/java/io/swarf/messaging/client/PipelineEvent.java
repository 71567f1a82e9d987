package io.swarf.messaging.client;

import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.ReleaseInfo;

/** Something that happened to a release. Events of different topics come in no particular order. */
public sealed interface PipelineEvent {
    /** A release was published. Its digest is null when it refers to a file and gives none. */
    record Released(ReleaseInfo release) implements PipelineEvent {}

    /** A stage before the analysis (parser, aag, rule, graph or join) finished one of the release's bodies. */
    record Progressed(String releaseId, String stage) implements PipelineEvent {}

    /** A body's result; its {@code body} is set even where the record points to the store. */
    record Recognized(BodyFeatures features) implements PipelineEvent {}

    /** A failure record. */
    record Failed(Failure failure) implements PipelineEvent {}
}
