package io.swarf.workbench.api;

import io.smallrye.common.annotation.Blocking;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.workbench.report.Download;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The drawings, models and tables that can be made from a release's result. */
@Path("/api/releases/{id}/files")
@Tag(name = "Releases")
@Blocking
public final class FilesResource {
    private final Lookups lookups;
    private final PipelineClient client;

    FilesResource(Lookups lookups, PipelineClient client) {
        this.lookups = lookups;
        this.client = client;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "listFiles", summary = "The files that can be made from the result")
    public List<Download> list(@PathParam("id") String id) {
        return Download.allOf(lookups.result(id), () -> client.fileOf(lookups.info(id)));
    }

    /** One at a time, since a STEP file and its index may take much of the heap. */
    @GET
    @Path("/{name}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(operationId = "getFile", summary = "One of those files, by its name")
    public synchronized byte[] file(@PathParam("id") String id, @PathParam("name") String name) {
        return list(id).stream()
                .filter(download -> download.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.raise(404, "NOT_FOUND", "The result has no such file; /files lists them."))
                .content()
                .get();
    }
}
