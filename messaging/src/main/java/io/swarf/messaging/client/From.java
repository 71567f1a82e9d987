package io.swarf.messaging.client;

/** Where a reader starts. */
public enum From {
    BEGINNING,
    END
}
