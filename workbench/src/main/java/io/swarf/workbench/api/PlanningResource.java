package io.swarf.workbench.api;

import io.smallrye.common.annotation.Blocking;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.format.RecordJson;
import io.swarf.schema.json.PlainJson;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ReleaseSummary;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The stock, process and limits that a release was planned with, and the same file planned with others. */
@Path("/api/releases/{id}/planning")
@Tag(name = "Releases")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class PlanningResource {
    private final Lookups lookups;
    private final PipelineClient client;
    private final ReleaseIndex index;

    PlanningResource(Lookups lookups, PipelineClient client, ReleaseIndex index) {
        this.lookups = lookups;
        this.client = client;
        this.index = index;
    }

    @GET
    @Operation(operationId = "getPlanning", summary = "The planning input of a release, to change and send back")
    @APIResponse(
            responseCode = "200",
            description = "Without the annotations that the pipeline already keeps for the file",
            content = @Content(schema = @Schema(ref = "PlanningInput")))
    public Response planning(@PathParam("id") String id) {
        PlanningInput planning = client.releaseOf(lookups.info(id)).getPlanning();
        if (planning == null) {
            planning = new PlanningInput(0.0, null, null, List.of());
        } else if (lookups.release(id).status() == ReleaseSummary.ReleaseStatus.RECOGNIZED) {
            // Sent again, they would undo what has been changed or removed since.
            planning.setAnnotations(List.of());
        }
        return Response.ok(RecordJson.line(planning)).build();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "replan", summary = "Release the same file and revision again, with other planning input")
    @RequestBody(content = @Content(schema = @Schema(ref = "PlanningInput")))
    @APIResponse(
            responseCode = "202",
            description = "Kafka has the new release; Location is where to follow it",
            content = @Content(schema = @Schema(implementation = ReleaseSummary.class)))
    public Response replan(@PathParam("id") String id, InputStream json) throws IOException {
        ReleaseSummary release = lookups.release(id);
        if (release.supersededBy() != null) {
            throw BodiesResource.superseded(release);
        }
        PartRelease header = new PartRelease();
        try {
            header.setPlanning(
                    PlainJson.read(RequestBodies.read(json, KafkaClients.MAX_VALUE_BYTES), PlanningInput.class));
        } catch (IllegalArgumentException e) {
            throw Problem.raise(400, "INVALID_REQUEST", String.valueOf(e.getMessage()));
        }
        ReleaseInfo earlier = lookups.info(id);
        header.setReleaseId(UUID.randomUUID().toString());
        header.setPartId(earlier.getPartId());
        header.setRevision(earlier.getRevision());
        header.setFileName(earlier.getFileName());
        ReleaseSummary again = index.released(publish(header, earlier));
        return Response.accepted(again)
                .header("Location", "/api/releases/" + again.id())
                .build();
    }

    /** One at a time, since the file is not counted against the uploads' memory. */
    private synchronized ReleaseInfo publish(PartRelease header, ReleaseInfo earlier) {
        return client.publish(header, client.fileOf(earlier));
    }
}
