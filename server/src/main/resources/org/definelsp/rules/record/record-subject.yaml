Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}]}
Rules:
  - Core: {Id: no-reference-date}
    Aliases: [SD0087, SD1213]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
        - {name: RFSTDTC, operator: empty}
    Outcome:
      Message: has no RFSTDTC for a subject who has an arm
      Output Variables: [RFSTDTC, ARMCD]

  - Core: {Id: no-reference-date}
    Aliases: [SD0088, SD1376]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
        - {name: RFENDTC, operator: empty}
        - {name: RFSTDTC, operator: non_empty}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: has no RFENDTC for a subject who has an arm
      Output Variables: [RFENDTC, ARMCD]

  - Core: {Id: no-reference-date}
    Aliases: [SD1343]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ACTARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN, NOTTRT]}
        - {name: RFXSTDTC, operator: empty}
        - {name: 'RFXENDTC?', operator: empty}
        - {name: RFSTDTC, operator: non_empty}
    Outcome:
      Message: has no RFXSTDTC for a treated subject
      Output Variables: [RFXSTDTC, ACTARMCD]

  - Core: {Id: needs}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: empty}
    Outcome:
      Message: 'has {<A>} with no {<B>}'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD1209, A: RFXSTDTC, B: RFXENDTC}
      - {ID: SD1342, A: RFXENDTC, B: RFXSTDTC}
      - {ID: SD1361, A: ARM, B: ARMCD}
      - {ID: SD1362, A: ACTARM, B: ACTARMCD}
      - {ID: SD1362, A: ACTARMCD, B: ACTARM}
      - {ID: SD2022, A: AGE, B: AGEU}
      - {ID: SD2022, A: AGETXT, B: AGEU}

  - Core: {Id: needs}
    Aliases: [SD1361]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARM, operator: empty}
    Outcome:
      Message: has ARMCD with no ARM
      Output Variables: [ARM, ARMCD]

  - Core: {Id: no-age}
    Aliases: [SD1121, SD2021, SD2023]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: AGE, operator: empty}
        - {name: 'AGETXT?', operator: empty}
        - any:
            - {name: AGEU, operator: non_empty}
            - all:
                - {name: BRTHDTC, operator: is_complete_date}
                - {name: RFSTDTC, operator: is_complete_date}
    Outcome:
      Message: has no age for a subject who has its unit or a date of birth
      Output Variables: [AGE, AGEU, BRTHDTC]

  - Core: {Id: two-ages}
    Aliases: [SD2020]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: AGE, operator: non_empty}
        - {name: AGETXT, operator: non_empty}
    Outcome:
      Message: has both AGE and AGETXT
      Output Variables: [AGE, AGETXT]

  - Core: {Id: no-reason}
    Aliases: [SD1359]
    Severity: error
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.3}, {Name: SDTMIG, Version: 3.4}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMCD, operator: empty}
        - {name: 'ARMNRS?', operator: empty}
    Outcome:
      Message: 'has no arm, and no ARMNRS that says why'
      Output Variables: [ARMCD]

  - Core: {Id: no-reason}
    Aliases: [SD1358]
    Severity: error
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.3}, {Name: SDTMIG, Version: 3.4}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: empty}
        - {name: 'ARMNRS?', operator: empty}
    Outcome:
      Message: 'has no actual arm, and no ARMNRS that says why'
      Output Variables: [ACTARMCD, ARMCD]

  - Core: {Id: needless-reason}
    Aliases: [SD1360]
    Severity: error
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMNRS, operator: non_empty}
        - {name: ARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN, NOTTRT]}
    Outcome:
      Message: has ARMNRS for a subject who has both arms
      Output Variables: [ARMNRS, ARMCD, ACTARMCD]

  - Core: {Id: dated-failure}
    Aliases: [SD1373]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMNRS, operator: is_contained_by, value: [SCREEN FAILURE, NOT ASSIGNED]}
        - {name: RFSTDTC, operator: non_empty}
    Outcome:
      Message: has RFSTDTC for a subject who has no arm
      Output Variables: [RFSTDTC, ARMNRS]

  - Core: {Id: dated-failure}
    Aliases: [SD1366]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMNRS, operator: is_contained_by, value: [SCREEN FAILURE, NOT ASSIGNED]}
        - {name: RFENDTC, operator: non_empty}
        - {name: 'RFSTDTC?', operator: empty}
    Outcome:
      Message: has RFENDTC for a subject who has no arm
      Output Variables: [RFENDTC, ARMNRS]

  - Core: {Id: other-arm}
    Aliases: [SD2236, SD2237]
    Severity: info
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN, NOTTRT]}
        - {name: ACTARMCD, operator: not_equal_to, value: ARMCD}
    Outcome:
      Message: has an actual arm that is not the planned one
      Output Variables: [ACTARMCD, ARMCD]

  - Core: {Id: no-exposure}
    Aliases: [SD0070]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $doses, operator: record_count, domain: EX, group: [USUBJID]}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: $doses, operator: equal_to, value: 0}
    Outcome:
      Message: has a subject with an arm and no record in EX
      Output Variables: [USUBJID, ARMCD]

  - Core: {Id: exposure-without-arm}
    Aliases: [SD0079, SD1340]
    Scope: {Domains: {Include: [EX]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - any:
            - {name: ARMCD, operator: is_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
            - {name: ACTARMCD, operator: is_contained_by_case_insensitive, value: [NOTTRT]}
            - {name: ARMNRS, operator: matches_regex, value: 'SCREEN FAILURE|NOT ASSIGNED|NOT TREATED'}
        - not: {name: EPOCH, operator: matches_regex, value: '(?i)run|lead|screen'}
    Outcome:
      Message: has a dose for a subject whom DM calls untreated
      Output Variables: [EXTRT, ARMCD, ARMNRS]

  - Core: {Id: no-disposition}
    Aliases: [SD1374]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $all, operator: record_count, domain: DS, group: [USUBJID]}
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
        - {name: $all, operator: equal_to, value: 0}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: has a subject with no record in DS
      Output Variables: [USUBJID]

  - Core: {Id: no-disposition}
    Aliases: [SD2288]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $all, operator: record_count, domain: DS, group: [USUBJID]}
      - {id: $events, operator: record_count, domain: DS, group: [USUBJID], filter: {DSCAT: DISPOSITION EVENT}}
      - {id: $others, operator: record_count, domain: DS, filter: {DSCAT: DISPOSITION EVENT}}
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
        - {name: $events, operator: equal_to, value: 0}
        - {name: $all, operator: greater_than, value: 0}
        - {name: $others, operator: greater_than, value: 0}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: has a subject with no disposition event in DS
      Output Variables: [USUBJID]

  - Core: {Id: no-consent}
    Aliases: [SD1240]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $own, operator: record_count, domain: DS, group: [USUBJID], filter: {DSDECOD: INFORMED CONSENT OBTAINED}}
      - {id: $others, operator: record_count, domain: DS, filter: {DSDECOD: INFORMED CONSENT OBTAINED}}
      - {id: $all, operator: record_count, domain: DS, group: [USUBJID]}
    Check:
      all:
        - {name: $own, operator: equal_to, value: 0}
        - {name: $others, operator: greater_than, value: 0}
        - {name: $all, operator: greater_than, value: 0}
    Outcome:
      Message: 'has a subject whose consent is not in DS, as that of others is'
      Output Variables: [USUBJID]

  - Core: {Id: no-criterion}
    Aliases: [SD1377]
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $criteria, operator: record_count, domain: IE, group: [USUBJID], optional: true}
    Check:
      all:
        - {name: ARMNRS, operator: equal_to, value: SCREEN FAILURE, value_is_literal: true}
        - {name: $criteria, operator: equal_to, value: 0}
    Outcome:
      Message: has a screen failure with no record in IE
      Output Variables: [USUBJID, ARMNRS]

  - Core: {Id: no-deviation}
    Aliases: [SD1318]
    Scope: {Domains: {Include: [DS]}}
    Operations:
      - {id: $deviations, operator: record_count, domain: DV, group: [USUBJID], optional: true}
    Check:
      all:
        - {name: DSDECOD, operator: is_contained_by, value: [PROTOCOL DEVIATION, PROTOCOL VIOLATION]}
        - {name: $deviations, operator: equal_to, value: 0}
    Outcome:
      Message: has a protocol deviation for a subject with no record in DV
      Output Variables: [DSDECOD]

  - Core: {Id: no-baseline}
    Aliases: [SD0006]
    Sensitivity: Group
    Grouping Variables: [USUBJID]
    Scope: {Domains: {Include: [EG, LB, VS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $own, operator: record_count, group: [USUBJID], filter: {--BLFL: Y}}
      - {id: $last, operator: record_count, group: [USUBJID], filter: {--LOBXFL: Y}}
      - {id: $others, operator: record_count, filter: {--BLFL: Y}}
    Check:
      all:
        - {name: --BLFL, operator: exists}
        - {name: $own, operator: equal_to, value: 0}
        - {name: $others, operator: greater_than, value: 0}
        - {name: $last, operator: equal_to, value: 0}
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: 'ARMNRS?', operator: empty}
        - {name: 'ACTARMCD?', operator: is_not_contained_by_case_insensitive, value: [NOTTRT]}
    Outcome:
      Message: has no baseline record for a subject who has an arm
      Output Variables: [USUBJID]

  - Core: {Id: no-exposure}
    Aliases: [SD0070]
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [DM]}}
    Match Datasets:
      - {Name: EX, Keys: [USUBJID], Join Type: left}
    Operations:
      - {id: $given, operator: first_value, name: EXTRT, group: [SETCD]}
    Check:
      all:
        - {name: EXSEQ, operator: empty}
        - {name: $given, operator: non_empty}
    Outcome:
      Message: 'has an animal with no record in EX, though others of its set have one'
      Output Variables: [USUBJID, SETCD]
