<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ellipsisjs</groupId>
    <artifactId>ellipsis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ellipsis-native</artifactId>
  <packaging>pom</packaging>
  <name>Ellipsis native binary</name>
  <description>The launcher as a native image; run native/build</description>

  <dependencies>
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-launcher</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>native</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.graalvm.buildtools</groupId>
            <artifactId>native-maven-plugin</artifactId>
            <version>1.1.18</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile-no-fork</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <imageName>ellipsis</imageName>
              <mainClass>org.ellipsisjs.launcher.Main</mainClass>
              <outputDirectory>${project.basedir}/target</outputDirectory>
              <skipNativeBuildForPom>false</skipNativeBuildForPom>
              <buildArgs>
                <buildArg>-H:+EnforceMaxRuntimeCompileMethods</buildArg>
                <!-- For fsync: see OpenFile. -->
                <buildArg>--add-opens=org.graalvm.truffle/com.oracle.truffle.api=ALL-UNNAMED</buildArg>
                <buildArg>-Dpolyglot.image-build-time.PreinitializeContexts=ellipsis</buildArg>
                <!-- The default policy starts with a small heap, and copies all of it each time that it grows. -->
                <buildArg>-H:InitialCollectionPolicy=BySpaceAndTime</buildArg>
                <!-- Each file that module resolution misses is an exception, deep in a script's stack. -->
                <buildArg>-R:MaxJavaStackTraceDepth=64</buildArg>
              </buildArgs>
              <!-- It is served from outside Maven Central, and no dependency needs it. -->
              <metadataRepository>
                <enabled>false</enabled>
              </metadataRepository>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
