Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}, {Name: ADaMIG}]}
Rules:
  - Core: {Id: required}
    Aliases: [SD0002]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Rule Type: Value Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--]}}
    Check:
      all:
        - {name: library_variable_core, operator: equal_to, value: Req, value_is_literal: true}
        - {name: variable_name, operator: not_matches_regex, value: '^(ACT)?ARM(CD)?$'}
        - {name: define_variable_mandatory, operator: not_equal_to, value: 'Yes', value_is_literal: true}
        - {name: variable_value, operator: empty}
    Outcome:
      Message: 'has an empty {variable_name}, which its guide requires'
      Output Variables: []

  - Core: {Id: required}
    Aliases: [AD0196]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Value Check against Library Metadata
    Check:
      all:
        - {name: variable_name, operator: is_contained_by, value: [STUDYID, USUBJID, PARAMCD, PARAM]}
        # A device need not have a subject.
        - not:
            all:
              - {name: variable_name, operator: equal_to, value: USUBJID, value_is_literal: true}
              - {name: SPDEVID, operator: exists}
        - {name: define_variable_mandatory, operator: not_equal_to, value: 'Yes', value_is_literal: true}
        - {name: variable_value, operator: empty}
    Outcome:
      Message: 'has an empty {variable_name}, which its guide requires'
      Output Variables: []

  - Core: {Id: expected}
    Aliases: [<ID>]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $filled, operator: first_value, name: <A>}
    Check:
      all:
        - {name: <A>, operator: empty}
        - {name: $filled, operator: non_empty}
    Outcome:
      Message: 'has an empty {<A>}, though other records have one'
      Output Variables: [<A>]
    Each:
      - {ID: SD1035, IN: DS, A: DSCAT}
      - {ID: SD1368, IN: SM, A: SMSTDTC}
      - {ID: SD1476, IN: DM, A: RACE}
      - {ID: SD1210, IN: DM, A: RFICDTC}

  - Core: {Id: no-subject}
    Aliases: [SD1380]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Check:
      all:
        - {name: POOLID, operator: exists}
        - {name: 'USUBJID?', operator: empty}
        - {name: POOLID, operator: empty}
        - {name: 'APID?', operator: empty}
        - {name: 'SPDEVID?', operator: empty}
    Outcome:
      Message: has neither a subject nor a pool
      Output Variables: []

  - Core: {Id: subject-and-pool}
    Aliases: [SD2024]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Check:
      all:
        - {name: USUBJID, operator: non_empty}
        - {name: POOLID, operator: non_empty}
    Outcome:
      Message: has both a subject and a pool
      Output Variables: [POOLID]
