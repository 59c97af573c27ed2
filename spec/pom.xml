<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ordex</groupId>
    <artifactId>ordex-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ordex-spec</artifactId>
  <name>ordex spec</name>
  <description>The paper's formulas and preconditions in exact arithmetic, under JML contracts</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <excludePackageNames>dev.ordex.spec.internal</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
