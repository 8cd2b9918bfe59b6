Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: repeated}
    Aliases: [SD0005]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}, Domains: {Exclude: [DE, DO, DT, DU, DX, DI]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: ['USUBJID?', 'POOLID?', 'APID?', --SEQ]}
    Check:
      all:
        - {name: --SEQ, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'repeats the {--SEQ} of record {$earlier}'
      Output Variables: [--SEQ]

  - Core: {Id: repeated}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: ['USUBJID?', 'SPDEVID?', --SEQ]}
    Check:
      all:
        - {name: --SEQ, operator: non_empty}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'repeats the {--SEQ} of record {$earlier}'
      Output Variables: [--SEQ, SPDEVID]
    Each:
      - {ID: SD1236, IN: [DE, DO, DT, DU, DX]}
      - {ID: SD1453, IN: DI}
