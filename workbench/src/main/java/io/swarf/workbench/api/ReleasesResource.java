package io.swarf.workbench.api;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import io.swarf.schema.format.ResultFormat;
import io.swarf.workbench.topics.ReleaseIndex;
import io.swarf.workbench.topics.ReleaseSummary;
import io.swarf.workbench.topics.ReleaseSummary.ReleaseStatus;
import io.swarf.workbench.topics.Slice;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Uploads, progress and results. */
@Path("/api/releases")
@Tag(name = "Releases")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class ReleasesResource {
    private final Uploads uploads;
    private final ReleaseIndex index;
    private final Lookups lookups;
    private final RequestBodies bodies;

    ReleasesResource(Uploads uploads, ReleaseIndex index, Lookups lookups, RequestBodies bodies) {
        this.uploads = uploads;
        this.index = index;
        this.lookups = lookups;
        this.bodies = bodies;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(operationId = "release", summary = "Publish a STEP file as a release")
    @RequestBody(
            description = "The file itself, plain or compressed, or a zip of several",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(
            responseCode = "202",
            description =
                    "Kafka has the release; Location is where to follow it. The field releases lists one for each STEP file of a zip",
            content = @Content(schema = @Schema(implementation = ReleaseSummary.class)))
    public Response release(
            @QueryParam("fileName") @Parameter(description = "For display") @Nullable String fileName,
            @QueryParam("partId") @Parameter(description = "Default: fileName without its extension") @Nullable
                    String partId,
            @QueryParam("revision") @Parameter(description = "Default: 12 digits of the file's SHA-256") @Nullable
                    String revision,
            @QueryParam("releaseId") @Parameter(description = "Default: a random UUID") @Nullable String releaseId,
            @QueryParam("follows")
                    @Parameter(description = "The revision to compare with. Default: the part's last release")
                    @Nullable
                    String follows,
            @QueryParam("carryAnnotations")
                    @Parameter(description = "Whether its annotations follow their unchanged faces")
                    boolean carryAnnotations,
            @HeaderParam("Content-Type") @Parameter(hidden = true) @DefaultValue("") String contentType,
            @HeaderParam("Content-Length") @Parameter(hidden = true) @Nullable String contentLength,
            InputStream body)
            throws IOException {
        if (partId == null && fileName == null) {
            throw Problem.raise(400, "INVALID_REQUEST", "Give fileName or partId in the query.");
        }
        if (contentType.startsWith("multipart/")) {
            throw Problem.raise(415, "WRONG_MEDIA_TYPE", "Send the file itself as the body, not a form.");
        }
        Uploads.Names names = new Uploads.Names(fileName, partId, revision, releaseId, follows, carryAnnotations);
        Uploads.Uploaded uploaded = bodies.upload(body, contentLength, file -> uploads.publish(names, file));
        return Response.accepted(uploaded)
                .header("Location", "/api/releases/" + uploaded.first().id())
                .build();
    }

    @GET
    @Operation(operationId = "listReleases", summary = "List and search releases, newest first")
    public Slice<ReleaseSummary> list(
            @QueryParam("q") @Parameter(description = "Words in the part, revision, file name or release id") @Nullable
                    String query,
            @QueryParam("status") @Schema(ref = "ReleaseStatus") @Nullable String status,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue(Paging.DEFAULT_LIMIT) String limit) {
        Paging paging = Paging.of(offset, limit);
        ReleaseStatus wanted = status == null ? null : oneOf("status", status, ReleaseStatus.values());
        return index.search(requireNonNullElse(query, ""), wanted, paging.offset(), paging.limit());
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getRelease", summary = "A release's status and its progress by stage")
    public ReleaseSummary summary(@PathParam("id") String id) {
        return lookups.release(id);
    }

    @GET
    @Path("/{id}/result")
    @Produces({MediaType.APPLICATION_JSON, "text/csv"})
    @Operation(operationId = "getResult", summary = "The result, as `swarf recognize` prints it")
    @APIResponse(
            responseCode = "200",
            description = "The result of a recognized or rejected file",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "PartResult")),
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING))
            })
    public Response result(
            @PathParam("id") String id,
            @QueryParam("format") @Schema(enumeration = {"json", "csv"}) @Nullable String format,
            @HeaderParam("Accept") @Parameter(hidden = true) @DefaultValue("") String accept) {
        String name = requireNonNullElse(format, accept.startsWith("text/csv") ? "csv" : "json");
        ResultFormat chosen = oneOf("format", name, new ResultFormat[] {ResultFormat.JSON, ResultFormat.CSV});
        return Response.ok(chosen.render(lookups.result(id)))
                .type(chosen == ResultFormat.CSV ? "text/csv;charset=UTF-8" : MediaType.APPLICATION_JSON)
                .build();
    }

    private static <E extends Enum<E>> E oneOf(String parameter, String text, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> Problem.raise(
                        400, "INVALID_REQUEST", parameter + " must be one of " + Arrays.toString(choices) + "."));
    }
}
