package io.swarf.workbench.api;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers everything that is thrown with a {@link Problem}. */
@Provider
public final class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemMapper.class);

    @Override
    public Response toResponse(Throwable thrown) {
        if (thrown instanceof WebApplicationException web) {
            return web.getResponse().hasEntity()
                    ? web.getResponse()
                    : ofRouting(web.getResponse().getStatus());
        }
        if (thrown instanceof LastingFault fault) {
            return Problem.of(statusOf(fault), fault.code(), fault.getMessage()).response();
        }
        if (thrown instanceof KafkaException || thrown instanceof PassingFault) {
            return Problem.of(503, "UNAVAILABLE", String.valueOf(thrown.getMessage()))
                    .response();
        }
        LOG.error("A request failed", thrown);
        return Problem.of(500, FailureCodes.INTERNAL, "The workbench failed; its log has the cause.")
                .response();
    }

    private static Response ofRouting(int status) {
        Problem problem = switch (status) {
            case 404 -> Problem.of(status, "NOT_FOUND", "There is no such route; /q/openapi lists them.");
            case 405 -> Problem.of(status, "WRONG_METHOD", "The route does not take this method.");
            case 406 -> Problem.of(status, "WRONG_MEDIA_TYPE", "The route gives nothing that Accept allows.");
            case 415 -> Problem.of(status, "WRONG_MEDIA_TYPE", "The route does not take this Content-Type.");
            default -> Problem.of(status, "INVALID_REQUEST", "The request cannot be served.");
        };
        return problem.response();
    }

    private static int statusOf(LastingFault fault) {
        return switch (fault.code()) {
            case FailureCodes.INVALID_RELEASE -> 400;
            case FailureCodes.PAYLOAD_MISSING -> 410;
            case FailureCodes.RECORD_TOO_LARGE -> 413;
            default -> 422;
        };
    }
}
