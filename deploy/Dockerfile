# One image for each service, and one with the command line. After mvn package, from the project's root:
#   docker build -f deploy/Dockerfile --target parser -t swarf/parser:0.1.0 .
# The base has glibc, which the join's RocksDB needs.
FROM eclipse-temurin:17-jre-noble AS runtime
RUN useradd --uid 10001 --no-create-home swarf && install -d -o swarf -g swarf /var/lib/swarf/store
WORKDIR /opt/swarf
USER 10001
EXPOSE 8080
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]

FROM runtime AS parser
COPY parser-service/target/quarkus-app/ ./

FROM runtime AS aag
COPY aag-service/target/quarkus-app/ ./

FROM runtime AS recognition
COPY recognition-service/target/quarkus-app/ ./

FROM runtime AS analysis
COPY analysis-service/target/quarkus-app/ ./

FROM runtime AS workbench
COPY workbench/target/quarkus-app/ ./

FROM runtime AS cli
COPY distribution/target/swarf/ ./
ENV PATH=/opt/swarf/bin:$PATH XDG_CACHE_HOME=/tmp
ENTRYPOINT ["swarf"]
