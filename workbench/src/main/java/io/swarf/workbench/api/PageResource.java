package io.swarf.workbench.api;

import io.swarf.workbench.page.Page;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Serves the page and its modules. */
@Path("/")
public final class PageResource {
    private final Page page = Page.served();
    private final Page revisions = Page.servedComparison();

    @GET
    @Produces("text/html;charset=UTF-8")
    @Operation(hidden = true)
    public String html() {
        return page.opening() + page.closing();
    }

    @GET
    @Path("/revisions")
    @Produces("text/html;charset=UTF-8")
    @Operation(hidden = true)
    public String revisions() {
        return revisions.opening() + revisions.closing();
    }

    @GET
    @Path("/assets/{name}")
    @Produces("text/javascript;charset=UTF-8")
    @Operation(hidden = true)
    public String module(@PathParam("name") String name) {
        String source = page.modules().getOrDefault(name, revisions.modules().get(name));
        if (source == null) {
            throw new NotFoundException();
        }
        return source;
    }
}
