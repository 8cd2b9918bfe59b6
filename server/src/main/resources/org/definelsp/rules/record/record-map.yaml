Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: second-value}
    Aliases: [<ID>]
    For: <B>
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>}, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: AD0141, A: PARAMCD, B: PARAM}
      - {ID: AD0142, A: PARAM, B: PARAMCD}
      - {ID: AD0147B, A: PARAM, B: PARAMN}
      - {ID: AD0146B, A: PARAMN, B: PARAM}
      - {ID: AD0092B, A: TRTP, B: TRTPN}
      - {ID: AD0093B, A: TRTPN, B: TRTP}
      - {ID: AD0095B, A: TRTA, B: TRTAN}
      - {ID: AD0096B, A: TRTAN, B: TRTA}
      - {ID: AD0076B, A: TRTxxP, B: TRTxxPN}
      - {ID: AD0077B, A: TRTxxPN, B: TRTxxP}
      - {ID: AD0242B, A: TRTxxA, B: TRTxxAN}
      - {ID: AD0243B, A: TRTxxAN, B: TRTxxA}
      - {ID: AD0037B, A: '*GRy', B: '*GRyN'}
      - {ID: AD0038B, A: '*GRyN', B: '*GRy'}
      - {ID: AD0105B, A: APERIOD, B: APERIODC}
      - {ID: AD0106B, A: APERIODC, B: APERIOD}
      - {ID: AD0126B, A: PARCATy, B: PARCATyN}
      - {ID: AD0125B, A: PARCATyN, B: PARCATy}
      - {ID: AD0228B, A: TRTSEQP, B: TRTSEQPN}
      - {ID: AD0227B, A: TRTSEQPN, B: TRTSEQP}
      - {ID: AD0230B, A: TRTSEQA, B: TRTSEQAN}
      - {ID: AD0229B, A: TRTSEQAN, B: TRTSEQA}
      - {ID: AD0233, A: TRxxPGy, B: TRxxPGyN}
      - {ID: AD0232B, A: TRxxPGyN, B: TRxxPGy}
      - {ID: AD0236B, A: TRxxAGy, B: TRxxAGyN}
      - {ID: AD0235B, A: TRxxAGyN, B: TRxxAGy}
      - {ID: AD0238B, A: TRTPGy, B: TRTPGyN}
      - {ID: AD0237B, A: TRTPGyN, B: TRTPGy}
      - {ID: AD0241B, A: TRTAGy, B: TRTAGyN}
      - {ID: AD0240B, A: TRTAGyN, B: TRTAGy}
      - {ID: AD0231, A: TRTxxP, B: TRxxPGy}
      - {ID: AD0234, A: TRTxxA, B: TRxxAGy}
      - {ID: AD0322, A: TRTP, B: TRTPGy}
      - {ID: AD0281B, A: AESEV, B: AESEVN}
      - {ID: AD0280B, A: AESEVN, B: AESEV}
      - {ID: AD0284B, A: ASEV, B: ASEVN}
      - {ID: AD0283B, A: ASEVN, B: ASEV}
      - {ID: AD0288B, A: AEREL, B: AERELN}
      - {ID: AD0287B, A: AERELN, B: AEREL}
      - {ID: AD0290B, A: AREL, B: ARELN}
      - {ID: AD0289B, A: ARELN, B: AREL}
      - {ID: AD0294B, A: AETOXGR, B: AETOXGRN}
      - {ID: AD0293B, A: AETOXGRN, B: AETOXGR}
      - {ID: AD0296B, A: ATOXGR, B: ATOXGRN}
      - {ID: AD0295B, A: ATOXGRN, B: ATOXGR}
      - {ID: AD0311B, A: SMQzzSC, B: SMQzzSCN}
      - {ID: AD0310B, A: SMQzzSCN, B: SMQzzSC}
      - {ID: AD0323, A: APHASE, B: APHASEN}
      - {ID: AD0324, A: APHASEN, B: APHASE}
      - {ID: AD0356, A: REGIONy, B: REGIONyN}
      - {ID: AD0355, A: REGIONyN, B: REGIONy}
      - {ID: AD0360, A: DTHCAUS, B: DTHCAUSN}
      - {ID: AD0359, A: DTHCAUSN, B: DTHCAUS}
      - {ID: AD0469, A: STRATAR, B: STRATARN}
      - {ID: AD0468, A: STRATARN, B: STRATAR}
      - {ID: AD0473, A: STRATwR, B: STRATwRN}
      - {ID: AD0472, A: STRATwRN, B: STRATwR}
      - {ID: AD0477, A: STRATAV, B: STRATAVN}
      - {ID: AD0476, A: STRATAVN, B: STRATAV}
      - {ID: AD0481, A: STRATwV, B: STRATwVN}
      - {ID: AD0480, A: STRATwVN, B: STRATwV}
      - {ID: AD0617, A: TRCMPGy, B: TRCMPGyN}
      - {ID: AD0616, A: TRCMPGyN, B: TRCMPGy}
      - {ID: AD0678, A: DEVTYGy, B: DEVTYGyN}
      - {ID: AD0677, A: DEVTYGyN, B: DEVTYGy}
      - {ID: AD0682, A: MODELGy, B: MODELGyN}
      - {ID: AD0681, A: MODELGyN, B: MODELGy}
      - {ID: AD0797, A: PROJID, B: PROJIDN}
      - {ID: AD0798, A: PROJIDN, B: PROJID}
      - {ID: AD0802, A: STUDYID, B: STUDYIDN}
      - {ID: AD0803, A: STUDYIDN, B: STUDYID}
      - {ID: AD0807, A: SUBJTYP, B: SUBJTYPC}
      - {ID: AD0808, A: SUBJTYPC, B: SUBJTYP}
      - {ID: AD0812, A: USUBJID, B: USUBJIDN}
      - {ID: AD0813, A: USUBJIDN, B: USUBJID}
      - {ID: AD0817, A: SUBJID, B: SUBJIDN}
      - {ID: AD0818, A: SUBJIDN, B: SUBJID}
      - {ID: AD0822, A: SITEID, B: SITEIDN}
      - {ID: AD0823, A: SITEIDN, B: SITEID}
      - {ID: AD0827, A: FLGREAS, B: FLGREASC}
      - {ID: AD0828, A: FLGREASC, B: FLGREAS}
      - {ID: AD0832, A: DVID, B: DVIDN}
      - {ID: AD0833, A: DVIDN, B: DVID}
      - {ID: AD0837, A: BLQFL, B: BLQFN}
      - {ID: AD0838, A: BLQFN, B: BLQFL}
      - {ID: AD0842, A: ALQFL, B: ALQFN}
      - {ID: AD0843, A: ALQFN, B: ALQFL}
      - {ID: AD0847, A: FORM, B: FORMN}
      - {ID: AD0848, A: FORMN, B: FORM}
      - {ID: AD0852, A: ROUTE, B: ROUTEN}
      - {ID: AD0853, A: ROUTEN, B: ROUTE}
      - {ID: AD0862, A: COHORT, B: COHORTC}
      - {ID: AD0863, A: COHORTC, B: COHORT}
      - {ID: AD0867, A: RACE, B: RACEN}
      - {ID: AD0868, A: RACEN, B: RACE}
      - {ID: AD0872, A: SEX, B: SEXN}
      - {ID: AD0873, A: SEXN, B: SEX}
      - {ID: AD0877, A: COUNTRY, B: COUNTRYN}
      - {ID: AD0878, A: COUNTRYN, B: COUNTRY}
      - {ID: AD0882, A: COUNTRY, B: COUNTRYL}
      - {ID: AD0883, A: COUNTRYL, B: COUNTRY}
      - {ID: AD0891, A: COHORT, B: COHORTN}
      - {ID: AD0892, A: COHORTN, B: COHORT}
      - {ID: AD0893, A: ACYCLE, B: ACYCLEC}
      - {ID: AD0894, A: ACYCLEC, B: ACYCLE}
      - {ID: AD0123, A: PARAMCD, B: PARAMTYP}
      - {ID: AD0124, A: PARAMCD, B: PARCATy}
      - {ID: AD0151, A: PARAMCD, B: CRITy}

  - Core: {Id: second-value}
    Aliases: [<ID>]
    For: <B>
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>, PARAMCD]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>} of a parameter, where most records have "{$usual}"'
      Output Variables: [<B>, <A>, PARAMCD]
    Each:
      - {ID: AD0109B, A: AVISIT, B: AVISITN}
      - {ID: AD0110B, A: AVISITN, B: AVISIT}
      - {ID: AD0118B, A: ATPT, B: ATPTN}
      - {ID: AD0117B, A: ATPTN, B: ATPT}
      - {ID: AD0136B, A: SHIFTy, B: SHIFTyN}
      - {ID: AD0135B, A: SHIFTyN, B: SHIFTy}
      - {ID: AD0149B, A: AVAL, B: AVALC}
      - {ID: AD0150, A: AVALC, B: AVAL}
      - {ID: [AD0130, AD0694], A: BASE, B: BASEC}
      - {ID: [AD0129, AD0693], A: BASEC, B: BASE}
      - {ID: AD0328, A: AVALCATy, B: AVALCAyN}
      - {ID: AD0327, A: AVALCAyN, B: AVALCATy}
      - {ID: AD0330, A: BASECATy, B: BASECAyN}
      - {ID: AD0329, A: BASECAyN, B: BASECATy}
      - {ID: AD0332, A: CHGCATy, B: CHGCATyN}
      - {ID: AD0331, A: CHGCATyN, B: CHGCATy}
      - {ID: AD0334, A: PCHGCATy, B: PCHGCAyN}
      - {ID: AD0333, A: PCHGCAyN, B: PCHGCATy}
      - {ID: AD0341, A: MCRITyML, B: MCRITyMN}
      - {ID: AD0340, A: MCRITyMN, B: MCRITyML}
      - {ID: AD0343, A: ANRLO, B: ANRLOC}
      - {ID: AD0342, A: ANRLOC, B: ANRLO}
      - {ID: AD0345, A: ANRHI, B: ANRHIC}
      - {ID: AD0344, A: ANRHIC, B: ANRHI}
      - {ID: AD0348, A: AyLO, B: AyLOC}
      - {ID: AD0347, A: AyLOC, B: AyLO}
      - {ID: AD0351, A: AyHI, B: AyHIC}
      - {ID: AD0350, A: AyHIC, B: AyHI}
      - {ID: AD0382, A: BTOXGR, B: BTOXGRN}
      - {ID: AD0381, A: BTOXGRN, B: BTOXGR}
      - {ID: AD0384, A: BTOXGRL, B: BTOXGRLN}
      - {ID: AD0381, A: BTOXGRLN, B: BTOXGRL}
      - {ID: AD0388, A: BTOXGRH, B: BTOXGRHN}
      - {ID: AD0381, A: BTOXGRHN, B: BTOXGRH}
      - {ID: AD0396, A: ATOXGRL, B: ATOXGRLN}
      - {ID: AD0381, A: ATOXGRLN, B: ATOXGRL}
      - {ID: AD0400, A: ATOXGRH, B: ATOXGRHN}
      - {ID: AD0381, A: ATOXGRHN, B: ATOXGRH}
      - {ID: AD0585, A: BCHGCATy, B: BCHGCAyN}
      - {ID: AD0584, A: BCHGCAyN, B: BCHGCATy}
      - {ID: AD0589, A: PBCHGCAy, B: PBCHGCyN}
      - {ID: AD0588, A: PBCHGCyN, B: PBCHGCAy}
      - {ID: AD0221, A: AVAL, B: AVALCATy}
      - {ID: AD0221, A: BASE, B: BASECATy}
      - {ID: AD0221, A: CHG, B: CHGCATy}
      - {ID: AD0221, A: PCHG, B: PCHGCATy}

  - Core: {Id: second-value}
    Aliases: [<ID>]
    For: <B>
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>, APERIOD]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>} of a period, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: AD0326, A: ASPER, B: ASPERC}
      - {ID: AD0325, A: ASPERC, B: ASPER}

  - Core: {Id: second-value}
    Aliases: [<ID>]
    For: <B>
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>, USUBJID]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>} of a subject, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: AD0403, A: PARAMCD, B: ATOXDSCL}
      - {ID: AD0405, A: PARAMCD, B: ATOXDSCH}
