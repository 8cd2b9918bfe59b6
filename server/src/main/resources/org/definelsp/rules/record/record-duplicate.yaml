Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: same-finding}
    Aliases: [SD1117]
    Scope: {Classes: {Include: [FINDINGS]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [--TESTCD, 'USUBJID?', 'POOLID?', 'APID?', 'SPDEVID?', 'FETUSID?',
          'FOCID?', 'NHOID?', '--GRPID?', '--REFID?', '--SPID?', '--LNKID?', '--LNKGRP?', '--CAT?', '--SCAT?', '--LOC?', '--LAT?',
          '--DIR?', 'VISITNUM?', 'VISITDY?', '--DTC?', '--TPT?', '--TPTNUM?', '--ORRES?', '--STRESC?', '--OBJ?', '--TSTDTL?',
          '--SPEC?', '--ANTREG?', '--METHOD?', '--POS?', '--EVAL?', '--EVALID?', '--REPNUM?', '--BEATNO?', '--LEAD?', '--BDAGNT?',
          '--AGENT?', '--SEV?', '--DY?', '--NOMDY?', '--ENDTC?', '--ENDY?', '--ELTM?', '--TPTREF?', '--RFTDTC?', '--STINT?',
          '--ENINT?', '--EVLINT?', '--EVINTX?', '--NAM?', '--PORTOT?']}
    Check:
      all:
        - {name: --TESTCD, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same finding as record {$earlier}'
      Output Variables: [--TESTCD, --ORRES, --DTC, VISITNUM]

  - Core: {Id: same-event}
    Aliases: [SD1201]
    Scope: {Classes: {Include: [EVENTS]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [--TERM, 'USUBJID?', 'POOLID?', 'APID?', 'SPDEVID?', 'FETUSID?', 'FOCID?',
          'NHOID?', '--GRPID?', '--REFID?', '--SPID?', '--LNKID?', '--LNKGRP?', '--CAT?', '--SCAT?', '--LOC?', '--LAT?', '--DIR?',
          'VISITNUM?', 'VISITDY?', '--DTC?', '--TPT?', '--TPTNUM?', '--DECOD?', '--OCCUR?', '--SEV?', '--TOXGR?', '--SER?',
          '--OUT?', '--STDTC?', '--ENDTC?', '--STTPT?', 'EPOCH?']}
    Check:
      all:
        - {name: --TERM, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same event as record {$earlier}'
      Output Variables: [--TERM, --STDTC]

  - Core: {Id: same-intervention}
    Aliases: [SD1352]
    Scope: {Classes: {Include: [INTERVENTIONS]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [--TRT, 'USUBJID?', 'POOLID?', 'APID?', 'SPDEVID?', 'FETUSID?', 'FOCID?',
          'NHOID?', '--GRPID?', '--REFID?', '--SPID?', '--LNKID?', '--LNKGRP?', '--CAT?', '--SCAT?', '--LOC?', '--LAT?', '--DIR?',
          'VISITNUM?', 'VISITDY?', '--DTC?', '--TPT?', '--TPTNUM?', '--DECOD?', '--MOOD?', '--INDC?', '--DOSE?', '--DOSTXT?',
          '--DOSFRQ?', '--ROUTE?', '--LOT?', '--TRTV?', '--VAMT?', '--STDTC?', '--ENDTC?', '--STDY?', '--ENDY?', '--DOSU?',
          '--DOSFRM?']}
    Check:
      all:
        - {name: --TRT, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same intervention as record {$earlier}'
      Output Variables: [--TRT, --STDTC]

  - Core: {Id: same-qualifier}
    Aliases: [SD0086]
    Severity: error
    Scope: {Domains: {Include: [SUPP--]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [QNAM, 'RDOMAIN?', 'USUBJID?', 'POOLID?', 'APID?', 'IDVAR?', 'IDVARVAL?']}
    Check:
      all:
        - {name: QNAM, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same QNAM for the same parent as record {$earlier}'
      Output Variables: [QNAM, IDVAR, IDVARVAL]

  - Core: {Id: second-baseline}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [FINDINGS]}}
    Operations:
      - {id: $earlier, operator: earlier_record, filter: {<FLAG>: Y}, group: [--TESTCD, 'USUBJID?', 'POOLID?', '--TSTDTL?',
          '--CAT?', '--SCAT?', '--METHOD?', '--SPEC?', '--LOC?', '--LAT?', '--DIR?', '--POS?', '--OBJ?', '--TPT?', '--TPTNUM?',
          '--EVAL?', '--EVALID?', '--LNKID?', '--REPNUM?', '--BDAGNT?', '--AGENT?', '--LEAD?', '--BEATNO?', '--ANTREG?',
          '--PORTOT?', '--NAM?', '--GRPID?', 'FOCID?', 'NHOID?', 'SPDEVID?']}
    Check:
      all:
        - {name: <FLAG>, operator: equal_to, value: Y, value_is_literal: true}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has a second {<FLAG>} for a test, besides record {$earlier}'
      Output Variables: [<FLAG>, --TESTCD]
    Each:
      - {ID: SD1439, FLAG: --BLFL}
      - {ID: SD1445, FLAG: --LOBXFL}

  - Core: {Id: same-visit}
    Aliases: [SD1060]
    Scope: {Domains: {Include: [SV]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [USUBJID, VISITNUM]}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same visit for a subject as record {$earlier}'
      Output Variables: [VISITNUM]

  - Core: {Id: same-subject}
    Aliases: [SD1001]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $first, operator: first_value, name: USUBJID, group: ['STUDYID?', SUBJID]}
    Check:
      all:
        - {name: SUBJID, operator: non_empty}
        - {name: USUBJID, operator: not_equal_to, value: $first}
    Outcome:
      Message: 'gives the SUBJID of "{$first}" to another subject'
      Output Variables: [SUBJID]

  - Core: {Id: second-disposition}
    Aliases: [SD1367]
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.3}, {Name: SDTMIG, Version: 3.4}]}
    Scope: {Domains: {Include: [DS]}}
    Operations:
      - {id: $earlier, operator: earlier_record, filter: {DSCAT: DISPOSITION EVENT}, group: [USUBJID, DSSCAT, EPOCH]}
    Check:
      all:
        - {name: DSCAT, operator: equal_to, value: DISPOSITION EVENT, value_is_literal: true}
        - {name: DSSCAT, operator: non_empty}
        - {name: EPOCH, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has a second disposition event for a DSSCAT and EPOCH, besides record {$earlier}'
      Output Variables: [DSSCAT, EPOCH]

  - Core: {Id: same-property}
    Aliases: [SD1237]
    Scope: {Domains: {Include: [DO]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [SPDEVID, DOTESTCD]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same property of a device as record {$earlier}'
      Output Variables: [DOTESTCD, SPDEVID]
