Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: forbidden-value}
    Aliases: [SD0011]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - any:
            - {name: ARMCD, operator: equal_to, value: SCRNFAIL, value_is_literal: true}
            - {name: ARM, operator: is_contained_by_case_insensitive, value: [Screen Failure]}
        - {name: ARMCD, operator: exists}
        - {name: ARM, operator: exists}
        - not:
            all:
              - {name: ARMCD, operator: is_contained_by_case_insensitive, value: [SCRNFAIL]}
              - {name: ARM, operator: is_contained_by_case_insensitive, value: [Screen Failure]}
    Outcome:
      Message: 'has SCRNFAIL without the ARM Screen Failure, or the reverse'
      Output Variables: [ARMCD, ARM]

  - Core: {Id: forbidden-value}
    Aliases: [SD0053]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - any:
            - {name: ARMCD, operator: equal_to, value: NOTASSGN, value_is_literal: true}
            - {name: ARM, operator: is_contained_by_case_insensitive, value: [Not Assigned]}
        - {name: ARMCD, operator: exists}
        - {name: ARM, operator: exists}
        - not:
            all:
              - {name: ARMCD, operator: is_contained_by_case_insensitive, value: [NOTASSGN]}
              - {name: ARM, operator: is_contained_by_case_insensitive, value: [Not Assigned]}
    Outcome:
      Message: 'has NOTASSGN without the ARM Not Assigned, or the reverse'
      Output Variables: [ARMCD, ARM]

  - Core: {Id: forbidden-value}
    Aliases: [SD0015]
    Check:
      all:
        - {name: --DUR, operator: matches_regex, value: '^-P'}
    Outcome:
      Message: has a negative duration
      Output Variables: [--DUR]

  - Core: {Id: forbidden-value}
    Aliases: [SD0018]
    Check:
      all:
        - {name: --TESTCD, operator: not_matches_regex, value: '^[A-Za-z_][A-Za-z0-9_]{0,7}$'}
    Outcome:
      Message: 'has test codes that are not 1 to 8 letters, digits or underscores, with no digit first'
      Output Variables: [--TESTCD]

  - Core: {Id: forbidden-value}
    Aliases: [SD0018]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [TI]}}
    Check:
      all:
        - {name: IETESTCD, operator: not_matches_regex, value: '^[A-Za-z_][A-Za-z0-9_]{0,7}$'}
    Outcome:
      Message: 'has test codes that are not 1 to 8 letters, digits or underscores, with no digit first'
      Output Variables: [IETESTCD]

  - Core: {Id: second-value}
    Aliases: [SD0051]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Operations:
      - {id: $usual, operator: most_common, name: VISIT, group: [VISITNUM]}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: VISIT, operator: non_empty}
        - {name: VISIT, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second VISIT for one VISITNUM
      Output Variables: [VISITNUM, VISIT]

  - Core: {Id: second-value}
    Aliases: [SD0052]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Operations:
      - {id: $usual, operator: most_common, name: VISITNUM, group: [VISIT]}
    Check:
      all:
        - {name: VISIT, operator: non_empty}
        - {name: VISITNUM, operator: non_empty}
        - {name: VISIT, operator: not_matches_regex, value: '(?i)UN(SCH|PLAN)'}
        - {name: VISITNUM, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second VISITNUM for one VISIT
      Output Variables: [VISIT, VISITNUM]

  - Core: {Id: no-match}
    Aliases: [SD0066]
    Scope: {Domains: {Include: [DM, TV]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ARMCD]}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ARMCD that is not in TA
      Output Variables: [ARMCD]

  - Core: {Id: no-match}
    Aliases: [SD0067]
    Scope: {Domains: {Include: [SE, TA]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TE, group: [ETCD]}
    Check:
      all:
        - {name: ETCD, operator: non_empty}
        - {name: ETCD, operator: not_equal_to, value: UNPLAN, value_is_literal: true}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ETCD that is not in TE
      Output Variables: [ETCD]

  - Core: {Id: no-match}
    Aliases: [SD0068]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [IE]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TI, group: [IETESTCD]}
    Check:
      all:
        - {name: IETESTCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an IETESTCD that is not in TI
      Output Variables: [IETESTCD]

  - Core: {Id: no-match}
    Aliases: [SD0071]
    Scope: {Domains: {Include: [DM, TV]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ARMCD, ARM]}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARM, operator: exists}
        - {name: ARM, operator: non_empty}
        - {name: ARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN]}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ARMCD and ARM that are not together in TA
      Output Variables: [ARMCD, ARM]

  - Core: {Id: forbidden-value}
    Aliases: [SD0089]
    Severity: warning
    Scope: {Domains: {Include: [TE]}}
    Check:
      all:
        - {name: 'TEENRL?', operator: empty}
        - {name: 'TEDUR?', operator: empty}
    Outcome:
      Message: has an element with neither TEENRL nor TEDUR
      Output Variables: ['TEENRL?', 'TEDUR?']

  - Core: {Id: forbidden-value}
    Aliases: [SD1004]
    Scope: {Domains: {Include: [DM, TA, TV]}}
    Check:
      all:
        - {name: ARMCD, operator: longer_than, value: 20}
    Outcome:
      Message: has an ARMCD of more than 20 characters
      Output Variables: [ARMCD]

  - Core: {Id: forbidden-value}
    Aliases: [SD1009]
    Scope: {Domains: {Include: [SE, TA, TE]}}
    Check:
      all:
        - {name: ETCD, operator: longer_than, value: 8}
    Outcome:
      Message: has an ETCD of more than 8 characters
      Output Variables: [ETCD]

  - Core: {Id: no-match}
    Aliases: [SD1012]
    Scope: {Domains: {Include: [SE, TA]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TE, group: [ETCD, ELEMENT]}
    Check:
      all:
        - {name: ETCD, operator: non_empty}
        - {name: ELEMENT, operator: exists}
        - {name: ELEMENT, operator: non_empty}
        - {name: ETCD, operator: not_equal_to, value: UNPLAN, value_is_literal: true}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ETCD and ELEMENT that are not together in TE
      Output Variables: [ETCD, ELEMENT]

  - Core: {Id: no-match}
    Aliases: [SD1014]
    Scope: {Domains: {Exclude: [TA, TD, TE, TI, TM, TP, TS, TT, TV, TX]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [TAETORD]}
    Check:
      all:
        - {name: TAETORD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a TAETORD that is not in TA
      Output Variables: [TAETORD]

  - Core: {Id: no-match}
    Aliases: [SD1015]
    Scope: {Domains: {Exclude: [TA, TD, TE, TI, TM, TP, TS, TT, TV, TX]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [EPOCH]}
    Check:
      all:
        - {name: EPOCH, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an EPOCH that is not in TA
      Output Variables: [EPOCH]

  - Core: {Id: no-match}
    Aliases: [SD1016]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [IE]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TI, group: [IETESTCD, IETEST, IECAT]}
    Check:
      all:
        - {name: IETESTCD, operator: non_empty}
        - {name: IETEST, operator: exists}
        - {name: IECAT, operator: exists}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: 'has an IETESTCD, IETEST and IECAT that are not together in TI'
      Output Variables: [IETESTCD, IETEST, IECAT]

  - Core: {Id: no-match}
    Aliases: [SD1017]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [SV]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TV, group: [VISITNUM]}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: 'SVUPDES?', operator: empty}
        - not: {name: VISIT, operator: matches_regex, value: '(?i)UN(SCH|PLAN)'}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a planned visit whose VISITNUM is not in TV
      Output Variables: [VISITNUM, 'SVUPDES?', 'VISIT?']

  - Core: {Id: no-match}
    Aliases: [SD1018]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [SV]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TV, group: [VISITNUM, VISIT, VISITDY]}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: VISIT, operator: exists}
        - {name: VISITDY, operator: exists}
        - {name: 'SVUPDES?', operator: empty}
        - not: {name: VISIT, operator: matches_regex, value: '(?i)UN(SCH|PLAN)'}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: 'has a planned visit whose VISITNUM, VISIT and VISITDY are not together in TV'
      Output Variables: [VISITNUM, VISIT, VISITDY, 'SVUPDES?']

  - Core: {Id: no-match}
    Aliases: [SD1023]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Exclude: [SV, TV]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TV, group: [VISITNUM, VISIT]}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: VISIT, operator: exists}
        - {name: VISIT, operator: not_matches_regex, value: '(?i)UN(SCH|PLAN)'}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a VISITNUM and VISIT that are not together in TV
      Output Variables: [VISITNUM, VISIT]

  - Core: {Id: second-value}
    Aliases: [SD1027]
    Scope: {Domains: {Include: [SE, TA, TE]}}
    Operations:
      - {id: $usual, operator: most_common, name: ELEMENT, group: [ETCD]}
    Check:
      all:
        - {name: ETCD, operator: non_empty}
        - {name: ELEMENT, operator: non_empty}
        - {name: ETCD, operator: not_equal_to, value: UNPLAN, value_is_literal: true}
        - {name: ELEMENT, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second ELEMENT for one ETCD
      Output Variables: [ETCD, ELEMENT]

  - Core: {Id: second-value}
    Aliases: [SD1050]
    Scope: {Domains: {Include: [SE, TA]}}
    Operations:
      - {id: $usual, operator: most_common, name: ETCD, group: [ELEMENT]}
    Check:
      all:
        - {name: ELEMENT, operator: non_empty}
        - {name: ETCD, operator: non_empty}
        - {name: ETCD, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second ETCD for one ELEMENT
      Output Variables: [ELEMENT, ETCD]

  - Core: {Id: second-value}
    Aliases: [SD1033]
    Scope: {Domains: {Include: [DM, TA, TV]}}
    Operations:
      - {id: $usual, operator: most_common, name: ARM, group: [ARMCD]}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: ARM, operator: non_empty}
        - {name: ARM, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second ARM for one ARMCD
      Output Variables: [ARMCD, ARM]

  - Core: {Id: second-value}
    Aliases: [SD1034]
    Scope: {Domains: {Include: [DM, TA, TV]}}
    Operations:
      - {id: $usual, operator: most_common, name: ARMCD, group: [ARM]}
    Check:
      all:
        - {name: ARM, operator: non_empty}
        - {name: ARMCD, operator: non_empty}
        - {name: ARMCD, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second ARMCD for one ARM
      Output Variables: [ARM, ARMCD]

  - Core: {Id: repeated}
    Aliases: [SD1052]
    Scope: {Domains: {Include: [TA]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [ARMCD, TAETORD]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats a TAETORD in one arm
      Output Variables: [ARMCD, TAETORD]

  - Core: {Id: forbidden-value}
    Aliases: [SD1053]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [TA, TV]}}
    Check:
      all:
        - {name: ARMCD, operator: is_contained_by, value: [SCRNFAIL, NOTASSGN]}
    Outcome:
      Message: has an ARMCD that is no planned arm
      Output Variables: [ARMCD]

  - Core: {Id: repeated}
    Aliases: [SD1064]
    Scope: {Domains: {Include: [TE]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [ETCD]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats an ETCD
      Output Variables: [ETCD]

  - Core: {Id: repeated}
    Aliases: [SD1068]
    Scope: {Domains: {Include: [TE]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [ELEMENT]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats an ELEMENT
      Output Variables: [ELEMENT]

  - Core: {Id: second-value}
    Aliases: [SD1150]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [TI]}}
    Operations:
      - {id: $usual, operator: most_common, name: IETEST, group: ['TIVERS?', IETESTCD]}
    Check:
      all:
        - {name: IETESTCD, operator: non_empty}
        - {name: IETEST, operator: non_empty}
        - {name: IETEST, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second IETEST for one IETESTCD
      Output Variables: ['TIVERS?', IETESTCD, IETEST]

  - Core: {Id: second-value}
    Aliases: [SD1151]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [TI]}}
    Operations:
      - {id: $usual, operator: most_common, name: IETESTCD, group: ['TIVERS?', IETEST]}
    Check:
      all:
        - {name: IETEST, operator: non_empty}
        - {name: IETESTCD, operator: non_empty}
        - {name: IETESTCD, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second IETESTCD for one IETEST
      Output Variables: ['TIVERS?', IETEST, IETESTCD]

  - Core: {Id: forbidden-value}
    Aliases: [SD1259]
    Scope: {Domains: {Include: [DM, TX]}}
    Check:
      all:
        - {name: SETCD, operator: longer_than, value: 8}
    Outcome:
      Message: has a SETCD of more than 8 characters
      Output Variables: [SETCD]

  - Core: {Id: forbidden-value}
    Aliases: [SD1267]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Check:
      all:
        - {name: TAETORD, operator: contains, value: '.'}
    Outcome:
      Message: has a TAETORD that is no whole number
      Output Variables: [TAETORD]

  - Core: {Id: repeated}
    Aliases: [SD1271]
    Severity: warning
    Scope: {Domains: {Include: [TE]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [ELEMENT, TESTRL, 'TEENRL?', 'TEDUR?']}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: has two elements with the same name and rules
      Output Variables: [ELEMENT, TESTRL, 'TEENRL?', 'TEDUR?']

  - Core: {Id: repeated}
    Aliases: [SD1286]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [TI]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: ['TIVERS?', IETESTCD]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats an IETESTCD in one version of the criteria
      Output Variables: ['TIVERS?', IETESTCD]

  - Core: {Id: no-match}
    Aliases: [SD1354]
    Severity: warning
    Scope: {Domains: {Include: [TA]}}
    Operations:
      - {id: $matches, operator: record_count, domain: DM, group: [ARMCD]}
    Check:
      all:
        - {name: ARMCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an arm with no subject in DM
      Output Variables: [ARMCD]

  - Core: {Id: missing-dataset}
    Aliases: [SD1355]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Exclude: [TM]}}
    Operations:
      - {id: $datasets, operator: dataset_names}
    Check:
      all:
        - {name: MIDS, operator: exists}
        - {name: $datasets, operator: does_not_contain, value: TM, value_is_literal: true}
    Outcome:
      Message: 'has disease milestones, but there is no TM'
      Output Variables: [MIDS]

  - Core: {Id: missing-dataset}
    Aliases: [SD1356]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Operations:
      - {id: $datasets, operator: dataset_names}
    Check:
      all:
        - {name: RELMIDS, operator: exists}
        - {name: $datasets, operator: does_not_contain, value: TM, value_is_literal: true}
    Outcome:
      Message: 'has times relative to disease milestones, but there is no TM'
      Output Variables: [RELMIDS]

  - Core: {Id: no-match}
    Aliases: [SD1378]
    Scope: {Domains: {Include: [TE]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ETCD]}
    Check:
      all:
        - {name: ETCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an element that no arm in TA uses
      Output Variables: [ETCD]

  - Core: {Id: no-match}
    Aliases: [SD1379]
    Severity: warning
    Scope: {Domains: {Include: [TE]}}
    Operations:
      - {id: $matches, operator: record_count, domain: SE, group: [ETCD]}
    Check:
      all:
        - {name: ETCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an element that no subject in SE has
      Output Variables: [ETCD]

  - Core: {Id: no-match}
    Aliases: [SD2002]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ARMCD], group_aliases: [ACTARMCD]}
    Check:
      all:
        - {name: ACTARMCD, operator: non_empty}
        - {name: ACTARMCD, operator: is_not_contained_by_case_insensitive, value: [SCRNFAIL, NOTASSGN, NOTTRT, UNPLAN]}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ACTARMCD that is not in TA
      Output Variables: [ACTARMCD]

  - Core: {Id: no-match}
    Aliases: [SD2003]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ARM], group_aliases: [ACTARM]}
    Check:
      all:
        - {name: ACTARM, operator: non_empty}
        - {name: ACTARM, operator: is_not_contained_by_case_insensitive, value: [Screen Failure, Not Assigned, Not Treated,
            Unplanned Treatment]}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an ACTARM that is not in TA
      Output Variables: [ACTARM]

  - Core: {Id: set-lacks-parameter}
    Aliases: [<ID>]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Sensitivity: Group
    Grouping Variables: [SETCD]
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $rows, operator: record_count, group: [SETCD], filter: {TXPARMCD: <CODE>}}
    Check:
      all:
        - {name: TXPARMCD, operator: exists}
        - {name: $rows, operator: equal_to, value: 0}
    Outcome:
      Message: has sets without the parameter <CODE>
      Output Variables: [SETCD]
    Each:
      - {ID: SE1153, CODE: PLANMSUB}
      - {ID: SE1154, CODE: PLANFSUB}
      - {ID: SE2300, CODE: ARMCD}
      - {ID: SE2301, CODE: SPGRPCD}
      - {ID: SE2302, CODE: GRPLBL}
      - {ID: SE2303, CODE: TRTDOS}
      - {ID: SE2304, CODE: TRTDOSU}

  - Core: {Id: second-value}
    Aliases: [SE2230]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $usual, operator: most_common, name: SET, group: [SETCD]}
    Check:
      all:
        - {name: SETCD, operator: non_empty}
        - {name: SET, operator: non_empty}
        - {name: SET, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second SET for one SETCD
      Output Variables: [SETCD, SET]

  - Core: {Id: second-value}
    Aliases: [SE2231]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $usual, operator: most_common, name: SETCD, group: [SET]}
    Check:
      all:
        - {name: SET, operator: non_empty}
        - {name: SETCD, operator: non_empty}
        - {name: SETCD, operator: not_equal_to, value: $usual}
    Outcome:
      Message: has a second SETCD for one SET
      Output Variables: [SET, SETCD]

  - Core: {Id: no-match}
    Aliases: [SE2232]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TA, group: [ARMCD], group_aliases: [TXVAL]}
    Check:
      all:
        - {name: TXVAL, operator: non_empty}
        - {name: TXPARMCD, operator: equal_to, value: ARMCD, value_is_literal: true}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: names an arm that is not in TA
      Output Variables: [TXPARMCD, TXVAL]

  - Core: {Id: no-match}
    Aliases: [SE2311]
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Exclude: [TX]}}
    Operations:
      - {id: $matches, operator: record_count, domain: TX, group: [SETCD]}
    Check:
      all:
        - {name: SETCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a SETCD that is not in TX
      Output Variables: [SETCD]

  - Core: {Id: no-set-has-parameter}
    Aliases: [SE2316]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Sensitivity: Group
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $rows, operator: record_count, filter: {TXPARMCD: TCNTRL}}
    Check:
      all:
        - {name: TXPARMCD, operator: exists}
        - {name: $rows, operator: equal_to, value: 0}
    Outcome:
      Message: 'has no set with TCNTRL, which a study with a control needs'
      Output Variables: []

  - Core: {Id: repeated}
    Aliases: [SE2317]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [SETCD, TXPARMCD]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats a parameter in one set
      Output Variables: [SETCD, TXPARMCD]

  - Core: {Id: no-match}
    Aliases: [SE2347]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $matches, operator: record_count, domain: DM, group: [SETCD]}
    Check:
      all:
        - {name: SETCD, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a set with no subject in DM
      Output Variables: [SETCD]

  - Core: {Id: repeated}
    Aliases: [SE2348]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: [TXSEQ]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: repeats a TXSEQ
      Output Variables: [TXSEQ]

  - Core: {Id: forbidden-value}
    Aliases: [SE2366]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [TX]}}
    Check:
      all:
        - {name: TXPARMCD, operator: equal_to, value: TRTDOS, value_is_literal: true}
        - {name: TXVAL, operator: not_matches_regex, value: '^([0-9]*\.?[0-9]+(;[0-9]*\.?[0-9]+)*|SEE PROTOCOL)$'}
    Outcome:
      Message: has a TRTDOS that is neither numbers joined by semicolons nor SEE PROTOCOL
      Output Variables: [TXPARMCD, TXVAL]
