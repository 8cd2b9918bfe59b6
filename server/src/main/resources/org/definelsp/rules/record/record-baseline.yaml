Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: wrong-change}
    Aliases: [<ID>]
    For: <A>
    Operations:
      - {id: $exact, operator: <HOW>, name: <X>, value: <Y>}
    Check:
      all:
        - {name: <A>, operator: differs_beyond_rounding, value: $exact}
    Outcome:
      Message: 'has a {<A>} that is not <WORDS>, which is {$exact} here'
      Output Variables: [<A>, <X>, <Y>]
    Each:
      - {ID: AD0223, A: CHG, HOW: difference, X: AVAL, Y: BASE, WORDS: AVAL - BASE}
      - {ID: AD0225, A: PCHG, HOW: percent_change, X: AVAL, Y: BASE, WORDS: the change in percent of BASE}
      - {ID: AD0132, A: R2BASE, HOW: ratio, X: AVAL, Y: BASE, WORDS: AVAL / BASE}
      - {ID: AD0582, A: BCHG, HOW: difference, X: BASE, Y: AVAL, WORDS: BASE - AVAL}
      - {ID: AD0586, A: PBCHG, HOW: percent_change, X: BASE, Y: AVAL, WORDS: the change in percent of AVAL}
      - {ID: AD0133, A: R2AyLO, HOW: ratio, X: AVAL, Y: AyLO, WORDS: AVAL over its lower limit}
      - {ID: AD0134, A: R2AyHI, HOW: ratio, X: AVAL, Y: AyHI, WORDS: AVAL over its upper limit}

  - Core: {Id: divided-by-zero}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <B>, operator: equal_to, value: 0}
        - {name: <A>, operator: non_empty}
    Outcome:
      Message: 'has {<A>} where {<B>} is 0'
      Output Variables: [<A>, <B>]
    Each:
      - {ID: AD0225A, A: PCHG, B: BASE}
      - {ID: AD0132A, A: R2BASE, B: BASE}
      - {ID: AD0133C, A: R2AyLO, B: AyLO}
      - {ID: AD0134C, A: R2AyHI, B: AyHI}

  - Core: {Id: change-of-nothing}
    Aliases: [AD0132B]
    Check:
      all:
        - any:
            - {name: CHG, operator: non_empty}
            - {name: PCHG, operator: non_empty}
            - {name: R2BASE, operator: non_empty}
        - any:
            - {name: AVAL, operator: empty}
            - {name: BASE, operator: empty}
    Outcome:
      Message: has a change from baseline with no AVAL or no BASE
      Output Variables: [CHG, PCHG, R2BASE, AVAL, BASE]

  - Core: {Id: second-baseline}
    Aliases: [AD0154]
    Operations:
      - {id: $earlier, operator: earlier_record, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD, 'BASETYPE?']}
    Check:
      all:
        - {name: SPDEVID, operator: not_exists}
        - {name: ABLFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has a second baseline for a parameter, besides record {$earlier}'
      Output Variables: [ABLFL, PARAMCD, BASETYPE]

  - Core: {Id: second-baseline}
    Aliases: [AD0696]
    Operations:
      - {id: $earlier, operator: earlier_record, filter: {ABLFL: Y}, group: ['USUBJID?', SPDEVID, PARAMCD, 'BASETYPE?']}
    Check:
      all:
        - {name: SPDEVID, operator: exists}
        - {name: ABLFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has a second baseline for a device and parameter, besides record {$earlier}'
      Output Variables: [ABLFL, PARAMCD, SPDEVID]

  - Core: {Id: no-baseline}
    Aliases: [<ID>]
    Operations:
      - {id: $baselines, operator: record_count, filter: {ABLFL: Y}, group: [<KEYS>, PARAMCD]}
    Check:
      all:
        - {name: SPDEVID, operator: <IS>}
        - {name: ABLFL, operator: exists}
        - any:
            - {name: BASE, operator: non_empty}
            - {name: BASEC, operator: non_empty}
        - {name: $baselines, operator: equal_to, value: 0}
    Outcome:
      Message: 'has a baseline value, but no record of that parameter has ABLFL'
      Output Variables: [BASE, BASEC, PARAMCD]
    Each:
      - {ID: AD0127, IS: not_exists, KEYS: USUBJID}
      - {ID: AD0691, IS: exists, KEYS: SPDEVID}

  - Core: {Id: other-than-value}
    Aliases: [AD0152]
    Check:
      all:
        - {name: ABLFL, operator: equal_to, value: Y, value_is_literal: true}
        - any:
            - {name: BASE, operator: differs_beyond_rounding, value: AVAL}
            - all:
                - {name: AVAL, operator: non_empty}
                - {name: BASE, operator: empty}
    Outcome:
      Message: has a baseline record whose BASE is not its AVAL
      Output Variables: [BASE, AVAL, PARAMCD]

  - Core: {Id: other-than-value}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: ABLFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: <A>, operator: not_equal_to, value: <B>}
    Outcome:
      Message: 'has a baseline record whose {<A>} is not its {<B>}'
      Output Variables: [<A>, <B>]
    Each:
      - {ID: AD0165, A: BTOXGR, B: ATOXGR}
      - {ID: AD0168, A: BNRIND, B: ANRIND}
      - {ID: AD0353, A: ByIND, B: AyIND}

  - Core: {Id: other-than-baseline}
    Operations:
      - {id: $baselines, operator: record_count, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD, 'BASETYPE?', 'SPDEVID?']}
      - {id: $value, operator: first_value, name: AVAL, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD, 'BASETYPE?', 'SPDEVID?']}
      - {id: $base, operator: first_value, name: BASE, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD, 'BASETYPE?', 'SPDEVID?']}
    Check:
      all:
        - {name: ABLFL, operator: not_equal_to, value: Y, value_is_literal: true}
        - {name: BASE, operator: non_empty}
        - {name: $baselines, operator: equal_to, value: 1}
        - {name: BASE, operator: differs_beyond_rounding, value: $value}
        - {name: BASE, operator: differs_beyond_rounding, value: $base}
    Outcome:
      Message: 'has a BASE that is not the AVAL of the baseline record, which is {$value}'
      Output Variables: [BASE, PARAMCD]

  - Core: {Id: no-baseline}
    Severity: warning
    Operations:
      - {id: $all, operator: record_count, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD]}
      - {id: $own, operator: record_count, filter: {ABLFL: Y}, group: [USUBJID, PARAMCD, BASETYPE]}
      - {id: $untyped, operator: record_count, filter: {ABLFL: Y, BASETYPE: ['']}, group: [USUBJID, PARAMCD]}
    Check:
      all:
        - {name: BASETYPE, operator: non_empty}
        - {name: BASE, operator: non_empty}
        - {name: $own, operator: equal_to, value: 0}
        - {name: $all, operator: greater_than, value: 0}
        - {name: $untyped, operator: equal_to, value: 0}
    Outcome:
      Message: 'has a baseline value, but no record of that parameter and BASETYPE has ABLFL'
      Output Variables: [BASE, PARAMCD, BASETYPE]
