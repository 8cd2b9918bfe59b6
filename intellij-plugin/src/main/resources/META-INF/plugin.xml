<idea-plugin require-restart="true">
  <id>org.definelsp</id>
  <name>Define LSP</name>
  <version>${project.version}</version>
  <vendor>Define LSP</vendor>
  <description>Checks and fixes define.xml, Trial Summary tables and mapping specs as you type.</description>
  <idea-version since-build="242"/>
  <depends>com.intellij.modules.platform</depends>
  <depends>com.intellij.modules.lang</depends>
  <extensions defaultExtensionNs="com.intellij">
    <localInspection shortName="DefineLspXml" displayName="XML syntax" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Xml"/>
    <localInspection shortName="DefineLspSchema" displayName="Define-XML schema" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Schema"/>
    <localInspection shortName="DefineLspDefine" displayName="Define-XML rules" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Define"/>
    <localInspection shortName="DefineLspMetadata" displayName="Datasets and variables" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Metadata"/>
    <localInspection shortName="DefineLspTerminology" displayName="Controlled terminology" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Terminology"/>
    <localInspection shortName="DefineLspTs" displayName="Trial Summary" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Ts"/>
    <localInspection shortName="DefineLspSpec" displayName="Mapping specs" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Spec"/>
    <localInspection shortName="DefineLspDrift" displayName="Files that disagree" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Drift"/>
    <localInspection shortName="DefineLspData" displayName="Data against define.xml" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Data"/>
    <localInspection shortName="DefineLspSubmission" displayName="Submission files" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Submission"/>
    <localInspection shortName="DefineLspCustom" displayName="Your own rules" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Custom"/>
    <localInspection shortName="DefineLspSetup" displayName="Configuration and failures" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.FamilyInspection$Setup"/>
    <globalInspection shortName="DefineLspUnopened" displayName="Workbooks, datasets and large files" groupName="Define LSP"
        enabledByDefault="true" level="WARNING" implementationClass="org.definelsp.intellij.UnopenedFilesInspection"/>
    <psi.referenceContributor language="XML" implementation="org.definelsp.intellij.OidReferences"/>
    <referencesSearch implementation="org.definelsp.intellij.OidReferences$Search"/>
    <lang.findUsagesProvider language="XML" implementationClass="org.definelsp.intellij.OidReferences$Usages"/>
  </extensions>
  <actions>
    <group id="DefineLsp" text="Define LSP" popup="true">
      <action id="DefineLsp.Preview" class="org.definelsp.intellij.FileAction$Preview" text="Preview define.xml"/>
      <action id="DefineLsp.Generate" class="org.definelsp.intellij.FileAction$Generate" text="Generate or Update define.xml from This Spec"/>
      <add-to-group group-id="ToolsMenu"/>
      <add-to-group group-id="ProjectViewPopupMenu"/>
    </group>
  </actions>
</idea-plugin>
