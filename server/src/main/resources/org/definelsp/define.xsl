<?xml version="1.0" encoding="UTF-8"?>
<!--
  Shows any version of Define-XML. It is XSLT 1.0, which is all that browsers run.
  Names are matched without their namespaces, which differ by version.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" doctype-system="about:legacy-compat" encoding="UTF-8" indent="no"/>
  <xsl:key name="item" match="*[local-name() = 'ItemDef']" use="@OID"/>
  <xsl:key name="oid" match="*[@OID][local-name() != 'ItemDef']" use="@OID"/>
  <xsl:key name="leaf" match="*[local-name() = 'leaf']" use="@ID"/>

  <xsl:template match="/">
    <xsl:variable name="version" select="(//*[local-name() = 'MetaDataVersion'])[1]"/>
    <html lang="en">
      <head>
        <title><xsl:value-of select="//*[local-name() = 'StudyName']"/></title>
        <style>
          body { margin: 0 } main { font: 14px sans-serif; margin: 1.5em 1.5em 1.5em 8.5em } a { color: #0645ad }
          nav { font: 14px sans-serif; position: fixed; top: 0; bottom: 0; left: 0; width: 6em; padding: 1.5em .5em 1.5em 1em; overflow-y: auto; border-right: 1px solid #bbb }
          nav a { display: block; padding: 2px 0 } @media print { nav { display: none } main { margin: 0 } }
          table { border-collapse: collapse; width: 100%; margin-bottom: 1em } th { background: #dde5f0 }
          th, td { border: 1px solid #bbb; padding: 3px 6px; text-align: left; vertical-align: top }
          .slice { background: #f5f5f5 } .slice td:first-child { padding-left: 1.5em } pre { white-space: pre-wrap }
          .note { white-space: pre-line }
        </style>
      </head>
      <body>
        <nav>
          <a href="#datasets">Datasets</a>
          <xsl:for-each select="$version/*[local-name() = 'ItemGroupDef']">
            <a href="#dataset-{@Name}"><xsl:value-of select="@Name"/></a>
          </xsl:for-each>
          <a href="#codelists">Codelists</a>
        </nav>
        <main>
          <h1><xsl:value-of select="//*[local-name() = 'StudyName']"/></h1>
          <p><xsl:value-of select="//*[local-name() = 'StudyDescription']"/></p>
          <p>
            <xsl:value-of select="normalize-space(concat($version/@*[local-name() = 'StandardName'], ' ', $version/@*[local-name() = 'StandardVersion']))"/>
            <xsl:for-each select="$version/*[local-name() = 'Standards']/*">
              <xsl:if test="position() > 1">; </xsl:if>
              <xsl:value-of select="normalize-space(concat(@Name, ' ', @PublishingSet, ' ', @Version))"/>
            </xsl:for-each>
          </p>
          <xsl:apply-templates select="$version/*[local-name() = 'AnnotatedCRF']/* | $version/*[local-name() = 'SupplementalDoc']/*"/>
          <h2 id="datasets">Datasets</h2>
          <table>
            <tr><th>Dataset</th><th>Label</th><th>Class</th><th>Structure</th><th>Keys</th><th>Comment</th><th>File</th></tr>
            <xsl:apply-templates select="$version/*[local-name() = 'ItemGroupDef']" mode="row"/>
          </table>
          <xsl:apply-templates select="$version/*[local-name() = 'ItemGroupDef']"/>
          <xsl:apply-templates select="$version/*/*[local-name() = 'ResultDisplay']"/>
          <h2 id="codelists">Codelists</h2>
          <xsl:apply-templates select="$version/*[local-name() = 'CodeList']"/>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="*"/>

  <xsl:template match="*" mode="label">
    <xsl:value-of select="*[local-name() = 'Description']/*[1] | @*[local-name() = 'Label']"/>
  </xsl:template>

  <xsl:template match="*[local-name() = 'ItemGroupDef']" mode="row">
    <tr>
      <td><a href="#dataset-{@Name}"><xsl:value-of select="@Name"/></a></td>
      <td><xsl:apply-templates select="." mode="label"/></td>
      <td><xsl:value-of select="@*[local-name() = 'Class'] | *[local-name() = 'Class']/@Name"/></td>
      <td><xsl:value-of select="@*[local-name() = 'Structure']"/></td>
      <td>
        <xsl:value-of select="@*[local-name() = 'DomainKeys']"/>
        <xsl:for-each select="*[@KeySequence]">
          <xsl:sort select="@KeySequence" data-type="number"/>
          <xsl:if test="position() > 1">, </xsl:if>
          <xsl:value-of select="key('item', @ItemOID)/@Name"/>
        </xsl:for-each>
      </td>
      <td><xsl:apply-templates select="key('oid', @*[local-name() = 'CommentOID'])" mode="note"/></td>
      <td><xsl:value-of select="*[local-name() = 'leaf']/@*[local-name() = 'href']"/></td>
    </tr>
  </xsl:template>

  <xsl:template match="*[local-name() = 'ItemGroupDef']">
    <h2 id="dataset-{@Name}"><xsl:value-of select="@Name"/>: <xsl:apply-templates select="." mode="label"/></h2>
    <table>
      <tr><th>Variable</th><th>Label</th><th>Type</th><th>Length or format</th><th>Codelist</th><th>Origin, method and comment</th></tr>
      <xsl:apply-templates select="*[local-name() = 'ItemRef']">
        <xsl:sort select="@OrderNumber" data-type="number"/>
      </xsl:apply-templates>
    </table>
  </xsl:template>

  <xsl:template match="*[local-name() = 'ItemRef']">
    <xsl:variable name="item" select="key('item', @ItemOID)[1]"/>
    <xsl:variable name="slice" select="local-name(..) = 'ValueListDef'"/>
    <tr>
      <xsl:if test="$slice"><xsl:attribute name="class">slice</xsl:attribute></xsl:if>
      <td>
        <xsl:apply-templates select="key('oid', */@WhereClauseOID)" mode="note"/>
        <xsl:if test="not(*/@WhereClauseOID)"><xsl:value-of select="$item/@Name | @ItemOID[not($item/@Name)]"/></xsl:if>
      </td>
      <td><xsl:apply-templates select="$item" mode="label"/></td>
      <td><xsl:value-of select="$item/@DataType"/></td>
      <td><xsl:value-of select="$item/@*[local-name() = 'DisplayFormat'] | $item[not(@*[local-name() = 'DisplayFormat'])]/@Length"/></td>
      <td><xsl:for-each select="key('oid', $item/*/@CodeListOID)"><a href="#{generate-id()}"><xsl:value-of select="@Name"/></a></xsl:for-each></td>
      <td>
        <xsl:value-of select="normalize-space(concat($item/@Origin, ' ', $item/@Comment))"/>
        <xsl:apply-templates select="$item/*[local-name() = 'Origin']" mode="note"/>
        <xsl:apply-templates select="key('oid', @MethodOID | $item/@*[local-name() = 'ComputationMethodOID'])" mode="note"/>
        <xsl:apply-templates select="key('oid', $item/@*[local-name() = 'CommentOID'])" mode="note"/>
        <xsl:if test="@*[local-name() = 'HasNoData']"><div>No data</div></xsl:if>
      </td>
    </tr>
    <xsl:apply-templates select="key('oid', $item/*/@ValueListOID)[not($slice)]/*[local-name() = 'ItemRef']">
      <xsl:sort select="@OrderNumber" data-type="number"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*[local-name() = 'WhereClauseDef']" mode="note">
    <div>
      <xsl:for-each select="*[local-name() = 'RangeCheck']">
        <xsl:if test="position() > 1"> and </xsl:if>
        <xsl:value-of select="concat(key('item', @*[local-name() = 'ItemOID'])/@Name, ' ', @Comparator, ' ')"/>
        <xsl:for-each select="*[local-name() = 'CheckValue']"><xsl:if test="position() > 1">, </xsl:if><xsl:value-of select="."/></xsl:for-each>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="*" mode="note">
    <div class="note">
      <xsl:if test="local-name() = 'Origin'">
        <xsl:value-of select="@Type"/>
        <xsl:if test="@Source"> (<xsl:value-of select="@Source"/>)</xsl:if>
        <xsl:if test="*[local-name() = 'Description']"><xsl:text> </xsl:text></xsl:if>
      </xsl:if>
      <xsl:value-of select="*[local-name() = 'Description']/*[1] | self::*[local-name() = 'ComputationMethod']"/>
    </div>
    <xsl:for-each select="*[local-name() = 'FormalExpression'] | *[local-name() = 'Code']"><pre><xsl:value-of select="."/></pre></xsl:for-each>
    <xsl:apply-templates select="*[local-name() = 'DocumentRef']"/>
  </xsl:template>

  <xsl:template name="pages">
    <xsl:param name="link"/>
    <xsl:param name="pages"/>
    <xsl:variable name="first" select="substring-before(concat($pages, ' '), ' ')"/>
    <a href="{$link}{$first}"><xsl:value-of select="$first"/></a>
    <xsl:if test="contains($pages, ' ')">
      <xsl:text> </xsl:text>
      <xsl:call-template name="pages">
        <xsl:with-param name="link" select="$link"/>
        <xsl:with-param name="pages" select="substring-after($pages, ' ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- A link is made only to a file, never to a scheme such as javascript. -->
  <xsl:template match="*[local-name() = 'DocumentRef']">
    <xsl:variable name="leaf" select="key('leaf', @leafID)[1]"/>
    <div>
      <a href="./{$leaf/@*[local-name() = 'href']}"><xsl:value-of select="$leaf/*[local-name() = 'title']"/></a>
      <xsl:for-each select="*[local-name() = 'PDFPageRef']">
        <xsl:text>, </xsl:text>
        <xsl:if test="@Type = 'PhysicalRef'">page </xsl:if>
        <xsl:call-template name="pages">
          <xsl:with-param name="link" select="concat('./', $leaf/@*[local-name() = 'href'], '#', substring('page=', 1, 5 * (@Type = 'PhysicalRef')))"/>
          <xsl:with-param name="pages" select="normalize-space(@PageRefs | @FirstPage)"/>
        </xsl:call-template>
        <xsl:if test="@LastPage">-<xsl:value-of select="@LastPage"/></xsl:if>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="*[local-name() = 'ResultDisplay']">
    <h2><xsl:value-of select="@Name"/>: <xsl:apply-templates select="." mode="label"/></h2>
    <xsl:apply-templates select="*[local-name() = 'DocumentRef']"/>
    <table>
      <tr><th>Result</th><th>Reason and purpose</th><th>Data</th><th>Documentation</th></tr>
      <xsl:for-each select="*[local-name() = 'AnalysisResult']">
        <tr>
          <td><xsl:apply-templates select="." mode="label"/></td>
          <td><xsl:value-of select="@AnalysisReason"/>; <xsl:value-of select="@AnalysisPurpose"/></td>
          <td>
            <xsl:for-each select="*[local-name() = 'AnalysisDatasets']/*">
              <div>
                <xsl:value-of select="concat(key('oid', @ItemGroupOID)/@Name, ':')"/>
                <xsl:for-each select="*[local-name() = 'AnalysisVariable']"><xsl:value-of select="concat(' ', key('item', @ItemOID)/@Name)"/></xsl:for-each>
              </div>
              <xsl:apply-templates select="key('oid', */@WhereClauseOID)" mode="note"/>
            </xsl:for-each>
          </td>
          <td><xsl:apply-templates select="*[local-name() = 'Documentation'] | *[local-name() = 'ProgrammingCode']" mode="note"/></td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>

  <xsl:template match="*[local-name() = 'CodeList']">
    <h3 id="{generate-id()}"><xsl:value-of select="normalize-space(concat(@Name, ' ', *[@Context = 'nci:ExtCodeID']/@Name))"/></h3>
    <xsl:for-each select="*[local-name() = 'ExternalCodeList']"><p><xsl:value-of select="concat(@Dictionary, ' ', @Version)"/></p></xsl:for-each>
    <xsl:if test="*[@CodedValue]">
      <table>
        <tr><th>Term</th><th>Decode</th><th>NCI code</th></tr>
        <xsl:for-each select="*[@CodedValue]">
          <tr>
            <td><xsl:value-of select="@CodedValue"/></td>
            <td><xsl:value-of select="*[local-name() = 'Decode']/*[1]"/></td>
            <td><xsl:value-of select="*[local-name() = 'Alias']/@Name"/><xsl:if test="@*[local-name() = 'ExtendedValue']">extended</xsl:if></td>
          </tr>
        </xsl:for-each>
      </table>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
