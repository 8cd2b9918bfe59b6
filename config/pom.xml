<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.definelsp</groupId>
    <artifactId>define-lsp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <!-- A module of its own, so that Checkstyle runs while the server compiles. -->
  <artifactId>define-lsp-lint</artifactId>
  <packaging>pom</packaging>
  <name>Define LSP lint</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>${maven.multiModuleProjectDirectory}/server/src/main/java</sourceDirectory>
            <sourceDirectory>${maven.multiModuleProjectDirectory}/server/src/test/java</sourceDirectory>
            <sourceDirectory>${maven.multiModuleProjectDirectory}/intellij-plugin/src/main/java</sourceDirectory>
            <sourceDirectory>${maven.multiModuleProjectDirectory}/intellij-plugin/src/test/java</sourceDirectory>
          </sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
