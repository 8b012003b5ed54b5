<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ellipsisjs</groupId>
    <artifactId>ellipsis-extensions</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ellipsis-wasm</artifactId>
  <name>Ellipsis wasm extension</name>
  <description>WebAssembly</description>

  <properties>
    <module.name>org.ellipsisjs.wasm</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.dylibso.chicory</groupId>
      <artifactId>compiler</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The jar of an earlier build already has Chicory in it. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- A copy of our own, since MachineLoader uses a package that Chicory's module does not export. -->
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
              <include>com.dylibso.chicory:*</include>
              <include>org.ow2.asm:*</include>
            </includes>
          </artifactSet>
          <filters>
            <filter>
              <artifact>com.dylibso.chicory:*</artifact>
              <includes>
                <include>com/**</include>
              </includes>
            </filter>
            <filter>
              <artifact>org.ow2.asm:*</artifact>
              <includes>
                <include>org/**</include>
              </includes>
            </filter>
          </filters>
          <relocations>
            <relocation>
              <pattern>com.dylibso.chicory</pattern>
              <shadedPattern>org.ellipsisjs.shaded.chicory</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.objectweb.asm</pattern>
              <shadedPattern>org.ellipsisjs.shaded.chicory.asm</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
