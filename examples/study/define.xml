<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="define2-1.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1"
    xmlns:xlink="http://www.w3.org/1999/xlink"
    FileOID="DEF.HTN-201.SDTM" FileType="Snapshot" ODMVersion="1.3.2" CreationDateTime="2026-03-02T09:30:00" def:Context="Submission">
  <Study OID="HTN-201">
    <GlobalVariables>
      <StudyName>HTN-201</StudyName>
      <StudyDescription>A randomized, double-blind, placebo-controlled phase 2 study of amlodipine in adults with hypertension</StudyDescription>
      <ProtocolName>HTN-201</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.HTN-201" Name="HTN-201 SDTM datasets" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="SDTMIG" Type="IG" Version="3.4" Status="Final"/>
        <def:Standard OID="STD.CT" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-28" Status="Final"/>
      </def:Standards>
      <def:AnnotatedCRF>
        <def:DocumentRef leafID="LF.ACRF"/>
      </def:AnnotatedCRF>
      <def:SupplementalDoc>
        <def:DocumentRef leafID="LF.CSDRG"/>
      </def:SupplementalDoc>
      <def:ValueListDef OID="VL.VS.VSORRES">
        <ItemRef ItemOID="IT.VS.VSORRES.DIABP" OrderNumber="1" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.DIABP"/>
        </ItemRef>
        <ItemRef ItemOID="IT.VS.VSORRES.SYSBP" OrderNumber="2" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.SYSBP"/>
        </ItemRef>
      </def:ValueListDef>
      <def:ValueListDef OID="VL.SUPPDM.QVAL">
        <ItemRef ItemOID="IT.SUPPDM.QVAL.SMOKER" OrderNumber="1" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.SMOKER"/>
        </ItemRef>
      </def:ValueListDef>
      <def:WhereClauseDef OID="WC.DIABP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.VS.VSTESTCD">
          <CheckValue>DIABP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.SYSBP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.VS.VSTESTCD">
          <CheckValue>SYSBP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.SMOKER">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.SUPPDM.QNAM">
          <CheckValue>SMOKER</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <ItemGroupDef OID="IG.TA" Name="TA" Domain="TA" SASDatasetName="TA" Purpose="Tabulation"
          Repeating="No" IsReferenceData="Yes" def:Structure="One record per planned element per arm"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TA">
        <Description>
          <TranslatedText xml:lang="en">Trial Arms</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TA.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.TA.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TA.ARMCD" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.TA.ARM" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TA.TAETORD" OrderNumber="5" Mandatory="Yes" KeySequence="3"/>
        <ItemRef ItemOID="IT.TA.ETCD" OrderNumber="6" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TA.ELEMENT" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.TA.TABRANCH" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.TA.TATRANS" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.TA.EPOCH" OrderNumber="10" Mandatory="Yes"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TA" xlink:href="ta.xpt">
          <def:title>ta.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TE" Name="TE" Domain="TE" SASDatasetName="TE" Purpose="Tabulation"
          Repeating="No" IsReferenceData="Yes" def:Structure="One record per planned element"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TE">
        <Description>
          <TranslatedText xml:lang="en">Trial Elements</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.TE.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TE.ETCD" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.TE.ELEMENT" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TE.TESTRL" OrderNumber="5" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TE.TEENRL" OrderNumber="6" Mandatory="No"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TE" xlink:href="te.xpt">
          <def:title>te.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TI" Name="TI" Domain="TI" SASDatasetName="TI" Purpose="Tabulation"
          Repeating="No" IsReferenceData="Yes" def:Structure="One record per criterion"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TI">
        <Description>
          <TranslatedText xml:lang="en">Trial Inclusion/Exclusion Criteria</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TI.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.TI.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TI.IETESTCD" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.TI.IETEST" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TI.IECAT" OrderNumber="5" Mandatory="Yes"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TI" xlink:href="ti.xpt">
          <def:title>ti.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TS" Name="TS" Domain="TS" SASDatasetName="TS" Purpose="Tabulation"
          Repeating="No" IsReferenceData="Yes" def:Structure="One record per parameter value"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TS">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.TS.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TS.TSSEQ" OrderNumber="3" Mandatory="Yes" KeySequence="3" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.TS.TSGRPID" OrderNumber="4" Mandatory="No"/>
        <ItemRef ItemOID="IT.TS.TSPARMCD" OrderNumber="5" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.TS.TSPARM" OrderNumber="6" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TS.TSVAL" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.TS.TSVALNF" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.TS.TSVALCD" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.TS.TSVCDREF" OrderNumber="10" Mandatory="No"/>
        <ItemRef ItemOID="IT.TS.TSVCDVER" OrderNumber="11" Mandatory="No"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TS" xlink:href="ts.xpt">
          <def:title>ts.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.TV" Name="TV" Domain="TV" SASDatasetName="TV" Purpose="Tabulation"
          Repeating="No" IsReferenceData="Yes" def:Structure="One record per planned visit"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.TV">
        <Description>
          <TranslatedText xml:lang="en">Trial Visits</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.TV.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.TV.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TV.VISITNUM" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.TV.VISIT" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.TV.VISITDY" OrderNumber="5" Mandatory="No"/>
        <ItemRef ItemOID="IT.TV.ARMCD" OrderNumber="6" Mandatory="No"/>
        <ItemRef ItemOID="IT.TV.TVSTRL" OrderNumber="7" Mandatory="Yes"/>
        <def:Class Name="TRIAL DESIGN"/>
        <def:leaf ID="LF.TV" xlink:href="tv.xpt">
          <def:title>tv.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.DM" Name="DM" Domain="DM" SASDatasetName="DM" Purpose="Tabulation"
          Repeating="No" IsReferenceData="No" def:Structure="One record per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.DM">
        <Description>
          <TranslatedText xml:lang="en">Demographics</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.DM.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.DM.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DM.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.DM.SUBJID" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DM.RFSTDTC" OrderNumber="5" Mandatory="No" MethodOID="MT.FIRSTDOSE"/>
        <ItemRef ItemOID="IT.DM.RFENDTC" OrderNumber="6" Mandatory="No" MethodOID="MT.LASTDAY"/>
        <ItemRef ItemOID="IT.DM.RFXSTDTC" OrderNumber="7" Mandatory="No" MethodOID="MT.FIRSTDOSE"/>
        <ItemRef ItemOID="IT.DM.RFXENDTC" OrderNumber="8" Mandatory="No" MethodOID="MT.LASTDOSE"/>
        <ItemRef ItemOID="IT.DM.RFICDTC" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.RFPENDTC" OrderNumber="10" Mandatory="No" MethodOID="MT.LASTDAY"/>
        <ItemRef ItemOID="IT.DM.DTHDTC" OrderNumber="11" Mandatory="No" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.DTHFL" OrderNumber="12" Mandatory="No" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.SITEID" OrderNumber="13" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DM.AGE" OrderNumber="14" Mandatory="No" MethodOID="MT.AGE"/>
        <ItemRef ItemOID="IT.DM.AGEU" OrderNumber="15" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.SEX" OrderNumber="16" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DM.RACE" OrderNumber="17" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ARMCD" OrderNumber="18" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ARM" OrderNumber="19" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ACTARMCD" OrderNumber="20" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ACTARM" OrderNumber="21" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ARMNRS" OrderNumber="22" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.ACTARMUD" OrderNumber="23" Mandatory="No"/>
        <ItemRef ItemOID="IT.DM.COUNTRY" OrderNumber="24" Mandatory="Yes"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.DM" xlink:href="dm.xpt">
          <def:title>dm.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SE" Name="SE" Domain="SE" SASDatasetName="SE" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per element per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.SE">
        <Description>
          <TranslatedText xml:lang="en">Subject Elements</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.SE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.SE.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.SE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.SE.SESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.SE.ETCD" OrderNumber="5" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.SE.EPOCH" OrderNumber="6" Mandatory="No" MethodOID="MT.EPOCH"/>
        <ItemRef ItemOID="IT.SE.SESTDTC" OrderNumber="7" Mandatory="Yes" KeySequence="3" MethodOID="MT.ELEMENT"/>
        <ItemRef ItemOID="IT.SE.SEENDTC" OrderNumber="8" Mandatory="No" MethodOID="MT.ELEMENT"/>
        <ItemRef ItemOID="IT.SE.SESTDY" OrderNumber="9" Mandatory="No" MethodOID="MT.DY"/>
        <ItemRef ItemOID="IT.SE.SEENDY" OrderNumber="10" Mandatory="No" MethodOID="MT.DY"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.SE" xlink:href="se.xpt">
          <def:title>se.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.EX" Name="EX" Domain="EX" SASDatasetName="EX" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per dosing interval per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.EX">
        <Description>
          <TranslatedText xml:lang="en">Exposure</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.EX.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.EX.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.EX.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.EX.EXSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.EX.EXTRT" OrderNumber="5" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.EX.EXDOSE" OrderNumber="6" Mandatory="No"/>
        <ItemRef ItemOID="IT.EX.EXDOSU" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.EX.EXDOSFRM" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.EX.EPOCH" OrderNumber="9" Mandatory="No" MethodOID="MT.EPOCH"/>
        <ItemRef ItemOID="IT.EX.EXSTDTC" OrderNumber="10" Mandatory="No" KeySequence="3"/>
        <ItemRef ItemOID="IT.EX.EXENDTC" OrderNumber="11" Mandatory="No"/>
        <ItemRef ItemOID="IT.EX.EXSTDY" OrderNumber="12" Mandatory="No" MethodOID="MT.DY"/>
        <ItemRef ItemOID="IT.EX.EXENDY" OrderNumber="13" Mandatory="No" MethodOID="MT.DY"/>
        <def:Class Name="INTERVENTIONS"/>
        <def:leaf ID="LF.EX" xlink:href="ex.xpt">
          <def:title>ex.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.AE" Name="AE" Domain="AE" SASDatasetName="AE" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per adverse event per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.AE">
        <Description>
          <TranslatedText xml:lang="en">Adverse Events</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.AE.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.AE.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.AE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.AE.AESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.AE.AETERM" OrderNumber="5" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.AE.AELLT" OrderNumber="6" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AELLTCD" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEDECOD" OrderNumber="8" Mandatory="Yes" KeySequence="3"/>
        <ItemRef ItemOID="IT.AE.AEPTCD" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEHLT" OrderNumber="10" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEHLTCD" OrderNumber="11" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEHLGT" OrderNumber="12" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEHLGTCD" OrderNumber="13" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEBODSYS" OrderNumber="14" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEBDSYCD" OrderNumber="15" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESOC" OrderNumber="16" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESOCCD" OrderNumber="17" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESEV" OrderNumber="18" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESER" OrderNumber="19" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEACN" OrderNumber="20" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AEREL" OrderNumber="21" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESDTH" OrderNumber="22" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESHOSP" OrderNumber="23" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESLIFE" OrderNumber="24" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.EPOCH" OrderNumber="25" Mandatory="No" MethodOID="MT.EPOCH"/>
        <ItemRef ItemOID="IT.AE.AESTDTC" OrderNumber="26" Mandatory="No" KeySequence="4"/>
        <ItemRef ItemOID="IT.AE.AEENDTC" OrderNumber="27" Mandatory="No"/>
        <ItemRef ItemOID="IT.AE.AESTDY" OrderNumber="28" Mandatory="No" MethodOID="MT.DY"/>
        <def:Class Name="EVENTS"/>
        <def:leaf ID="LF.AE" xlink:href="ae.xpt">
          <def:title>ae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.DS" Name="DS" Domain="DS" SASDatasetName="DS" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per disposition event per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.DS">
        <Description>
          <TranslatedText xml:lang="en">Disposition</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.DS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.DS.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.DS.DSSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.DS.DSTERM" OrderNumber="5" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.DS.DSDECOD" OrderNumber="6" Mandatory="Yes" KeySequence="3"/>
        <ItemRef ItemOID="IT.DS.DSCAT" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.DS.EPOCH" OrderNumber="8" Mandatory="No" MethodOID="MT.EPOCH"/>
        <ItemRef ItemOID="IT.DS.DSSTDTC" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.DS.DSSTDY" OrderNumber="10" Mandatory="No" MethodOID="MT.DY"/>
        <def:Class Name="EVENTS"/>
        <def:leaf ID="LF.DS" xlink:href="ds.xpt">
          <def:title>ds.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.VS" Name="VS" Domain="VS" SASDatasetName="VS" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per test per visit per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.VS">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.VS.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.VS.DOMAIN" OrderNumber="2" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.VS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.VS.VSSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.SEQ"/>
        <ItemRef ItemOID="IT.VS.VSTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="3"/>
        <ItemRef ItemOID="IT.VS.VSTEST" OrderNumber="6" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.VS.VSORRES" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.VS.VSORRESU" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.VS.VSSTRESC" OrderNumber="9" Mandatory="No" MethodOID="MT.RESULT"/>
        <ItemRef ItemOID="IT.VS.VSSTRESN" OrderNumber="10" Mandatory="No" MethodOID="MT.RESULT"/>
        <ItemRef ItemOID="IT.VS.VSSTRESU" OrderNumber="11" Mandatory="No"/>
        <ItemRef ItemOID="IT.VS.VSLOBXFL" OrderNumber="12" Mandatory="No" MethodOID="MT.LASTOBS"/>
        <ItemRef ItemOID="IT.VS.VISITNUM" OrderNumber="13" Mandatory="No" KeySequence="4"/>
        <ItemRef ItemOID="IT.VS.VISIT" OrderNumber="14" Mandatory="No"/>
        <ItemRef ItemOID="IT.VS.EPOCH" OrderNumber="15" Mandatory="No" MethodOID="MT.EPOCH"/>
        <ItemRef ItemOID="IT.VS.VSDTC" OrderNumber="16" Mandatory="No"/>
        <ItemRef ItemOID="IT.VS.VSDY" OrderNumber="17" Mandatory="No" MethodOID="MT.DY"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.VS" xlink:href="vs.xpt">
          <def:title>vs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SUPPDM" Name="SUPPDM" Domain="DM" SASDatasetName="SUPPDM" Purpose="Tabulation"
          Repeating="Yes" IsReferenceData="No" def:Structure="One record per qualifier per subject"
          def:StandardOID="STD.IG" def:ArchiveLocationID="LF.SUPPDM">
        <Description>
          <TranslatedText xml:lang="en">Supplemental Qualifiers for DM</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.SUPPDM.STUDYID" OrderNumber="1" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.SUPPDM.RDOMAIN" OrderNumber="2" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.SUPPDM.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="3" MethodOID="MT.USUBJID"/>
        <ItemRef ItemOID="IT.SUPPDM.IDVAR" OrderNumber="4" Mandatory="No"/>
        <ItemRef ItemOID="IT.SUPPDM.IDVARVAL" OrderNumber="5" Mandatory="No"/>
        <ItemRef ItemOID="IT.SUPPDM.QNAM" OrderNumber="6" Mandatory="Yes" KeySequence="4"/>
        <ItemRef ItemOID="IT.SUPPDM.QLABEL" OrderNumber="7" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.SUPPDM.QVAL" OrderNumber="8" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.SUPPDM.QORIG" OrderNumber="9" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.SUPPDM.QEVAL" OrderNumber="10" Mandatory="No"/>
        <Alias Context="DomainDescription" Name="Demographics"/>
        <def:Class Name="RELATIONSHIP"/>
        <def:leaf ID="LF.SUPPDM" xlink:href="suppdm.xpt">
          <def:title>suppdm.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.TA.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ARMCD" Name="ARMCD" DataType="text" Length="3" SASFieldName="ARMCD">
        <Description>
          <TranslatedText xml:lang="en">Planned Arm Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ARM" Name="ARM" DataType="text" Length="10" SASFieldName="ARM">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TAETORD" Name="TAETORD" DataType="integer" Length="1" SASFieldName="TAETORD">
        <Description>
          <TranslatedText xml:lang="en">Planned Order of Element within Arm</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ETCD" Name="ETCD" DataType="text" Length="4" SASFieldName="ETCD">
        <Description>
          <TranslatedText xml:lang="en">Element Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.ELEMENT" Name="ELEMENT" DataType="text" Length="10" SASFieldName="ELEMENT">
        <Description>
          <TranslatedText xml:lang="en">Description of Element</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TABRANCH" Name="TABRANCH" DataType="text" Length="24" SASFieldName="TABRANCH">
        <Description>
          <TranslatedText xml:lang="en">Branch</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.TATRANS" Name="TATRANS" DataType="text" Length="40" SASFieldName="TATRANS">
        <Description>
          <TranslatedText xml:lang="en">Transition Rule</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TA.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.ETCD" Name="ETCD" DataType="text" Length="4" SASFieldName="ETCD">
        <Description>
          <TranslatedText xml:lang="en">Element Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.ELEMENT" Name="ELEMENT" DataType="text" Length="10" SASFieldName="ELEMENT">
        <Description>
          <TranslatedText xml:lang="en">Description of Element</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.TESTRL" Name="TESTRL" DataType="text" Length="30" SASFieldName="TESTRL">
        <Description>
          <TranslatedText xml:lang="en">Rule for Start of Element</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TE.TEENRL" Name="TEENRL" DataType="text" Length="30" SASFieldName="TEENRL">
        <Description>
          <TranslatedText xml:lang="en">Rule for End of Element</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IETESTCD" Name="IETESTCD" DataType="text" Length="6" SASFieldName="IETESTCD">
        <Description>
          <TranslatedText xml:lang="en">Incl/Excl Criterion Short Name</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IETEST" Name="IETEST" DataType="text" Length="120" SASFieldName="IETEST">
        <Description>
          <TranslatedText xml:lang="en">Inclusion/Exclusion Criterion</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TI.IECAT" Name="IECAT" DataType="text" Length="9" SASFieldName="IECAT">
        <Description>
          <TranslatedText xml:lang="en">Inclusion/Exclusion Category</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.IECAT"/>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSSEQ" Name="TSSEQ" DataType="integer" Length="3" SASFieldName="TSSEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSGRPID" Name="TSGRPID" DataType="text" Length="4" SASFieldName="TSGRPID">
        <Description>
          <TranslatedText xml:lang="en">Group ID</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARMCD" Name="TSPARMCD" DataType="text" Length="8" SASFieldName="TSPARMCD">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary Parameter Short Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.TSPARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSPARM" Name="TSPARM" DataType="text" Length="40" SASFieldName="TSPARM">
        <Description>
          <TranslatedText xml:lang="en">Trial Summary Parameter</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.TSPARM"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVAL" Name="TSVAL" DataType="text" Length="200" SASFieldName="TSVAL">
        <Description>
          <TranslatedText xml:lang="en">Parameter Value</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVALNF" Name="TSVALNF" DataType="text" Length="4" SASFieldName="TSVALNF">
        <Description>
          <TranslatedText xml:lang="en">Parameter Value Null Flavor</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVALCD" Name="TSVALCD" DataType="text" Length="12" SASFieldName="TSVALCD">
        <Description>
          <TranslatedText xml:lang="en">Parameter Value Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVCDREF" Name="TSVCDREF" DataType="text" Length="18" SASFieldName="TSVCDREF">
        <Description>
          <TranslatedText xml:lang="en">Name of the Reference Terminology</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DICTNAM"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TS.TSVCDVER" Name="TSVCDVER" DataType="text" Length="10" SASFieldName="TSVCDVER">
        <Description>
          <TranslatedText xml:lang="en">Version of the Reference Terminology</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISITNUM" Name="VISITNUM" DataType="integer" Length="1" SASFieldName="VISITNUM">
        <Description>
          <TranslatedText xml:lang="en">Visit Number</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISIT" Name="VISIT" DataType="text" Length="9" SASFieldName="VISIT">
        <Description>
          <TranslatedText xml:lang="en">Visit Name</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.VISITDY" Name="VISITDY" DataType="integer" Length="3" SASFieldName="VISITDY">
        <Description>
          <TranslatedText xml:lang="en">Planned Study Day of Visit</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.ARMCD" Name="ARMCD" DataType="text" Length="3" SASFieldName="ARMCD">
        <Description>
          <TranslatedText xml:lang="en">Planned Arm Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.TV.TVSTRL" Name="TVSTRL" DataType="text" Length="40" SASFieldName="TVSTRL">
        <Description>
          <TranslatedText xml:lang="en">Visit Start Rule</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SUBJID" Name="SUBJID" DataType="text" Length="3" SASFieldName="SUBJID">
        <Description>
          <TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="1"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFSTDTC" Name="RFSTDTC" DataType="datetime" SASFieldName="RFSTDTC">
        <Description>
          <TranslatedText xml:lang="en">Subject Reference Start Date/Time</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFENDTC" Name="RFENDTC" DataType="datetime" SASFieldName="RFENDTC">
        <Description>
          <TranslatedText xml:lang="en">Subject Reference End Date/Time</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXSTDTC" Name="RFXSTDTC" DataType="datetime" SASFieldName="RFXSTDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of First Study Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXENDTC" Name="RFXENDTC" DataType="datetime" SASFieldName="RFXENDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Last Study Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.RFICDTC" Name="RFICDTC" DataType="datetime" SASFieldName="RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Informed Consent</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="1"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFPENDTC" Name="RFPENDTC" DataType="datetime" SASFieldName="RFPENDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of End of Participation</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHDTC" Name="DTHDTC" DataType="datetime" SASFieldName="DTHDTC" def:CommentOID="COM.NODEATH">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Death</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="9"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHFL" Name="DTHFL" DataType="text" Length="1" SASFieldName="DTHFL" def:CommentOID="COM.NODEATH">
        <Description>
          <TranslatedText xml:lang="en">Subject Death Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="9"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.SITEID" Name="SITEID" DataType="text" Length="3" SASFieldName="SITEID">
        <Description>
          <TranslatedText xml:lang="en">Study Site Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.AGE" Name="AGE" DataType="integer" Length="3" SASFieldName="AGE">
        <Description>
          <TranslatedText xml:lang="en">Age</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.AGEU" Name="AGEU" DataType="text" Length="5" SASFieldName="AGEU">
        <Description>
          <TranslatedText xml:lang="en">Age Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AGEU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SEX" Name="SEX" DataType="text" Length="1" SASFieldName="SEX">
        <Description>
          <TranslatedText xml:lang="en">Sex</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SEX"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RACE" Name="RACE" DataType="text" Length="25" SASFieldName="RACE">
        <Description>
          <TranslatedText xml:lang="en">Race</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.RACE"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMCD" Name="ARMCD" DataType="text" Length="3" SASFieldName="ARMCD">
        <Description>
          <TranslatedText xml:lang="en">Planned Arm Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARM" Name="ARM" DataType="text" Length="10" SASFieldName="ARM">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMCD" Name="ACTARMCD" DataType="text" Length="3" SASFieldName="ACTARMCD">
        <Description>
          <TranslatedText xml:lang="en">Actual Arm Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARM" Name="ACTARM" DataType="text" Length="10" SASFieldName="ACTARM">
        <Description>
          <TranslatedText xml:lang="en">Description of Actual Arm</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMNRS" Name="ARMNRS" DataType="text" Length="14" SASFieldName="ARMNRS">
        <Description>
          <TranslatedText xml:lang="en">Reason Arm and/or Actual Arm is Null</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ARMNULRS"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMUD" Name="ACTARMUD" DataType="text" Length="40" SASFieldName="ACTARMUD">
        <Description>
          <TranslatedText xml:lang="en">Description of Unplanned Actual Arm</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.COUNTRY" Name="COUNTRY" DataType="text" Length="3" SASFieldName="COUNTRY">
        <Description>
          <TranslatedText xml:lang="en">Country</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.COUNTRY"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESEQ" Name="SESEQ" DataType="integer" Length="3" SASFieldName="SESEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.ETCD" Name="ETCD" DataType="text" Length="4" SASFieldName="ETCD">
        <Description>
          <TranslatedText xml:lang="en">Element Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESTDTC" Name="SESTDTC" DataType="datetime" SASFieldName="SESTDTC">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Element</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SEENDTC" Name="SEENDTC" DataType="datetime" SASFieldName="SEENDTC">
        <Description>
          <TranslatedText xml:lang="en">End Date/Time of Element</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SESTDY" Name="SESTDY" DataType="integer" Length="3" SASFieldName="SESTDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Element</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SE.SEENDY" Name="SEENDY" DataType="integer" Length="3" SASFieldName="SEENDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of End of Element</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSEQ" Name="EXSEQ" DataType="integer" Length="3" SASFieldName="EXSEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXTRT" Name="EXTRT" DataType="text" Length="10" SASFieldName="EXTRT">
        <Description>
          <TranslatedText xml:lang="en">Name of Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSE" Name="EXDOSE" DataType="integer" Length="2" SASFieldName="EXDOSE">
        <Description>
          <TranslatedText xml:lang="en">Dose</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="4"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSU" Name="EXDOSU" DataType="text" Length="2" SASFieldName="EXDOSU">
        <Description>
          <TranslatedText xml:lang="en">Dose Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.UNIT"/>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXDOSFRM" Name="EXDOSFRM" DataType="text" Length="6" SASFieldName="EXDOSFRM">
        <Description>
          <TranslatedText xml:lang="en">Dose Form</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.FRM"/>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSTDTC" Name="EXSTDTC" DataType="datetime" SASFieldName="EXSTDTC">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="4"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.EX.EXENDTC" Name="EXENDTC" DataType="datetime" SASFieldName="EXENDTC">
        <Description>
          <TranslatedText xml:lang="en">End Date/Time of Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="4"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.EX.EXSTDY" Name="EXSTDY" DataType="integer" Length="3" SASFieldName="EXSTDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.EX.EXENDY" Name="EXENDY" DataType="integer" Length="3" SASFieldName="EXENDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of End of Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEQ" Name="AESEQ" DataType="integer" Length="3" SASFieldName="AESEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AETERM" Name="AETERM" DataType="text" Length="120" SASFieldName="AETERM">
        <Description>
          <TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLT" Name="AELLT" DataType="text" Length="60" SASFieldName="AELLT">
        <Description>
          <TranslatedText xml:lang="en">Lowest Level Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLTCD" Name="AELLTCD" DataType="integer" Length="8" SASFieldName="AELLTCD">
        <Description>
          <TranslatedText xml:lang="en">Lowest Level Term Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEDECOD" Name="AEDECOD" DataType="text" Length="60" SASFieldName="AEDECOD">
        <Description>
          <TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEPTCD" Name="AEPTCD" DataType="integer" Length="8" SASFieldName="AEPTCD">
        <Description>
          <TranslatedText xml:lang="en">Preferred Term Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLT" Name="AEHLT" DataType="text" Length="80" SASFieldName="AEHLT">
        <Description>
          <TranslatedText xml:lang="en">High Level Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLTCD" Name="AEHLTCD" DataType="integer" Length="8" SASFieldName="AEHLTCD">
        <Description>
          <TranslatedText xml:lang="en">High Level Term Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGT" Name="AEHLGT" DataType="text" Length="80" SASFieldName="AEHLGT">
        <Description>
          <TranslatedText xml:lang="en">High Level Group Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGTCD" Name="AEHLGTCD" DataType="integer" Length="8" SASFieldName="AEHLGTCD">
        <Description>
          <TranslatedText xml:lang="en">High Level Group Term Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBODSYS" Name="AEBODSYS" DataType="text" Length="70" SASFieldName="AEBODSYS">
        <Description>
          <TranslatedText xml:lang="en">Body System or Organ Class</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBDSYCD" Name="AEBDSYCD" DataType="integer" Length="8" SASFieldName="AEBDSYCD">
        <Description>
          <TranslatedText xml:lang="en">Body System or Organ Class Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOC" Name="AESOC" DataType="text" Length="70" SASFieldName="AESOC">
        <Description>
          <TranslatedText xml:lang="en">Primary System Organ Class</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOCCD" Name="AESOCCD" DataType="integer" Length="8" SASFieldName="AESOCCD">
        <Description>
          <TranslatedText xml:lang="en">Primary System Organ Class Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.MEDDRA"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEV" Name="AESEV" DataType="text" Length="8" SASFieldName="AESEV">
        <Description>
          <TranslatedText xml:lang="en">Severity/Intensity</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AESEV"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESER" Name="AESER" DataType="text" Length="1" SASFieldName="AESER">
        <Description>
          <TranslatedText xml:lang="en">Serious Event</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" FirstPage="6" LastPage="7"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEACN" Name="AEACN" DataType="text" Length="16" SASFieldName="AEACN">
        <Description>
          <TranslatedText xml:lang="en">Action Taken with Study Treatment</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ACN"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEREL" Name="AEREL" DataType="text" Length="11" SASFieldName="AEREL">
        <Description>
          <TranslatedText xml:lang="en">Causality</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESDTH" Name="AESDTH" DataType="text" Length="1" SASFieldName="AESDTH">
        <Description>
          <TranslatedText xml:lang="en">Results in Death</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="7"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESHOSP" Name="AESHOSP" DataType="text" Length="1" SASFieldName="AESHOSP">
        <Description>
          <TranslatedText xml:lang="en">Requires or Prolongs Hospitalization</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="7"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESLIFE" Name="AESLIFE" DataType="text" Length="1" SASFieldName="AESLIFE">
        <Description>
          <TranslatedText xml:lang="en">Is Life Threatening</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="7"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDTC" Name="AESTDTC" DataType="partialDatetime" SASFieldName="AESTDTC">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEENDTC" Name="AEENDTC" DataType="partialDatetime" SASFieldName="AEENDTC">
        <Description>
          <TranslatedText xml:lang="en">End Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="6"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDY" Name="AESTDY" DataType="integer" Length="3" SASFieldName="AESTDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSEQ" Name="DSSEQ" DataType="integer" Length="3" SASFieldName="DSSEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSTERM" Name="DSTERM" DataType="text" Length="60" SASFieldName="DSTERM">
        <Description>
          <TranslatedText xml:lang="en">Reported Term for the Disposition Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="9"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DS.DSDECOD" Name="DSDECOD" DataType="text" Length="21" SASFieldName="DSDECOD">
        <Description>
          <TranslatedText xml:lang="en">Standardized Disposition Term</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NCOMPLT"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="9"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DS.DSCAT" Name="DSCAT" DataType="text" Length="17" SASFieldName="DSCAT">
        <Description>
          <TranslatedText xml:lang="en">Category for Disposition Event</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DSCAT"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSTDTC" Name="DSSTDTC" DataType="datetime" SASFieldName="DSSTDTC">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Disposition Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="9"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DS.DSSTDY" Name="DSSTDY" DataType="integer" Length="3" SASFieldName="DSSTDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Disposition Event</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.DOMAIN" Name="DOMAIN" DataType="text" Length="2" SASFieldName="DOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSEQ" Name="VSSEQ" DataType="integer" Length="3" SASFieldName="VSSEQ">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTESTCD" Name="VSTESTCD" DataType="text" Length="5" SASFieldName="VSTESTCD">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Short Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSTESTCD"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTEST" Name="VSTEST" DataType="text" Length="24" SASFieldName="VSTEST">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSTEST"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES" Name="VSORRES" DataType="text" Length="3" SASFieldName="VSORRES">
        <Description>
          <TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3"/>
          </def:DocumentRef>
        </def:Origin>
        <def:ValueListRef ValueListOID="VL.VS.VSORRES"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRESU" Name="VSORRESU" DataType="text" Length="4" SASFieldName="VSORRESU">
        <Description>
          <TranslatedText xml:lang="en">Original Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSRESU"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESC" Name="VSSTRESC" DataType="text" Length="3" SASFieldName="VSSTRESC">
        <Description>
          <TranslatedText xml:lang="en">Character Result/Finding in Std Format</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESN" Name="VSSTRESN" DataType="float" Length="5" SignificantDigits="1" SASFieldName="VSSTRESN">
        <Description>
          <TranslatedText xml:lang="en">Numeric Result/Finding in Standard Units</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESU" Name="VSSTRESU" DataType="text" Length="4" SASFieldName="VSSTRESU">
        <Description>
          <TranslatedText xml:lang="en">Standard Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSLOBXFL" Name="VSLOBXFL" DataType="text" Length="1" SASFieldName="VSLOBXFL">
        <Description>
          <TranslatedText xml:lang="en">Last Observation Before Exposure Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VISITNUM" Name="VISITNUM" DataType="integer" Length="1" SASFieldName="VISITNUM">
        <Description>
          <TranslatedText xml:lang="en">Visit Number</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VISIT" Name="VISIT" DataType="text" Length="9" SASFieldName="VISIT">
        <Description>
          <TranslatedText xml:lang="en">Visit Name</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.EPOCH" Name="EPOCH" DataType="text" Length="9" SASFieldName="EPOCH">
        <Description>
          <TranslatedText xml:lang="en">Epoch</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.EPOCH"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDTC" Name="VSDTC" DataType="datetime" SASFieldName="VSDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Measurements</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDY" Name="VSDY" DataType="integer" Length="3" SASFieldName="VSDY">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Vital Signs</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.STUDYID" Name="STUDYID" DataType="text" Length="7" SASFieldName="STUDYID">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Protocol" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.RDOMAIN" Name="RDOMAIN" DataType="text" Length="2" SASFieldName="RDOMAIN">
        <Description>
          <TranslatedText xml:lang="en">Related Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.USUBJID" Name="USUBJID" DataType="text" Length="15" SASFieldName="USUBJID">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.IDVAR" Name="IDVAR" DataType="text" Length="1" SASFieldName="IDVAR">
        <Description>
          <TranslatedText xml:lang="en">Identifying Variable</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.IDVARVAL" Name="IDVARVAL" DataType="text" Length="1" SASFieldName="IDVARVAL">
        <Description>
          <TranslatedText xml:lang="en">Identifying Variable Value</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QNAM" Name="QNAM" DataType="text" Length="6" SASFieldName="QNAM">
        <Description>
          <TranslatedText xml:lang="en">Qualifier Variable Name</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QLABEL" Name="QLABEL" DataType="text" Length="14" SASFieldName="QLABEL">
        <Description>
          <TranslatedText xml:lang="en">Qualifier Variable Label</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QVAL" Name="QVAL" DataType="text" Length="1" SASFieldName="QVAL">
        <Description>
          <TranslatedText xml:lang="en">Data Value</TranslatedText>
        </Description>
        <def:ValueListRef ValueListOID="VL.SUPPDM.QVAL"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QORIG" Name="QORIG" DataType="text" Length="9" SASFieldName="QORIG">
        <Description>
          <TranslatedText xml:lang="en">Origin</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QEVAL" Name="QEVAL" DataType="text" Length="1" SASFieldName="QEVAL">
        <Description>
          <TranslatedText xml:lang="en">Evaluator</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES.DIABP" Name="DIABP" DataType="integer" Length="3" SASFieldName="DIABP">
        <Description>
          <TranslatedText xml:lang="en">Diastolic Blood Pressure</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES.SYSBP" Name="SYSBP" DataType="integer" Length="3" SASFieldName="SYSBP">
        <Description>
          <TranslatedText xml:lang="en">Systolic Blood Pressure</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="3"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPDM.QVAL.SMOKER" Name="SMOKER" DataType="text" Length="1" SASFieldName="SMOKER">
        <Description>
          <TranslatedText xml:lang="en">Current Smoker</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Collected" Source="Investigator">
          <def:DocumentRef leafID="LF.ACRF">
            <def:PDFPageRef Type="PhysicalRef" PageRefs="2"/>
          </def:DocumentRef>
        </def:Origin>
      </ItemDef>
      <CodeList OID="CL.ARMCD" Name="Arm Code" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="AML" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Amlodipine</TranslatedText>
          </Decode>
        </CodeListItem>
        <CodeListItem CodedValue="PBO" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Placebo</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.ACN" Name="Action Taken with Study Treatment" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="DOSE NOT CHANGED" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49504"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DRUG WITHDRAWN" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C49502"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66767"/>
      </CodeList>
      <CodeList OID="CL.AESEV" Name="Severity/Intensity Scale for Adverse Events" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="MILD" OrderNumber="1" Rank="1">
          <Alias Context="nci:ExtCodeID" Name="C41338"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MODERATE" OrderNumber="2" Rank="2">
          <Alias Context="nci:ExtCodeID" Name="C41339"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SEVERE" OrderNumber="3" Rank="3">
          <Alias Context="nci:ExtCodeID" Name="C41340"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66769"/>
      </CodeList>
      <CodeList OID="CL.AGEU" Name="Age Unit" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="YEARS" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C29848"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66781"/>
      </CodeList>
      <CodeList OID="CL.ARMNULRS" Name="Arm Null Reason" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREEN FAILURE" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49628"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C142179"/>
      </CodeList>
      <CodeList OID="CL.COUNTRY" Name="Countries" DataType="text">
        <ExternalCodeList Dictionary="GENC" Version="3.11"/>
      </CodeList>
      <CodeList OID="CL.DICTNAM" Name="Dictionary Name" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="CDISC CT" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C163415"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ClinicalTrials.gov" OrderNumber="2" def:ExtendedValue="Yes"/>
        <EnumeratedItem CodedValue="D-U-N-S NUMBER" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C134003"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="GENC" OrderNumber="4" def:ExtendedValue="Yes"/>
        <EnumeratedItem CodedValue="MED-RT" OrderNumber="5">
          <Alias Context="nci:ExtCodeID" Name="C163416"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SNOMED" OrderNumber="6">
          <Alias Context="nci:ExtCodeID" Name="C53489"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="UNII" OrderNumber="7">
          <Alias Context="nci:ExtCodeID" Name="C163417"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66788"/>
      </CodeList>
      <CodeList OID="CL.DOMAIN" Name="SDTM Domain Abbreviation" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="AE" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49562"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DM" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C49572"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DS" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C49576"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="EX" OrderNumber="4">
          <Alias Context="nci:ExtCodeID" Name="C49587"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SE" OrderNumber="5">
          <Alias Context="nci:ExtCodeID" Name="C49616"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TA" OrderNumber="6">
          <Alias Context="nci:ExtCodeID" Name="C49618"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TE" OrderNumber="7">
          <Alias Context="nci:ExtCodeID" Name="C49619"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TI" OrderNumber="8">
          <Alias Context="nci:ExtCodeID" Name="C49620"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TS" OrderNumber="9">
          <Alias Context="nci:ExtCodeID" Name="C53483"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TV" OrderNumber="10">
          <Alias Context="nci:ExtCodeID" Name="C49621"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="VS" OrderNumber="11">
          <Alias Context="nci:ExtCodeID" Name="C49622"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66734"/>
      </CodeList>
      <CodeList OID="CL.DSCAT" Name="Category of Disposition Event" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="DISPOSITION EVENT" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C74590"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C74558"/>
      </CodeList>
      <CodeList OID="CL.EPOCH" Name="Epoch" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="SCREENING" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C202487"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TREATMENT" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C101526"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="FOLLOW-UP" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C202578"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C99079"/>
      </CodeList>
      <CodeList OID="CL.FRM" Name="Dosage Form" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="TABLET" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C42998"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66726"/>
      </CodeList>
      <CodeList OID="CL.IECAT" Name="Category of Inclusion/Exclusion" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="INCLUSION" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C25532"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="EXCLUSION" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C25370"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66797"/>
      </CodeList>
      <CodeList OID="CL.MEDDRA" Name="Adverse Event Dictionary" DataType="text">
        <ExternalCodeList Dictionary="MedDRA" Version="27.1"/>
      </CodeList>
      <CodeList OID="CL.NCOMPLT" Name="Completion/Reason for Non-Completion" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="COMPLETED" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C25250"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ADVERSE EVENT" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C41331"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="WITHDRAWAL BY SUBJECT" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C49634"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MOVED AWAY" OrderNumber="4" def:ExtendedValue="Yes"/>
        <Alias Context="nci:ExtCodeID" Name="C66727"/>
      </CodeList>
      <CodeList OID="CL.NY" Name="No Yes Response" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="N" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">No</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </CodeListItem>
        <CodeListItem CodedValue="Y" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Yes</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
      </CodeList>
      <CodeList OID="CL.RACE" Name="Race" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ASIAN" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C41260"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="BLACK OR AFRICAN AMERICAN" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C16352"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="WHITE" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C41261"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C74457"/>
      </CodeList>
      <CodeList OID="CL.SEX" Name="Sex" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="F" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Female</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C16576"/>
        </CodeListItem>
        <CodeListItem CodedValue="M" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Male</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C20197"/>
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66731"/>
      </CodeList>
      <CodeList OID="CL.TSPARMCD" Name="Trial Summary Parameter Test Code" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="ACTSUB" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C98703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ADAPT" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C146995"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ADDON" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C49703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="AGEMAX" OrderNumber="4">
          <Alias Context="nci:ExtCodeID" Name="C49694"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="AGEMIN" OrderNumber="5">
          <Alias Context="nci:ExtCodeID" Name="C49693"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DCUTDESC" OrderNumber="6">
          <Alias Context="nci:ExtCodeID" Name="C98718"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="DCUTDTC" OrderNumber="7">
          <Alias Context="nci:ExtCodeID" Name="C98717"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="EXTTIND" OrderNumber="8">
          <Alias Context="nci:ExtCodeID" Name="C139274"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="FCNTRY" OrderNumber="9">
          <Alias Context="nci:ExtCodeID" Name="C98770"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="HLTSUBJI" OrderNumber="10">
          <Alias Context="nci:ExtCodeID" Name="C98737"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INDIC" OrderNumber="11">
          <Alias Context="nci:ExtCodeID" Name="C112038"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INTMODEL" OrderNumber="12">
          <Alias Context="nci:ExtCodeID" Name="C98746"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="INTTYPE" OrderNumber="13">
          <Alias Context="nci:ExtCodeID" Name="C98747"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="LENGTH" OrderNumber="14">
          <Alias Context="nci:ExtCodeID" Name="C49697"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="NARMS" OrderNumber="15">
          <Alias Context="nci:ExtCodeID" Name="C98771"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="NCOHORT" OrderNumber="16">
          <Alias Context="nci:ExtCodeID" Name="C126063"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OBJPRIM" OrderNumber="17">
          <Alias Context="nci:ExtCodeID" Name="C85826"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OBJSEC" OrderNumber="18">
          <Alias Context="nci:ExtCodeID" Name="C85827"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="ONGOSIND" OrderNumber="19">
          <Alias Context="nci:ExtCodeID" Name="C204699"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="OUTMSPRI" OrderNumber="20">
          <Alias Context="nci:ExtCodeID" Name="C98772"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PCLAS" OrderNumber="21">
          <Alias Context="nci:ExtCodeID" Name="C98768"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PDPSTIND" OrderNumber="22">
          <Alias Context="nci:ExtCodeID" Name="C123631"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PDSTIND" OrderNumber="23">
          <Alias Context="nci:ExtCodeID" Name="C123632"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PIPIND" OrderNumber="24">
          <Alias Context="nci:ExtCodeID" Name="C126069"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="PLANSUB" OrderNumber="25">
          <Alias Context="nci:ExtCodeID" Name="C49692"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RANDOM" OrderNumber="26">
          <Alias Context="nci:ExtCodeID" Name="C25196"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RANDQT" OrderNumber="27">
          <Alias Context="nci:ExtCodeID" Name="C98775"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="RDIND" OrderNumber="28">
          <Alias Context="nci:ExtCodeID" Name="C126070"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="REGID" OrderNumber="29">
          <Alias Context="nci:ExtCodeID" Name="C98714"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTIGVER" OrderNumber="30">
          <Alias Context="nci:ExtCodeID" Name="C156604"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTMVER" OrderNumber="31">
          <Alias Context="nci:ExtCodeID" Name="C156605"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SENDTC" OrderNumber="32">
          <Alias Context="nci:ExtCodeID" Name="C90462"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SEXPOP" OrderNumber="33">
          <Alias Context="nci:ExtCodeID" Name="C49696"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SPONSOR" OrderNumber="34">
          <Alias Context="nci:ExtCodeID" Name="C70793"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SSTDTC" OrderNumber="35">
          <Alias Context="nci:ExtCodeID" Name="C69208"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="STOPRULE" OrderNumber="36">
          <Alias Context="nci:ExtCodeID" Name="C49698"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="STYPE" OrderNumber="37">
          <Alias Context="nci:ExtCodeID" Name="C142175"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TBLIND" OrderNumber="38">
          <Alias Context="nci:ExtCodeID" Name="C49658"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TCNTRL" OrderNumber="39">
          <Alias Context="nci:ExtCodeID" Name="C49647"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TDIGRP" OrderNumber="40">
          <Alias Context="nci:ExtCodeID" Name="C49650"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="THERAREA" OrderNumber="41">
          <Alias Context="nci:ExtCodeID" Name="C101302"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TINDTP" OrderNumber="42">
          <Alias Context="nci:ExtCodeID" Name="C49652"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TITLE" OrderNumber="43">
          <Alias Context="nci:ExtCodeID" Name="C49802"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TPHASE" OrderNumber="44">
          <Alias Context="nci:ExtCodeID" Name="C48281"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TRT" OrderNumber="45">
          <Alias Context="nci:ExtCodeID" Name="C41161"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="TTYPE" OrderNumber="46">
          <Alias Context="nci:ExtCodeID" Name="C49660"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66738"/>
      </CodeList>
      <CodeList OID="CL.TSPARM" Name="Trial Summary Parameter Test Name" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Actual Number of Subjects" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C98703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Adaptive Design" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C146995"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Added on to Existing Treatments" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C49703"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Maximum Age of Subjects" OrderNumber="4">
          <Alias Context="nci:ExtCodeID" Name="C49694"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Minimum Age of Subjects" OrderNumber="5">
          <Alias Context="nci:ExtCodeID" Name="C49693"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Data Cutoff Description" OrderNumber="6">
          <Alias Context="nci:ExtCodeID" Name="C98718"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Data Cutoff Date" OrderNumber="7">
          <Alias Context="nci:ExtCodeID" Name="C98717"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Extension Trial Indicator" OrderNumber="8">
          <Alias Context="nci:ExtCodeID" Name="C139274"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Country of Investigational Sites" OrderNumber="9">
          <Alias Context="nci:ExtCodeID" Name="C98770"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Healthy Subject Indicator" OrderNumber="10">
          <Alias Context="nci:ExtCodeID" Name="C98737"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Disease/Condition Indication" OrderNumber="11">
          <Alias Context="nci:ExtCodeID" Name="C112038"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Intervention Model" OrderNumber="12">
          <Alias Context="nci:ExtCodeID" Name="C98746"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Intervention Type" OrderNumber="13">
          <Alias Context="nci:ExtCodeID" Name="C98747"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Length" OrderNumber="14">
          <Alias Context="nci:ExtCodeID" Name="C49697"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Number of Arms" OrderNumber="15">
          <Alias Context="nci:ExtCodeID" Name="C98771"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Number of Groups/Cohorts" OrderNumber="16">
          <Alias Context="nci:ExtCodeID" Name="C126063"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Primary Objective" OrderNumber="17">
          <Alias Context="nci:ExtCodeID" Name="C85826"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Secondary Objective" OrderNumber="18">
          <Alias Context="nci:ExtCodeID" Name="C85827"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Ongoing Study Indicator" OrderNumber="19">
          <Alias Context="nci:ExtCodeID" Name="C204699"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Primary Outcome Measure" OrderNumber="20">
          <Alias Context="nci:ExtCodeID" Name="C98772"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pharmacologic Class" OrderNumber="21">
          <Alias Context="nci:ExtCodeID" Name="C98768"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Postmarket Study Indicator" OrderNumber="22">
          <Alias Context="nci:ExtCodeID" Name="C123631"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Study Indicator" OrderNumber="23">
          <Alias Context="nci:ExtCodeID" Name="C123632"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Pediatric Investigation Plan Indicator" OrderNumber="24">
          <Alias Context="nci:ExtCodeID" Name="C126069"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Planned Number of Subjects" OrderNumber="25">
          <Alias Context="nci:ExtCodeID" Name="C49692"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial is Randomized" OrderNumber="26">
          <Alias Context="nci:ExtCodeID" Name="C25196"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Randomization Quotient" OrderNumber="27">
          <Alias Context="nci:ExtCodeID" Name="C98775"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Rare Disease Indicator" OrderNumber="28">
          <Alias Context="nci:ExtCodeID" Name="C126070"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Registry Identifier" OrderNumber="29">
          <Alias Context="nci:ExtCodeID" Name="C98714"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTM IG Version" OrderNumber="30">
          <Alias Context="nci:ExtCodeID" Name="C156604"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SDTM Version" OrderNumber="31">
          <Alias Context="nci:ExtCodeID" Name="C156605"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study End Date" OrderNumber="32">
          <Alias Context="nci:ExtCodeID" Name="C90462"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Sex of Participants" OrderNumber="33">
          <Alias Context="nci:ExtCodeID" Name="C49696"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Clinical Study Sponsor" OrderNumber="34">
          <Alias Context="nci:ExtCodeID" Name="C70793"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Start Date" OrderNumber="35">
          <Alias Context="nci:ExtCodeID" Name="C69208"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Stop Rules" OrderNumber="36">
          <Alias Context="nci:ExtCodeID" Name="C49698"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Study Type" OrderNumber="37">
          <Alias Context="nci:ExtCodeID" Name="C142175"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Blinding Schema" OrderNumber="38">
          <Alias Context="nci:ExtCodeID" Name="C49658"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Control Type" OrderNumber="39">
          <Alias Context="nci:ExtCodeID" Name="C49647"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Diagnosis Group" OrderNumber="40">
          <Alias Context="nci:ExtCodeID" Name="C49650"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Therapeutic Area" OrderNumber="41">
          <Alias Context="nci:ExtCodeID" Name="C101302"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Intent Type" OrderNumber="42">
          <Alias Context="nci:ExtCodeID" Name="C49652"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Title" OrderNumber="43">
          <Alias Context="nci:ExtCodeID" Name="C49802"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Phase Classification" OrderNumber="44">
          <Alias Context="nci:ExtCodeID" Name="C48281"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Investigational Therapy or Treatment" OrderNumber="45">
          <Alias Context="nci:ExtCodeID" Name="C41161"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Trial Type" OrderNumber="46">
          <Alias Context="nci:ExtCodeID" Name="C49660"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67152"/>
      </CodeList>
      <CodeList OID="CL.UNIT" Name="Unit" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="mg" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C28253"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C71620"/>
      </CodeList>
      <CodeList OID="CL.VSRESU" Name="Units for Vital Signs Results" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="mmHg" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49670"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66770"/>
      </CodeList>
      <CodeList OID="CL.VSTESTCD" Name="Vital Signs Test Code" DataType="text" def:StandardOID="STD.CT">
        <CodeListItem CodedValue="DIABP" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Diastolic Blood Pressure</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </CodeListItem>
        <CodeListItem CodedValue="SYSBP" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Systolic Blood Pressure</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66741"/>
      </CodeList>
      <CodeList OID="CL.VSTEST" Name="Vital Signs Test Name" DataType="text" def:StandardOID="STD.CT">
        <EnumeratedItem CodedValue="Diastolic Blood Pressure" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Systolic Blood Pressure" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67153"/>
      </CodeList>
      <MethodDef OID="MT.AGE" Name="Age at consent" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Whole years from the date of birth to RFICDTC.</TranslatedText>
        </Description>
        <FormalExpression Context="SAS 9.4">age = intck('year', brthdt, rficdt, 'c');</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.DY" Name="Study day" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The date minus RFSTDTC, plus 1 if the date is on or after RFSTDTC.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ELEMENT" Name="Element dates" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The dates on which the start and end rules in TE were met.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.EPOCH" Name="Epoch" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The epoch of the element in SE in which the record starts.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.FIRSTDOSE" Name="First dose" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The earliest EXSTDTC of the subject.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.LASTDAY" Name="End of study" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">DSSTDTC of the subject's last disposition event.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.LASTDOSE" Name="Last dose" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The latest EXENDTC of the subject.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.LASTOBS" Name="Last observation before exposure" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Y on the last result of each test with VSDTC &lt; RFXSTDTC.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.RESULT" Name="Standard result" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">VSORRES, as all sites measure in mmHg.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.SEQ" Name="Sequence number" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">Counts the records in the order of the keys.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.USUBJID" Name="Unique subject identifier" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">STUDYID, SITEID and SUBJID, joined by hyphens.</TranslatedText>
        </Description>
      </MethodDef>
      <def:CommentDef OID="COM.NODEATH">
        <Description>
          <TranslatedText xml:lang="en">No subject died during the study.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.PILOT">
        <Description>
          <TranslatedText xml:lang="en">Site 104 took part in the pilot phase only.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:leaf ID="LF.ACRF" xlink:href="acrf.pdf">
        <def:title>Annotated Case Report Form</def:title>
      </def:leaf>
      <def:leaf ID="LF.CSDRG" xlink:href="csdrg.pdf">
        <def:title>Study Data Reviewer's Guide</def:title>
      </def:leaf>
    </MetaDataVersion>
  </Study>
</ODM>
