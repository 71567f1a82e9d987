package io.swarf.messaging.store;

import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** Reads and writes S3 objects. The SDK is loaded on first use, so a pipeline without S3 never pays for it. */
public final class S3Objects {
    private final Settings settings;
    private @Nullable S3Client client;

    public S3Objects(Settings settings) {
        this.settings = settings;
    }

    /** Empty when there is no such key. */
    public Optional<InputStream> open(S3Address address) throws IOException {
        try {
            return Optional.of(client().getObject(
                            request -> request.bucket(address.bucket()).key(address.key())));
        } catch (NoSuchKeyException e) {
            return Optional.empty();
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
