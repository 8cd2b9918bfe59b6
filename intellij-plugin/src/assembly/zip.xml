<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats><format>zip</format></formats>
  <baseDirectory>define-lsp</baseDirectory>
  <dependencySets>
    <dependencySet><outputDirectory>lib</outputDirectory></dependencySet>
  </dependencySets>
  <files>
    <file><source>../server/target/define-lsp.jar</source><outputDirectory>server</outputDirectory></file>
    <file><source>../config/jvm.options</source><outputDirectory>server</outputDirectory></file>
    <file><source>lsp4ij/template.json</source><outputDirectory>lsp4ij</outputDirectory></file>
  </files>
</assembly>
