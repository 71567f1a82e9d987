package io.swarf.messaging.worker;

import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartRelease;
import io.swarf.schema.Pmi;
import io.swarf.schema.RevisionComparison;
import io.swarf.schema.stage.AagRecord;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.schema.stage.CandidateList;
import io.swarf.schema.stage.CarriedAnnotations;
import io.swarf.schema.stage.ComparisonWork;
import io.swarf.schema.stage.KeptAnnotations;
import io.swarf.schema.stage.OutlineRequest;
import io.swarf.schema.stage.PendingChange;
import io.swarf.schema.stage.RevisionState;
import java.util.List;
import org.apache.avro.Schema;

/** The schemas that workers write, on topics and inside payloads. */
final class WrittenSchemas {
    static final List<Schema> ALL = List.of(
            PartRelease.getClassSchema(),
            AnnotationChange.getClassSchema(),
            BodyFeatures.getClassSchema(),
            BodyResult.getClassSchema(),
            Failure.getClassSchema(),
            BodyWork.getClassSchema(),
            Pmi.getClassSchema(),
            Brep.getClassSchema(),
            AagRecord.getClassSchema(),
            CandidateList.getClassSchema(),
            PendingChange.getClassSchema(),
            RevisionState.getClassSchema(),
            KeptAnnotations.getClassSchema(),
            OutlineRequest.getClassSchema(),
            BodyOutline.getClassSchema(),
            AnnotationBackup.getClassSchema(),
            RevisionComparison.getClassSchema(),
            PartComparison.getClassSchema(),
            ComparisonWork.getClassSchema(),
            BodyToStore.getClassSchema(),
            CarriedAnnotations.getClassSchema());

    private WrittenSchemas() {}
}
