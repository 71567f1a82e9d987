package io.swarf.workbench.api;

import io.smallrye.common.annotation.Blocking;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.revision.Comparisons;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Releases;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.format.RecordJson;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ReleaseSummary;
import io.swarf.workbench.topics.ShapeLookup;
import io.swarf.workbench.topics.Slice;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.IntFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A part's revisions, and any two releases compared. */
@Path("/api/releases/{id}")
@Tag(name = "Revisions")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class RevisionsResource {
    private final ReleaseIndex index;
    private final Lookups lookups;
    private final ShapeLookup shapes;

    RevisionsResource(ReleaseIndex index, Lookups lookups, ShapeLookup shapes) {
        this.index = index;
        this.lookups = lookups;
        this.shapes = shapes;
    }

    @GET
    @Path("/revisions")
    @Operation(operationId = "listRevisions", summary = "The releases of this one's part, newest first")
    public Slice<ReleaseSummary> revisions(
            @PathParam("id") String id,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue(Paging.DEFAULT_LIMIT) String limit) {
        Paging paging = Paging.of(offset, limit);
        return index.ofPart(lookups.release(id).partId(), paging.offset(), paging.limit());
    }

    @GET
    @Path("/comparison")
    @Operation(operationId = "compare", summary = "What differs from another release, as `swarf diff` prints it")
    @APIResponse(
            responseCode = "200",
            description = "The comparison. Its annotations are those of the other release, and none is applied",
            content = @Content(schema = @Schema(ref = "PartComparison")))
    public Response comparison(
            @PathParam("id") String id,
            @QueryParam("from") @Parameter(description = "The id of the old release", required = true) @Nullable
                    String from) {
        if (from == null) {
            throw Problem.raise(400, "INVALID_REQUEST", "Give the id of the old release as from.");
        }
        PartResult old = resultOf(from);
        PartResult now = resultOf(id);
        PartComparison comparison = Comparisons.of(
                old,
                graphsOf(from, old),
                now,
                graphsOf(id, now),
                lookups.release(from).revision());
        return Response.ok(RecordJson.line(comparison)).build();
    }

    private PartResult resultOf(String id) {
        ReleaseSummary release = lookups.release(id);
        PartResult result = switch (release.status()) {
            case PENDING -> throw Problem.raise(409, "PENDING", "The release " + id + " is still on its way.");
            case SUPERSEDED -> throw BodiesResource.superseded(release);
            case RECOGNIZED, REJECTED -> index.result(id);
        };
        result.setFile(Releases.titleOf(release.partId(), release.revision()));
        return result;
    }

    private IntFunction<Aag> graphsOf(String id, PartResult result) {
        return place -> {
            int bodyId = result.getBodies().get(place).getId();
            return shapes.graph(lookups.body(id, bodyId).getRelease(), bodyId)
                    .orElseThrow(() -> Problem.raise(
                            410,
                            FailureCodes.PAYLOAD_MISSING,
                            "The geometry of " + result.getFile() + " has expired; release the file again."));
        };
    }
}
