package io.swarf.workbench.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.common.annotation.Blocking;
import io.swarf.kernel.removal.Workpiece;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.format.RecordJson;
import io.swarf.schema.json.PlainJson;
import io.swarf.workbench.shape.BodyShapes;
import io.swarf.workbench.shape.CutShapes;
import io.swarf.workbench.shape.DeltaShape;
import io.swarf.workbench.shape.GraphLayout;
import io.swarf.workbench.shape.PartMesh;
import io.swarf.workbench.shape.WorkpieceShape;
import io.swarf.workbench.topics.ReleaseSummary;
import io.swarf.workbench.topics.ShapeLookup;
import io.swarf.workbench.topics.TopicFollower;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A body's shapes and annotations. A body is named by its STEP number, as in the result. */
@Path("/api/releases/{id}/bodies/{bodyId}")
@Tag(name = "Bodies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class BodiesResource {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String PUBLISHED = "The body's result as it was republished on swarf.features";
    private static final String UNANSWERED = "Not answered within 30 s; the answer will carry the changeId given here";

    private final Lookups lookups;
    private final ShapeLookup shapes;
    private final TopicFollower follower;

    BodiesResource(Lookups lookups, ShapeLookup shapes, TopicFollower follower) {
        this.lookups = lookups;
        this.shapes = shapes;
        this.follower = follower;
    }

    @GET
    @Path("/mesh")
    @Operation(operationId = "getMesh", summary = "The body's triangles by face, and its edges")
    public PartMesh mesh(@PathParam("id") String id, @PathParam("bodyId") int bodyId) {
        return shapesOf(lookups.body(id, bodyId)).part();
    }

    @GET
    @Path("/delta")
    @Operation(operationId = "getDelta", summary = "The material to remove, as a closed mesh")
    public DeltaShape delta(@PathParam("id") String id, @PathParam("bodyId") int bodyId) {
        BodyFeatures body = lookups.body(id, bodyId);
        return shapesOf(body).delta(body.getBody().getStock());
    }

    @GET
    @Path("/cuts")
    @Operation(operationId = "getCuts", summary = "Each feature's cuts, as closed meshes")
    public CutShapes cuts(@PathParam("id") String id, @PathParam("bodyId") int bodyId) {
        return CutShapes.of(lookups.body(id, bodyId).getBody());
    }

    @GET
    @Path("/workpiece")
    @Operation(operationId = "getWorkpiece", summary = "The work after each operation of the route, as facets")
    public WorkpieceShape workpiece(@PathParam("id") String id, @PathParam("bodyId") int bodyId) {
        BodyFeatures body = lookups.body(id, bodyId);
        try {
            return shapesOf(body).workpiece(body.getBody());
        } catch (Workpiece.TooManyFacetsException e) {
            throw Problem.raise(422, "TOO_COMPLEX", String.valueOf(e.getMessage()));
        }
    }

    @GET
    @Path("/graph")
    @Operation(operationId = "getGraph", summary = "The attributed adjacency graph, placed on the body")
    public GraphLayout graph(@PathParam("id") String id, @PathParam("bodyId") int bodyId) {
        return shapesOf(lookups.body(id, bodyId)).graph();
    }

    @PUT
    @Path("/annotations")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "putAnnotations", summary = "Replace all of the body's annotations")
    @RequestBody(content = @Content(schema = @Schema(ref = "AnnotationList")))
    @APIResponse(
            responseCode = "200",
            description = PUBLISHED,
            content = @Content(schema = @Schema(ref = "BodyResult")))
    @APIResponse(responseCode = "202", description = UNANSWERED)
    public Response replace(@PathParam("id") String id, @PathParam("bodyId") int bodyId, InputStream json)
            throws IOException {
        BodyFeatures body = currentBody(id, bodyId);
        AnnotationChange change =
                changeOf(body, JsonNodeFactory.instance.objectNode().set("add", parse(json)));
        change.setRemove(
                body.getBody().getAnnotations().stream().map(old -> old.getId()).toList());
        return send(change);
    }

    @PATCH
    @Path("/annotations")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "editAnnotations", summary = "Add annotations, and remove others by id")
    @RequestBody(content = @Content(schema = @Schema(ref = "AnnotationEdit")))
    @APIResponse(
            responseCode = "200",
            description = PUBLISHED,
            content = @Content(schema = @Schema(ref = "BodyResult")))
    @APIResponse(responseCode = "202", description = UNANSWERED)
    public Response edit(@PathParam("id") String id, @PathParam("bodyId") int bodyId, InputStream json)
            throws IOException {
        BodyFeatures body = currentBody(id, bodyId);
        if (!(parse(json) instanceof ObjectNode edit)
                || !edit.properties().stream().map(Map.Entry::getKey).allMatch(List.of("add", "remove")::contains)) {
            throw invalid("The body must be an object with only \"add\" and \"remove\".");
        }
        return send(changeOf(body, edit));
    }

    static WebApplicationException superseded(ReleaseSummary release) {
        return Problem.raise(
                409, "SUPERSEDED", "A later release of this revision replaced this one: " + release.supersededBy());
    }

    /** A change applies to a revision's latest release, whose face numbers may differ from those of this one. */
    private BodyFeatures currentBody(String id, int bodyId) {
        ReleaseSummary release = lookups.release(id);
        if (release.supersededBy() != null) {
            throw superseded(release);
        }
        return lookups.body(id, bodyId);
    }

    private BodyShapes shapesOf(BodyFeatures body) {
        return shapes.find(body.getRelease(), body.getBody().getId())
                .orElseThrow(() -> Problem.raise(
                        410, FailureCodes.PAYLOAD_MISSING, "The geometry has expired; release the file again."));
    }

    private Response send(AnnotationChange change) {
        PipelineEvent answer = follower.change(change, PATIENCE).orElse(null);
        if (answer instanceof PipelineEvent.Failed refused) {
            throw Problem.raise(
                    422, refused.failure().getCode(), refused.failure().getMessage());
        }
        return answer instanceof PipelineEvent.Recognized result
                ? Response.ok(RecordJson.line(result.features().getBody())).build()
                : Response.accepted(Map.of("changeId", change.getChangeId())).build();
    }

    private static AnnotationChange changeOf(BodyFeatures body, ObjectNode edit) {
        edit.put("changeId", UUID.randomUUID().toString())
                .put("partId", body.getRelease().getPartId())
                .put("revision", body.getRelease().getRevision())
                .put("bodyId", body.getBody().getId());
        try {
            return PlainJson.read(edit, AnnotationChange.class);
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
    }

    private static JsonNode parse(InputStream json) throws IOException {
        JsonNode node;
        try {
            node = PlainJson.parse(RequestBodies.read(json, KafkaClients.MAX_VALUE_BYTES));
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
        if (!node.isContainerNode()) {
            throw invalid("The body must be a JSON array or object.");
        }
        return node;
    }

    private static WebApplicationException invalid(String detail) {
        return Problem.raise(400, "INVALID_REQUEST", detail);
    }
}
