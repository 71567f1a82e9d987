package io.swarf.messaging.store;

import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Reads and writes S3 objects. The SDK is loaded on first use, so a pipeline without S3 never pays for it. */
public final class S3Objects {
    /** Refusals of one object. Others with the status 403, such as an expired token, are of the client. */
    private static final Set<String> REFUSALS = Set.of("AccessDenied", "InvalidObjectState", "KMS.DisabledException");

    private final Settings settings;
    private @Nullable S3Client client;

    public S3Objects(Settings settings) {
        this.settings = settings;
    }

    /** The server that is used in place of AWS, whether Swarf's settings or the SDK's own name it. */
    public Optional<URI> endpoint() {
        return client().serviceClientConfiguration().endpointOverride();
    }

    /**
     * Empty when there is no such key.
     *
     * @throws AccessDeniedException when the object is refused, as a missing one is without s3:ListBucket
     */
    public Optional<InputStream> open(S3Address address) throws IOException {
        try {
            ResponseInputStream<GetObjectResponse> object = client().getObject(
                            request -> request.bucket(address.bucket()).key(address.key()));
            return Optional.of(
                    new WholeStream(object, requireNonNullElse(object.response().contentLength(), -1L)));
        } catch (NoSuchKeyException e) {
            return Optional.empty();
        } catch (S3Exception e) {
            String code =
                    e.awsErrorDetails() == null ? null : e.awsErrorDetails().errorCode();
            throw code != null && REFUSALS.contains(code)
                    ? new AccessDeniedException(address.key(), null, "the server answered " + code)
                    : new IOException(e.getMessage(), e);
        } catch (SdkException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    Blobs under(S3Address root) {
        return new Blobs() {
            @Override
            public void put(String key, byte[] bytes) throws IOException {
                write(root.resolve(key), bytes);
            }

            @Override
            public Optional<InputStream> open(String key) throws IOException {
                return S3Objects.this.open(root.resolve(key));
            }
        };
    }

    private void write(S3Address address, byte[] bytes) throws IOException {
        try {
            client().putObject(
                            request -> request.bucket(address.bucket()).key(address.key()),
                            RequestBody.fromBytes(bytes));
        } catch (SdkException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private synchronized S3Client client() {
        if (client == null) {
            // Many S3-compatible servers do not know the newer checksums; the store checks SHA-256 itself.
            S3ClientBuilder builder = S3Client.builder()
                    .httpClientBuilder(UrlConnectionHttpClient.builder())
                    .region(Region.of(settings.text(Setting.S3_REGION)))
                    .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                    .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED);
            settings.optional(Setting.S3_ENDPOINT)
                    .ifPresent(endpoint ->
                            builder.endpointOverride(URI.create(endpoint)).forcePathStyle(true));
            settings.optional(Setting.S3_ACCESS_KEY)
                    .ifPresent(key -> builder.credentialsProvider(StaticCredentialsProvider.create(
                            AwsBasicCredentials.create(key, settings.text(Setting.S3_SECRET_KEY)))));
            client = builder.build();
        }
        return client;
    }
}
