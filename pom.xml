<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.ellipsisjs</groupId>
  <artifactId>ellipsis-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Ellipsis</name>
  <description>A JavaScript engine on GraalVM Truffle</description>

  <url>https://ellipsisjs.org</url>

  <developers>
    <developer>
      <name>The Ellipsis contributors</name>
      <organizationUrl>https://ellipsisjs.org</organizationUrl>
    </developer>
  </developers>

  <scm>
    <url>${scm.url}</url>
    <connection>scm:git:${scm.url}.git</connection>
  </scm>

  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <modules>
    <module>processor</module>
    <module>language</module>
    <module>extensions</module>
    <module>launcher</module>
    <module>native</module>
    <module>tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>

    <!-- Set this to the public repository before publishing. -->
    <scm.url>https://ellipsisjs.org/source</scm.url>
    <!-- From 25.1 on, Truffle has no JIT on a plain JDK. -->
    <truffle.version>25.0.4</truffle.version>
    <!-- A compiler newer than the JDK's own patch release makes Truffle drop to the interpreter. -->
    <graal.compiler.version>25.0.3</graal.compiler.version>
    <graal.tools.version>25.0.3</graal.tools.version>

    <!--
      Error Prone checks that are off, and why:
        ReferenceEquality     JavaScript objects, symbols and sentinels are compared by identity.
        ArrayRecordComponent  Partial evaluation folds arrays, not lists.
        EnumOrdinal           Per-realm tables are arrays indexed by an enum.
        MissingSummary        A link to the specification is a whole comment.
    -->
    <errorprone.flags>-Xep:ReferenceEquality:OFF -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF -Xep:MissingSummary:OFF -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone.flags>
    <!-- Truffle nodes fill their children and caches on first execution. -->
    <nullaway.flags>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.ellipsisjs -XepOpt:NullAway:ExcludedFieldAnnotations=com.oracle.truffle.api.nodes.Node.Child,com.oracle.truffle.api.nodes.Node.Children,com.oracle.truffle.api.CompilerDirectives.CompilationFinal -XepOpt:NullAway:TreatGeneratedAsUnannotated=true -XepOpt:NullAway:CustomGeneratedCodeAnnotations=com.oracle.truffle.api.dsl.GeneratedBy</nullaway.flags>
    <!-- Most annotations have no processor, and nothing is ever serialised. -->
    <lint.flags>all,-processing,-serial</lint.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-node</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-temporal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-intl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-wasm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-nashorn</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-test-runner</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-test262</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-typescript</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-launcher</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.ellipsisjs</groupId>
        <artifactId>ellipsis-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.truffle</groupId>
        <artifactId>truffle-api</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.truffle</groupId>
        <artifactId>truffle-runtime</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.regex</groupId>
        <artifactId>regex</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <!-- graal-sdk only bundles the next four, which must match Truffle. -->
      <dependency>
        <groupId>org.graalvm.sdk</groupId>
        <artifactId>graal-sdk</artifactId>
        <version>25.0.3</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.polyglot</groupId>
        <artifactId>polyglot</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.sdk</groupId>
        <artifactId>collections</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.sdk</groupId>
        <artifactId>nativeimage</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>org.graalvm.sdk</groupId>
        <artifactId>word</artifactId>
        <version>${truffle.version}</version>
      </dependency>
      <dependency>
        <groupId>com.ibm.icu</groupId>
        <artifactId>icu4j</artifactId>
        <version>78.3</version>
      </dependency>
      <dependency>
        <groupId>org.jline</groupId>
        <artifactId>jline-reader</artifactId>
        <version>3.30.6</version>
        <exclusions>
          <!-- The REPL drives the terminal through stty, and loads no native library. -->
          <exclusion>
            <groupId>org.jline</groupId>
            <artifactId>jline-native</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>org.ow2.asm</groupId>
        <artifactId>asm</artifactId>
        <version>9.9.1</version>
      </dependency>
      <dependency>
        <groupId>com.dylibso.chicory</groupId>
        <artifactId>compiler</artifactId>
        <version>1.5.1</version>
      </dependency>
      <dependency>
        <groupId>org.brotli</groupId>
        <artifactId>dec</artifactId>
        <version>0.1.2</version>
      </dependency>
      <dependency>
        <groupId>org.jspecify</groupId>
        <artifactId>jspecify</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter</artifactId>
        <version>5.14.4</version>
      </dependency>
      <dependency>
        <groupId>com.tngtech.archunit</groupId>
        <artifactId>archunit</artifactId>
        <version>1.4.1</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- By default each shape of + on strings makes classes when it first runs. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>2.46.1</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- The examples are projects of their own, as a user's would be, so they are formatted from here. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
              <include>examples/*/src/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <!-- Maven keeps the copy of a resource that has moved, which would hide the real one. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>old-library-files</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                  <includes>
                    <include>**/library/**/*.js</include>
                    <include>META-INF/native-image/**</include>
                  </includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:${lint.flags}</arg>
                    <arg>-Xplugin:ErrorProne ${errorprone.flags} ${nullaway.flags}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${errorprone.flags} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dquick: no checks, no tests. Its own folder keeps unchecked classes from passing as checked. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/quick</directory>
      </build>
    </profile>

    <!-- Truffle nodes adopt their children in constructors, which newer compilers warn about. -->
    <profile>
      <id>jdk-21</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <lint.flags>all,-processing,-serial,-this-escape</lint.flags>
      </properties>
    </profile>
  </profiles>
</project>
