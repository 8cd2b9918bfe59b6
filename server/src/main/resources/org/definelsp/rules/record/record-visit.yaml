Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: not-in-sv}
    Aliases: [SD0065]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Operations:
      - {id: $matches, operator: record_count, domain: SV, group: [USUBJID, VISITNUM, 'VISIT?']}
    Check:
      all:
        - {name: VISITNUM, operator: non_empty}
        - {name: USUBJID, operator: non_empty}
        - {name: '--STAT?', operator: empty}
        - {name: '--OCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a visit that the subject does not have in SV
      Output Variables: [VISITNUM, VISIT]

  - Core: {Id: no-epoch}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Domains: {Exclude: [MH, SC, IE, SU]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: EPOCH, operator: empty}
        - {name: <A>, operator: is_complete_date}
        - {name: <A>, operator: date_greater_than_or_equal_to, value: RFSTDTC}
        - {name: <A>, operator: date_less_than_or_equal_to, value: RFENDTC}
        - not: {name: DSCAT, operator: non_empty}
    Outcome:
      Message: 'has no EPOCH for a date within the subject''s reference period'
      Output Variables: [EPOCH, <A>]
    Each:
      - {ID: SD1339, A: --STDTC}

  - Core: {Id: no-epoch}
    Aliases: [SD1339]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [FINDINGS]}, Domains: {Exclude: [SC, IE]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: EPOCH, operator: empty}
        - {name: --DTC, operator: is_complete_date}
        - {name: --DTC, operator: date_greater_than_or_equal_to, value: RFSTDTC}
        - {name: --DTC, operator: date_less_than_or_equal_to, value: RFENDTC}
    Outcome:
      Message: 'has no EPOCH for a date within the subject''s reference period'
      Output Variables: [EPOCH, --DTC]

  - Core: {Id: no-epoch}
    Aliases: [SD1313]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DS]}}
    Check:
      all:
        - {name: DSCAT, operator: equal_to, value: DISPOSITION EVENT, value_is_literal: true}
        - {name: EPOCH, operator: empty}
    Outcome:
      Message: has a disposition event with no EPOCH
      Output Variables: [EPOCH, DSCAT]

  - Core: {Id: unplanned}
    Aliases: [<ID>]
    Severity: error
    Scope: {Domains: {Include: [SE]}}
    Check:
      all:
        - {name: ETCD, operator: equal_to, value: UNPLAN, value_is_literal: true}
        - {name: <A>, operator: non_empty}
    Outcome:
      Message: 'has {<A>} for an element that was not planned'
      Output Variables: [<A>, ETCD]
    Each:
      - {ID: SD1010, A: ELEMENT}
      - {ID: SD1013, A: TAETORD}

  - Core: {Id: unplanned}
    Aliases: [SD1019]
    Scope: {Domains: {Include: [SV]}}
    Check:
      all:
        - {name: SVUPDES, operator: non_empty}
        - {name: VISITDY, operator: non_empty}
    Outcome:
      Message: has a planned day for a visit that was not planned
      Output Variables: [VISITDY, SVUPDES]

  - Core: {Id: not-described}
    Aliases: [SD0092, SD1266]
    Scope: {Domains: {Include: [SE]}}
    Check:
      all:
        - {name: ETCD, operator: equal_to, value: UNPLAN, value_is_literal: true}
        - {name: 'SEUPDES?', operator: empty}
    Outcome:
      Message: does not describe an unplanned element in SEUPDES
      Output Variables: [ETCD]
