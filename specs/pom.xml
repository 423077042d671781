<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>specs</artifactId>
  <description>The TLA+ specifications, as resources under dev/lockstep/specs.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>dev/lockstep/specs</targetPath>
        <includes>
          <include>base/**</include>
          <include>construction/**</include>
          <include>ordering/**</include>
          <include>protocols/**</include>
          <include>models/**</include>
          <include>proofs/**</include>
        </includes>
        <excludes>
          <exclude>**/.tlacache/**</exclude>
          <exclude>**/states/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
