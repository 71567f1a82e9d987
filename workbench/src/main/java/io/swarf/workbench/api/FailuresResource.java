package io.swarf.workbench.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.common.annotation.Blocking;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.schema.Failure;
import io.swarf.schema.format.RecordJson;
import io.swarf.schema.json.PlainJson;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.Slice;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The records of {@code swarf.failures}. */
@Path("/api/failures")
@Tag(name = "Failures")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class FailuresResource {
    private final PipelineClient client;
    private final ReleaseIndex index;
    private final Lookups lookups;

    FailuresResource(PipelineClient client, ReleaseIndex index, Lookups lookups) {
        this.client = client;
        this.index = index;
        this.lookups = lookups;
    }

    @GET
    @Operation(operationId = "listFailures", summary = "List failure records, newest first")
    @APIResponse(responseCode = "200", description = "OK", content = @Content(schema = @Schema(ref = "FailurePage")))
    public Response list(
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue(Paging.DEFAULT_LIMIT) String limit) {
        Paging paging = Paging.of(offset, limit);
        Slice<Failure> page = index.failures(paging.offset(), paging.limit());
        List<JsonNode> items = page.items().stream()
                .map(failure -> PlainJson.parse(RecordJson.line(failure)))
                .toList();
        return Response.ok(new Slice<>(items, page.total(), page.offset(), page.limit()))
                .build();
    }

    @POST
    @Path("/{id}/replay")
    @Operation(operationId = "replay", summary = "Send the record that failed through the pipeline again")
    @APIResponse(responseCode = "202", description = "Kafka has the record")
    public Response replay(@PathParam("id") String id) {
        Failure failure = lookups.failure(id);
        client.replay(failure);
        index.replaying(failure);
        return Response.accepted().build();
    }
}
