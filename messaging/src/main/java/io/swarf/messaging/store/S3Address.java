package io.swarf.messaging.store;

/** A bucket and a key or key prefix, from {@code s3://bucket/key}. As in the AWS tools, nothing is percent-decoded. */
public record S3Address(String bucket, String key) {
    private static final String SCHEME = "s3://";

    public static boolean matches(String uri) {
        return uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    public static S3Address parse(String uri) {
        if (!matches(uri)) {
            throw new IllegalArgumentException("'" + uri + "' does not start with " + SCHEME);
        }
        String[] parts = uri.substring(SCHEME.length()).split("/", 2);
        return new S3Address(parts[0], parts.length == 1 ? "" : parts[1]);
    }

    /** The address of a name inside this one, taken as a folder. */
    public S3Address resolve(String name) {
        return new S3Address(bucket, key.isEmpty() || key.endsWith("/") ? key + name : key + "/" + name);
    }

    public boolean contains(S3Address other) {
        return bucket.equals(other.bucket) && other.key.startsWith(resolve("").key);
    }
}
