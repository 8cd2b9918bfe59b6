<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.definelsp</groupId>
    <artifactId>define-lsp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>define-lsp-vscode</artifactId>
  <packaging>pom</packaging>
  <name>Define LSP for VS Code</name>

  <dependencies>
    <!-- Only for the order of a parallel build: the server's jar is packed with this. -->
    <dependency>
      <groupId>org.definelsp</groupId>
      <artifactId>define-lsp-server</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>npm</executable>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <phase>initialize</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>ci --no-audit --no-fund</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>check</id>
            <phase>compile</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>run check</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>package</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>run package</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>test</id>
            <phase>integration-test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>test</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
