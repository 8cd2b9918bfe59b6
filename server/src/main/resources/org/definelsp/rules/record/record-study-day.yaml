Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: wrong}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $day, operator: dy, name: <DATE>}
    Check:
      all:
        - {name: <DAY>, operator: non_empty}
        - {name: <DATE>, operator: exists}
        - {name: <DAY>, operator: not_equal_to, value: 0}
        - {name: $day, operator: non_empty}
        - {name: <DAY>, operator: not_equal_to, value: $day}
    Outcome:
      Message: 'has a wrong {<DAY>}, which should be {$day} here'
      Output Variables: [<DAY>, <DATE>, RFSTDTC]
    Each:
      - {ID: SD1086, DAY: --DY, DATE: --DTC}
      - {ID: SD1090, DAY: --STDY, DATE: --STDTC}
      - {ID: SD1094, DAY: --ENDY, DATE: --ENDTC}

  - Core: {Id: missing}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $day, operator: dy, name: <DATE>}
    Check:
      all:
        - {name: <DAY>, operator: empty}
        - {name: <DATE>, operator: is_complete_date}
        - {name: RFSTDTC, operator: is_complete_date}
    Outcome:
      Message: 'has no {<DAY>}, which would be {$day} here'
      Output Variables: [<DAY>, <DATE>, RFSTDTC]
    Each:
      - {ID: SD1084, DAY: --DY, DATE: --DTC}
      - {ID: SD1088, DAY: --STDY, DATE: --STDTC}
      - {ID: SD1092, DAY: --ENDY, DATE: --ENDTC}

  - Core: {Id: imputed}
    Aliases: [<ID>]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: <DAY>, operator: non_empty}
        - {name: <DATE>, operator: exists}
        - any:
            - all:
                - {name: <DATE>, operator: is_incomplete_date}
                - any:
                    - {name: <DATE>, operator: empty}
                    - not: {name: <DATE>, operator: invalid_date}
            - {name: RFSTDTC, operator: is_incomplete_date}
    Outcome:
      Message: 'has {<DAY>} where {<DATE>} or RFSTDTC has no day to count with'
      Output Variables: [<DAY>, <DATE>, RFSTDTC]
    Each:
      - {ID: SD1085, DAY: --DY, DATE: --DTC}
      - {ID: SD1089, DAY: --STDY, DATE: --STDTC}
      - {ID: SD1093, DAY: --ENDY, DATE: --ENDTC}

  - Core: {Id: zero}
    Aliases: [SD0038]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Check:
      all:
        - {name: <DAY>, operator: equal_to, value: 0}
    Outcome:
      Message: 'has a day 0, which no study has'
      Output Variables: [<DAY>]
    Each:
      - {DAY: --DY}
      - {DAY: --STDY}
      - {DAY: --ENDY}

  - Core: {Id: after-the-end}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Check:
      all:
        - {name: <DAY>, operator: greater_than, value: --ENDY}
        - not: {name: <DATE>, operator: date_greater_than, value: --ENDTC}
    Outcome:
      Message: 'has {<DAY>} after {--ENDY}'
      Output Variables: [<DAY>, --ENDY]
    Each:
      - {ID: SD0012, DAY: --STDY, DATE: --STDTC}

  - Core: {Id: after-the-end}
    Aliases: [SD1330]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --DY, operator: greater_than, value: --ENDY}
        - not: {name: --DTC, operator: date_greater_than, value: --ENDTC}
    Outcome:
      Message: 'has {--DY} after {--ENDY}'
      Output Variables: [--DY, --ENDY]

  - Core: {Id: before-the-start}
    Aliases: [SD1135]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [EX, EC]}}
    Check:
      all:
        - {name: --STDY, operator: less_than, value: 0}
        - not: {name: EPOCH, operator: matches_regex, value: '(?i)run|lead|screen|baseline'}
    Outcome:
      Message: has a dose before the reference start date
      Output Variables: [--STDY]
