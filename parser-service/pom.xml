<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swarf</groupId>
    <artifactId>swarf</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>swarf-parser-service</artifactId>
  <description>STEP bytes to one validated B-rep per body.</description>

  <dependencies>
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <!-- Optional, so that users of the pure stage get neither Quarkus nor Kafka. -->
    <dependency>
      <groupId>io.swarf</groupId>
      <artifactId>swarf-messaging</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pfuzz -Dfast -DskipTests -pl parser-service -am test -->
    <profile>
      <id>fuzz</id>
      <properties>
        <fuzz.seconds>300</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <!-- Made on demand; the corpus grows here, and findings are written to target. -->
                  <workingDirectory>${project.build.directory}/fuzz-corpus</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-Xmx512m</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.code_intelligence.jazzer.Jazzer</argument>
                    <argument>--target_class=io.swarf.parser.ReaderFuzzer</argument>
                    <argument>--instrumentation_includes=io.swarf.**</argument>
                    <argument>--reproducer_path=${project.build.directory}</argument>
                    <argument>-artifact_prefix=${project.build.directory}/</argument>
                    <argument>-max_total_time=${fuzz.seconds}</argument>
                    <argument>-timeout=10</argument>
                    <argument>.</argument>
                    <argument>${project.basedir}/src/test/resources/fuzz/seeds</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
