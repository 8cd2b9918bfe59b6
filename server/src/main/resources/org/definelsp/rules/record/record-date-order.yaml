Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: after-its-end}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [<IN>]}}
    Check:
      all:
        - {name: <A>, operator: date_greater_than, value: <B>}
    Outcome:
      Message: 'has {<A>} after {<B>}'
      Output Variables: [<A>, <B>]
    Each:
      - {ID: SD0013, IN: ALL, A: --STDTC, B: --ENDTC}
      - {ID: SD1002, IN: DM, A: RFSTDTC, B: RFENDTC}
      - {ID: SD1208, IN: DM, A: RFXSTDTC, B: RFXENDTC}

  - Core: {Id: after-its-end}
    Aliases: [SD0025]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --DTC, operator: date_greater_than, value: --ENDTC}
    Outcome:
      Message: 'has {--DTC} after {--ENDTC}'
      Output Variables: [--DTC, --ENDTC]

  - Core: {Id: late-consent}
    Aliases: [SD1334]
    Severity: warning
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: RFICDTC, operator: date_greater_than, value: RFSTDTC}
    Outcome:
      Message: has consent after the reference start
      Output Variables: [RFICDTC, RFSTDTC]

  - Core: {Id: late-consent}
    Aliases: [SD1335]
    Severity: warning
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: RFICDTC, operator: date_greater_than, value: RFXSTDTC}
        - not: {name: RFICDTC, operator: date_greater_than, value: RFSTDTC}
    Outcome:
      Message: has consent after the first treatment
      Output Variables: [RFICDTC, RFXSTDTC]

  - Core: {Id: after-collection}
    Aliases: [SD1331]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [AE, CE, MH]}}
    Check:
      all:
        - {name: --STDTC, operator: date_greater_than, value: --DTC}
    Outcome:
      Message: has a start after the date on which it was collected
      Output Variables: [--STDTC, --DTC]

  - Core: {Id: after-participation}
    Aliases: [SD1202]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: --STDTC, operator: date_greater_than, value: RFPENDTC}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: 'has {--STDTC} after the subject''s end of participation'
      Output Variables: [--STDTC, RFPENDTC]

  - Core: {Id: after-participation}
    Aliases: [<ID>]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: <A>, operator: date_greater_than, value: RFPENDTC}
        - not: {name: --STDTC, operator: date_greater_than, value: RFPENDTC}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: 'has {<A>} after the subject''s end of participation'
      Output Variables: [<A>, RFPENDTC]
    Each:
      - {ID: SD1203, A: --DTC}
      - {ID: SD1204, A: --ENDTC}

  - Core: {Id: outside-treatment}
    Aliases: [SD1205]
    Severity: warning
    Scope: {Domains: {Include: [EX]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: EXSTDTC, operator: date_less_than, value: RFXSTDTC}
    Outcome:
      Message: has a dose before the first treatment in DM
      Output Variables: [EXSTDTC, RFXSTDTC]

  - Core: {Id: outside-treatment}
    Aliases: [SD1206]
    Severity: warning
    Scope: {Domains: {Include: [EX]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: EXSTDTC, operator: date_greater_than, value: RFXENDTC}
    Outcome:
      Message: has a dose after the last treatment in DM
      Output Variables: [EXSTDTC, RFXENDTC]

  - Core: {Id: outside-treatment}
    Aliases: [SD1207]
    Severity: warning
    Scope: {Domains: {Include: [EX]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: EXENDTC, operator: date_greater_than, value: RFXENDTC}
        - not: {name: EXSTDTC, operator: date_greater_than, value: RFXENDTC}
    Outcome:
      Message: has a dose that ends after the last treatment in DM
      Output Variables: [EXENDTC, RFXENDTC]

  - Core: {Id: history-after-start}
    Aliases: [SD1144]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [MH]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: MHSTDTC, operator: date_greater_than, value: RFSTDTC}
    Outcome:
      Message: 'has a history that begins after the subject''s reference start'
      Output Variables: [MHSTDTC, RFSTDTC]

  - Core: {Id: before-consent}
    Aliases: [SD1319]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DS, DV]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: --STDTC, operator: date_less_than, value: RFICDTC}
    Outcome:
      Message: 'has {--STDTC} before the subject''s consent'
      Output Variables: [--STDTC, RFICDTC]

  - Core: {Id: after-disposition}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $last, operator: max_date, domain: DS, name: DSSTDTC, group: [USUBJID]}
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: <A>, operator: date_greater_than, value: $last}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: 'has {<A>} after the subject''s last disposition, of {$last}'
      Output Variables: [<A>]
    Each:
      - {ID: SD0080, IN: AE, A: AESTDTC}
      - {ID: SD1446, IN: EX, A: EXSTDTC}

  - Core: {Id: after-disposition}
    Aliases: [SD0082]
    Severity: warning
    Scope: {Domains: {Include: [EX]}}
    Operations:
      - {id: $last, operator: max_date, domain: DS, name: DSSTDTC, group: [USUBJID]}
      - {id: $ongoing, operator: record_count, domain: TS, filter: {TSPARMCD: ONGOSIND, TSVAL: Y}, optional: true}
    Check:
      all:
        - {name: EXENDTC, operator: date_greater_than, value: $last}
        - not: {name: EXSTDTC, operator: date_greater_than, value: $last}
        - {name: $ongoing, operator: not_equal_to, value: 1}
    Outcome:
      Message: 'has EXENDTC after the subject''s last disposition, of {$last}'
      Output Variables: [EXENDTC]
