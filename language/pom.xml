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

  <artifactId>ellipsis-core</artifactId>
  <name>Ellipsis core</name>
  <description>The JavaScript engine, as a Truffle language, with no extension</description>

  <dependencies>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.sdk</groupId>
      <artifactId>graal-sdk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.graalvm.regex</groupId>
      <artifactId>regex</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- The processor makes the core's Unicode tables from it, and the tests compare the two. -->
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <!-- Relocated into the jar, so that it cannot clash with an application's own. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- Puts the processor ahead of this module in the reactor. -->
    <dependency>
      <groupId>org.ellipsisjs</groupId>
      <artifactId>ellipsis-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The names of local variables would take a tenth of the jar. -->
          <debuglevel>source,lines</debuglevel>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.ellipsisjs</groupId>
              <artifactId>ellipsis-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>org.graalvm.truffle</groupId>
              <artifactId>truffle-dsl-processor</artifactId>
              <version>${truffle.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- Advice on node footprint, not faults. -->
                <arg>-Atruffle.dsl.SuppressWarnings=truffle-inlining,truffle-sharing,truffle-neverdefault,truffle-interpreted-performance</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The jar of an earlier build already has ASM in it. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.ellipsisjs</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <artifactSet>
            <includes>
              <include>org.ow2.asm:asm</include>
            </includes>
          </artifactSet>
          <filters>
            <!-- Only the API's annotations matter outside the build. -->
            <filter>
              <artifact>org.ellipsisjs:ellipsis-core</artifact>
              <excludes>
                <exclude>org/ellipsisjs/*/**/package-info.class</exclude>
              </excludes>
            </filter>
            <filter>
              <artifact>org.ow2.asm:asm</artifact>
              <includes>
                <include>org/objectweb/asm/*.class</include>
              </includes>
            </filter>
          </filters>
          <relocations>
            <relocation>
              <pattern>org.objectweb.asm</pattern>
              <shadedPattern>org.ellipsisjs.shaded.asm</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
      <!-- The shade plugin writes each entry's sizes twice, which is over a hundredth of the jar. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <target>
            <property name="jar" value="${project.build.directory}/${project.build.finalName}.jar"/>
            <move file="${jar}" tofile="${jar}.loose"/>
            <zip destfile="${jar}" level="9" zip64Mode="never">
              <zipfileset src="${jar}.loose"/>
            </zip>
            <delete file="${jar}.loose"/>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>published</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <!-- Only the one public package. -->
              <sourceFileIncludes>
                <sourceFileInclude>org/ellipsisjs/*.java</sourceFileInclude>
              </sourceFileIncludes>
              <legacyMode>true</legacyMode>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
