<?xml version="1.0" encoding="UTF-8"?>
<!-- The command with its launchers, to unpack anywhere. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats>
    <format>zip</format>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>mathconst-${project.version}</baseDirectory>
  <files>
    <file>
      <source>${project.basedir}/../mathconst</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../mathconst.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/mathconst.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../LICENSE</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../THIRD-PARTY-NOTICES</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
