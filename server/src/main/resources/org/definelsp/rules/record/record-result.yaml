Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: other-number}
    Aliases: [SD1212]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STRESN, operator: non_empty}
        - {name: --STRESC, operator: is_number}
        - {name: --STRESN, operator: differs_beyond_rounding, value: --STRESC}
        - {name: --STRESC, operator: differs_beyond_rounding, value: --STRESN}
    Outcome:
      Message: 'has a {--STRESN} that is not the number in {--STRESC}'
      Output Variables: [--STRESN, --STRESC]

  - Core: {Id: no-number}
    Aliases: [SD1122]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STRESN, operator: empty}
        - {name: --STRESC, operator: is_number}
    Outcome:
      Message: 'has a number in {--STRESC} but none in {--STRESN}'
      Output Variables: [--STRESN, --STRESC]

  - Core: {Id: number-of-text}
    Aliases: [SD1448]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STRESN, operator: non_empty}
        - {name: --STRESC, operator: is_not_number}
        - any:
            - {name: --STRESC, operator: non_empty}
            - {name: '--ORRES?', operator: empty}
    Outcome:
      Message: 'has {--STRESN} where {--STRESC} is no number'
      Output Variables: [--STRESN, --STRESC]

  - Core: {Id: not-standardized}
    Aliases: [SD0036]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ORRES, operator: non_empty}
        - {name: --STRESC, operator: empty}
    Outcome:
      Message: has a result with no standard form
      Output Variables: [--STRESC, --ORRES]

  - Core: {Id: not-standardized}
    Aliases: [SD0016]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --DRVFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: --STRESC, operator: empty}
        - {name: '--ORRES?', operator: empty}
    Outcome:
      Message: has a derived record with no result
      Output Variables: [--STRESC, --DRVFL]

  - Core: {Id: no-result}
    Aliases: [SD0047, SD1320]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ORRES, operator: empty}
        - {name: '--STRESC?', operator: empty}
        - {name: '--STAT?', operator: empty}
        - {name: '--DRVFL?', operator: not_equal_to, value: Y, value_is_literal: true}
        - {name: '--REASND?', operator: empty}
    Outcome:
      Message: 'has no result, and {--STAT} does not say NOT DONE'
      Output Variables: [--ORRES, --TESTCD]

  - Core: {Id: no-original}
    Aliases: [SD0047]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ORRES, operator: empty}
        - {name: --STRESC, operator: non_empty}
        - {name: '--STAT?', operator: empty}
        - {name: '--DRVFL?', operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: 'has a standard result with no original one, and {--DRVFL} does not call it derived'
      Output Variables: [--ORRES, --STRESC]

  - Core: {Id: result-not-done}
    Aliases: [SD1123]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STAT, operator: equal_to, value: NOT DONE, value_is_literal: true}
        - {name: --ORRES, operator: non_empty}
    Outcome:
      Message: has a result for a test that was not done
      Output Variables: [--ORRES, --STAT]

  - Core: {Id: derived-original}
    Aliases: [SD1137, SD1138]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --DRVFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: --ORRES, operator: non_empty}
    Outcome:
      Message: has an original result in a derived record
      Output Variables: [--ORRES, --DRVFL]

  - Core: {Id: flag-without-result}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: <FLAG>, operator: equal_to, value: Y, value_is_literal: true}
        - {name: --STRESC, operator: empty}
        - {name: '--ORRES?', operator: empty}
        - {name: '--STAT?', operator: non_empty}
    Outcome:
      Message: 'has {<FLAG>} on a record with no result'
      Output Variables: [<FLAG>, --STRESC]
    Each:
      - {ID: SD1131, FLAG: --BLFL}
      - {ID: [SD1371, SD1372], FLAG: --LOBXFL}

  - Core: {Id: no-unit}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [--TESTCD, '--CAT?', '--SCAT?', '--SPEC?', '--METHOD?', '--OBJ?',
          '--TSTDTL?', '--MRKSTR?']}
    Check:
      all:
        - {name: <B>, operator: empty}
        - {name: <A>, operator: is_number}
        - {name: $usual, operator: non_empty}
    Outcome:
      Message: 'has a number with no {<B>}, where the same test has "{$usual}"'
      Output Variables: [<B>, <A>, --TESTCD]
    Each:
      - {ID: SD0026, A: --ORRES, B: --ORRESU}
      - {ID: SD0029, A: --STRESC, B: --STRESU}

  - Core: {Id: unit-alone}
    Aliases: [SD0027]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ORRESU, operator: non_empty}
        - {name: --ORRES, operator: empty}
        - any:
            - {name: --STAT, operator: non_empty}
            - {name: --DRVFL, operator: equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a unit with no result
      Output Variables: [--ORRESU, --ORRES]

  - Core: {Id: unit-alone}
    Aliases: [SD0030]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STRESU, operator: non_empty}
        - {name: --STRESC, operator: empty}
        - {name: --STAT, operator: non_empty}
        - {name: '--ORRESU?', operator: empty}
    Outcome:
      Message: has a standard unit with no result
      Output Variables: [--STRESU, --STRESC]

  - Core: {Id: other-unit}
    Aliases: [SD0007]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Operations:
      - {id: $usual, operator: most_common, name: --STRESU, group: [--TESTCD, '--CAT?', '--SCAT?', '--SPEC?', '--METHOD?',
          '--OBJ?', '--TSTDTL?', '--MRKSTR?']}
    Check:
      all:
        - {name: --STRESU, operator: non_empty}
        - {name: --STRESU, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second standard unit for a test that mostly has "{$usual}"'
      Output Variables: [--STRESU, --TESTCD]

  - Core: {Id: changed-result}
    Aliases: [SD1353]
    Severity: warning
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ORRESU, operator: equal_to, value: --STRESU}
        - {name: --STRESC, operator: differs_beyond_rounding, value: --ORRES}
    Outcome:
      Message: 'has another result in {--STRESC} than in {--ORRES}, in the same unit'
      Output Variables: [--STRESC, --ORRES, --STRESU]

  - Core: {Id: range}
    Aliases: [SD0028]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STNRLO, operator: greater_than, value: --STNRHI}
    Outcome:
      Message: has a range whose lower limit is above its upper one
      Output Variables: [--STNRLO, --STNRHI]
