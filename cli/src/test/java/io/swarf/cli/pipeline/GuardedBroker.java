package io.swarf.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Settings;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.cluster.TopicLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.utils.SecurityUtils;

/** An embedded broker set up as deploy/kubernetes has Strimzi do it: TLS, SCRAM, and the users and ACLs of users.yaml. */
final class GuardedBroker implements AutoCloseable {
    static final String PASSWORD = "only-for-this-test";

    private static final Path USERS = Path.of("../deploy/kubernetes/users.yaml");
    private static final String ADMIN_LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required"
            + " username=\"admin\" password=\"" + PASSWORD + "\"";

    private final EmbeddedBroker broker;
    private final Path certificate;

    GuardedBroker(Path folder, Programs programs) throws IOException, InterruptedException, ExecutionException {
        Path keys = folder.resolve("broker.p12");
        certificate = folder.resolve("ca.crt");
        keytool(programs, keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=127.0.0.1", "-ext", "san=ip:127.0.0.1");
        keytool(programs, keys, "-exportcert", "-rfc", "-file", certificate.toString());
        Map<String, String> settings = new HashMap<>();
        settings.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
        settings.put("sasl.enabled.mechanisms", "PLAIN,SCRAM-SHA-512");
        settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        // Debian's librdkafka is older than 2.6.1, whose SCRAM Kafka 4 refuses, so its two users may use PLAIN too.
        String plainUsers = Stream.of("admin", "plm", "capp")
                .map(user -> " user_" + user + "=\"" + PASSWORD + "\"")
                .collect(Collectors.joining());
        settings.put("listener.name.clients.plain.sasl.jaas.config", ADMIN_LOGIN + plainUsers + ";");
        settings.put(
                "listener.name.clients.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        // The controller's listener has no authentication, and no client uses it.
        settings.put("super.users", "User:admin;User:ANONYMOUS");
        for (String store : List.of("keystore", "truststore")) {
            settings.put("ssl." + store + ".location", keys.toString());
            settings.put("ssl." + store + ".password", PASSWORD);
        }
        broker = EmbeddedBroker.start(folder.resolve("kafka"), 0, settings);

        Map<String, String> admin = connection("admin");
        admin.putAll(Map.of("sasl.mechanism", "PLAIN", "sasl.jaas.config", ADMIN_LOGIN + ";"));
        createUsers(new KafkaClients(admin));
        TopicLayout.ensure(new KafkaClients(admin), Settings.of(Map.of()));
    }

    String servers() {
        return broker.bootstrapServers();
    }

    Path certificate() {
        return certificate;
    }

    /** The client settings of one of the users. */
    Map<String, String> connection(String user) {
        return new HashMap<>(Map.of(
                "bootstrap.servers",
                servers(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user + "\" password=\""
                        + PASSWORD + "\";",
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate.toString()));
    }

    /** The same as environment variables. */
    Map<String, String> environment(String user) {
        Map<String, String> environment = new HashMap<>();
        connection(user)
                .forEach((key, value) ->
                        environment.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return environment;
    }

    @Override
    public void close() {
        broker.close();
    }

    private static void createUsers(KafkaClients kafka) throws IOException, InterruptedException, ExecutionException {
        List<UserScramCredentialAlteration> logins = new ArrayList<>();
        Set<AclBinding> acls = new HashSet<>();
        for (JsonNode user : new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(USERS.toFile())
                .readAll()) {
            String name = user.at("/metadata/name").asText();
            logins.add(new UserScramCredentialUpsertion(
                    name, new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), PASSWORD));
            for (JsonNode rule : user.at("/spec/authorization/acls")) {
                ResourcePattern resource = new ResourcePattern(
                        ResourceType.fromString(
                                rule.at("/resource/type").asText().replace("Id", "_id")),
                        rule.at("/resource/name").asText(),
                        rule.at("/resource/patternType").asText().equals("prefix")
                                ? PatternType.PREFIXED
                                : PatternType.LITERAL);
                for (JsonNode operation : rule.get("operations")) {
                    acls.add(new AclBinding(
                            resource,
                            new AccessControlEntry(
                                    "User:" + name,
                                    "*",
                                    SecurityUtils.operation(operation.asText()),
                                    AclPermissionType.ALLOW)));
                }
            }
        }
        try (Admin admin = kafka.admin()) {
            admin.alterUserScramCredentials(logins).all().get();
            admin.createAcls(acls).all().get();
            while (admin.describeAcls(AclBindingFilter.ANY).values().get().size() < acls.size()) {
                Thread.sleep(50);
            }
        }
    }

    private static void keytool(Programs programs, Path keys, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", keys.toString(), "-storepass", PASSWORD));
        assertThat(programs.start("keytool", Map.of(), command).exitStatus()).isZero();
    }
}
