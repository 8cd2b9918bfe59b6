Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}]}
Rules:
  - Core: {Id: not-flagged}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [<IN>]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: <A>, operator: equal_to, value: <WORD>, value_is_literal: true}
        - {name: DTHFL, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a death that DM does not flag
      Output Variables: [<A>, DTHFL]
    Each:
      - {ID: SD1256, IN: DS, A: DSDECOD, WORD: DEATH}
      - {ID: SD1254, IN: AE, A: AEOUT, WORD: FATAL}
      - {ID: SD1252, IN: SS, A: SSSTRESC, WORD: DEAD}

  - Core: {Id: not-flagged}
    Aliases: [SD1255]
    Scope: {Domains: {Include: [AE]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: AESDTH, operator: equal_to, value: Y, value_is_literal: true}
        - {name: 'AEOUT?', operator: not_equal_to, value: FATAL, value_is_literal: true}
        - {name: DTHFL, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a death that DM does not flag
      Output Variables: [AESDTH, DTHFL]

  - Core: {Id: not-flagged}
    Aliases: [SD1253]
    Scope: {Domains: {Include: [DD]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: DTHFL, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a death that DM does not flag
      Output Variables: [DDTESTCD, DTHFL]

  - Core: {Id: not-flagged}
    Aliases: [SD2004]
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: DTHDTC, operator: non_empty}
        - {name: DTHFL, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a date of death with no flag
      Output Variables: [DTHFL, DTHDTC]

  - Core: {Id: no-date}
    Aliases: [SD2005]
    Severity: warning
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: DTHFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: DTHDTC, operator: empty}
    Outcome:
      Message: has a death with no date
      Output Variables: [DTHDTC, DTHFL]

  - Core: {Id: other-date}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Domains: {Include: [<IN>]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: <A>, operator: equal_to, value: <WORD>, value_is_literal: true}
        - {name: <B>, operator: date_not_equal_to, value: DTHDTC}
    Outcome:
      Message: has another date or time of death than DM
      Output Variables: [<B>, DTHDTC]
    Each:
      - {ID: SD1317, IN: DS, A: DSDECOD, WORD: DEATH, B: DSSTDTC}
      - {ID: SD1347, IN: AE, A: AEOUT, WORD: FATAL, B: AEENDTC}

  - Core: {Id: other-date}
    Aliases: [SD1261]
    Severity: warning
    Scope: {Domains: {Include: [SS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: SSSTRESC, operator: equal_to, value: DEAD, value_is_literal: true}
        - {name: SSDTC, operator: date_less_than, value: DTHDTC}
    Outcome:
      Message: calls a subject dead before the date of death
      Output Variables: [SSDTC, DTHDTC]

  - Core: {Id: not-in-ds}
    Aliases: [SD1316]
    Severity: warning
    Scope: {Domains: {Include: [SS]}}
    Operations:
      - {id: $deaths, operator: record_count, domain: DS, group: [USUBJID], filter: {DSDECOD: DEATH}}
    Check:
      all:
        - {name: SSSTRESC, operator: equal_to, value: DEAD, value_is_literal: true}
        - {name: $deaths, operator: equal_to, value: 0}
    Outcome:
      Message: has a death that DS does not have
      Output Variables: [SSSTRESC]

  - Core: {Id: outcome}
    Aliases: [SD0090]
    Severity: warning
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AEOUT, operator: equal_to, value: FATAL, value_is_literal: true}
        - {name: AESDTH, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a fatal event whose AESDTH is not Y
      Output Variables: [AESDTH, AEOUT]

  - Core: {Id: outcome}
    Aliases: [SD0091]
    Severity: warning
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AESDTH, operator: equal_to, value: Y, value_is_literal: true}
        - {name: AEOUT, operator: not_equal_to, value: FATAL, value_is_literal: true}
    Outcome:
      Message: 'has an event that ended in death, but whose outcome is not FATAL'
      Output Variables: [AEOUT, AESDTH]

  - Core: {Id: other-date}
    Aliases: [SD1262]
    Severity: warning
    Scope: {Domains: {Include: [SS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Operations:
      - {id: $died, operator: min_date, domain: DS, name: DSSTDTC, group: [USUBJID], filter: {DSDECOD: DEATH}, optional: true}
    Check:
      all:
        - {name: SSSTRESC, operator: equal_to, value: DEAD, value_is_literal: true}
        - {name: 'DTHDTC?', operator: empty}
        - {name: SSDTC, operator: date_less_than, value: $died}
    Outcome:
      Message: 'calls a subject dead before the death in DS, on {$died}'
      Output Variables: [SSDTC]

  - Core: {Id: after-death}
    Severity: warning
    Scope: {Domains: {Include: [<IN>]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: DTHDTC, operator: non_empty}
        - {name: <A>, operator: date_greater_than, value: DTHDTC}
        - {name: '--STAT?', operator: empty}
        - {name: '--OCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - not: {name: <A>, operator: date_greater_than, value: RFPENDTC}
    Outcome:
      Message: 'has {<A>} after the subject''s death'
      Output Variables: [<A>, DTHDTC]
    Each:
      - {IN: [AE, CM, EC, EX], A: --STDTC}
      - {IN: [EG, LB, PE, VS], A: --DTC}
