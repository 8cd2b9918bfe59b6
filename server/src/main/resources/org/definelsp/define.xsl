<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows any version of Define-XML. Names are matched without their namespaces, which differ by version. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:output method="html" html-version="5" indent="no"/>
  <xsl:mode on-no-match="deep-skip"/>
  <xsl:key name="item" match="*:ItemDef" use="@OID"/>
  <xsl:key name="oid" match="*[@OID][not(self::*:ItemDef)]" use="@OID"/>
  <xsl:key name="leaf" match="*:leaf" use="@ID"/>

  <xsl:template match="/">
    <xsl:variable name="version" select="(//*:MetaDataVersion)[1]"/>
    <html lang="en">
      <head>
        <title>{(//*:StudyName)[1]}</title>
        <style xsl:expand-text="no">
          body { font: 14px sans-serif; margin: 1.5em } nav a { margin-right: .6em } a { color: #0645ad }
          table { border-collapse: collapse; width: 100%; margin-bottom: 1em } th { background: #dde5f0 }
          th, td { border: 1px solid #bbb; padding: 3px 6px; text-align: left; vertical-align: top }
          .slice { background: #f5f5f5 } .slice td:first-child { padding-left: 1.5em } pre { white-space: pre-wrap }
        </style>
      </head>
      <body>
        <h1>{(//*:StudyName)[1]}</h1>
        <p>{(//*:StudyDescription)[1]}</p>
        <p>{string-join(($version/@*:StandardName/string-join((., ../@*:StandardVersion), ' '),
            $version/*:Standards/*/string-join((@Name, @PublishingSet, @Version), ' ')), '; ')}</p>
        <xsl:apply-templates select="$version/(*:AnnotatedCRF | *:SupplementalDoc)/*:DocumentRef"/>
        <h2>Datasets</h2>
        <table>
          <tr><th>Dataset</th><th>Label</th><th>Class</th><th>Structure</th><th>Keys</th><th>Comment</th><th>File</th></tr>
          <xsl:apply-templates select="$version/*:ItemGroupDef" mode="row"/>
        </table>
        <xsl:apply-templates select="$version/*:ItemGroupDef"/>
        <xsl:apply-templates select="$version//*:ResultDisplay"/>
        <h2>Codelists</h2>
        <xsl:apply-templates select="$version/*:CodeList"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="*:ItemGroupDef" mode="row">
    <tr>
      <td><a href="#{generate-id()}">{@Name}</a></td>
      <td>{*:Description/*[1], @*:Label}</td>
      <td>{@*:Class, *:Class/@Name}</td>
      <td>{@*:Structure}</td>
      <td>{string-join((@*:DomainKeys, sort(*:ItemRef[@KeySequence], (), function($ref) { number($ref/@KeySequence) })
          ! key('item', @ItemOID)/@Name), ', ')}</td>
      <td><xsl:apply-templates select="key('oid', @*:CommentOID)" mode="note"/></td>
      <td>{*:leaf/@*:href}</td>
    </tr>
  </xsl:template>

  <xsl:template match="*:ItemGroupDef">
    <h2 id="{generate-id()}">{@Name}: {*:Description/*[1], @*:Label}</h2>
    <table>
      <tr><th>Variable</th><th>Label</th><th>Type</th><th>Length or format</th><th>Codelist</th><th>Origin, method and comment</th></tr>
      <xsl:apply-templates select="*:ItemRef">
        <xsl:sort select="number(@OrderNumber)"/>
      </xsl:apply-templates>
    </table>
  </xsl:template>

  <xsl:template match="*:ItemRef">
    <xsl:variable name="item" select="key('item', @ItemOID)[1]"/>
    <xsl:variable name="slice" select="exists(parent::*:ValueListDef)"/>
    <tr class="{if ($slice) then 'slice' else ()}">
      <td>
        <xsl:apply-templates select="key('oid', *:WhereClauseRef/@WhereClauseOID)" mode="note"/>
        <xsl:if test="not(*:WhereClauseRef)">{($item/@Name, @ItemOID)[1]}</xsl:if>
      </td>
      <td>{$item/(*:Description/*[1], @*:Label)}</td>
      <td>{$item/@DataType}</td>
      <td>{($item/@*:DisplayFormat, $item/@Length)[1]}</td>
      <td><xsl:for-each select="key('oid', $item/*:CodeListRef/@CodeListOID)"><a href="#{generate-id()}">{@Name}</a></xsl:for-each></td>
      <td>
        <xsl:text>{$item/(@Origin, @Comment)}</xsl:text>
        <xsl:apply-templates mode="note"
            select="$item/*:Origin, key('oid', (@MethodOID, $item/(@*:ComputationMethodOID, @*:CommentOID)))"/>
        <xsl:if test="@*:HasNoData"><div>No data</div></xsl:if>
      </td>
    </tr>
    <xsl:apply-templates select="key('oid', $item/*:ValueListRef/@ValueListOID)[not($slice)]/*:ItemRef"/>
  </xsl:template>

  <xsl:template match="*:WhereClauseDef" mode="note">
    <div>{string-join(*:RangeCheck/string-join((key('item', @*:ItemOID)/@Name, @Comparator, string-join(*:CheckValue, ', ')), ' '), ' and ')}</div>
  </xsl:template>

  <xsl:template match="*" mode="note">
    <div>{self::*:Origin ! (@Type, @Source ! concat('(', ., ')')), *:Description/*[1], self::*:ComputationMethod}</div>
    <xsl:for-each select="*:FormalExpression | *:Code"><pre>{.}</pre></xsl:for-each>
    <xsl:apply-templates select="*:DocumentRef"/>
  </xsl:template>

  <!-- A link is made only to a file, never to a scheme such as javascript. -->
  <xsl:template match="*:DocumentRef">
    <xsl:variable name="leaf" select="key('leaf', @leafID)[1]"/>
    <div>
      <a href="./{$leaf/@*:href}">{$leaf/*:title}</a>
      <xsl:for-each select="*:PDFPageRef">, {if (@Type = 'PhysicalRef') then 'page' else ()} {@PageRefs, string-join((@FirstPage, @LastPage), '-')}</xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="*:ResultDisplay">
    <h2>{@Name}: {*:Description/*[1]}</h2>
    <xsl:apply-templates select="*:DocumentRef"/>
    <table>
      <tr><th>Result</th><th>Reason and purpose</th><th>Data</th><th>Documentation</th></tr>
      <xsl:for-each select="*:AnalysisResult">
        <tr>
          <td>{*:Description/*[1]}</td>
          <td>{@AnalysisReason}; {@AnalysisPurpose}</td>
          <td>
            <xsl:for-each select="*:AnalysisDatasets/*">
              <div>{key('oid', @ItemGroupOID)/@Name}: {key('item', *:AnalysisVariable/@ItemOID)/@Name}</div>
              <xsl:apply-templates select="key('oid', *:WhereClauseRef/@WhereClauseOID)" mode="note"/>
            </xsl:for-each>
          </td>
          <td><xsl:apply-templates select="*:Documentation | *:ProgrammingCode" mode="note"/></td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>

  <xsl:template match="*:CodeList">
    <h3 id="{generate-id()}">{@Name, *:Alias[@Context = 'nci:ExtCodeID']/@Name}</h3>
    <xsl:for-each select="*:ExternalCodeList"><p>{@Dictionary, @Version}</p></xsl:for-each>
    <xsl:if test="*[@CodedValue]">
      <table>
        <tr><th>Term</th><th>Decode</th><th>NCI code</th></tr>
        <xsl:for-each select="*[@CodedValue]">
          <tr><td>{@CodedValue}</td><td>{*:Decode/*[1]}</td><td>{*:Alias/@Name, @*:ExtendedValue ! 'extended'}</td></tr>
        </xsl:for-each>
      </table>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
