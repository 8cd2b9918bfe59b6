Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: after-its-end}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: greater_than, value: <B>}
    Outcome:
      Message: 'has {<A>} after {<B>}'
      Output Variables: [<A>, <B>]
    Each:
      - {ID: AD0361, A: ASTDT, B: AENDT}
      - {ID: [AD0121, AD0792], A: '*SDT', B: '*EDT'}
      - {ID: AD0687, A: DEVIPDT, B: DEVXPDT}

  - Core: {Id: after-its-end}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: greater_than, value: <B>}
        - not: {name: <C>, operator: greater_than, value: <D>}
    Outcome:
      Message: 'has {<A>} after {<B>}'
      Output Variables: [<A>, <B>]
    Each:
      - {ID: AD0362, A: ASTDTM, B: AENDTM, C: ASTDT, D: AENDT}
      - {ID: [AD0122, AD0794], A: '*SDTM', B: '*EDTM', C: '*SDT', D: '*EDT'}
      - {ID: AD0098, A: '*SDY', B: '*EDY', C: '*SDT', D: '*EDT'}
      - {ID: AD0099, A: '*STDY', B: '*ENDY', C: '*STDT', D: '*ENDT'}

  - Core: {Id: after-its-end}
    Aliases: [AD0793]
    For: '*STM'
    Check:
      all:
        - {name: '*STM', operator: greater_than, value: '*ETM'}
        - {name: '*SDT', operator: equal_to, value: '*EDT'}
        - {name: '*SDTM', operator: not_exists}
    Outcome:
      Message: 'has {*STM} after {*ETM} on one day'
      Output Variables: ['*STM', '*ETM']

  - Core: {Id: after-last-dose}
    Aliases: [AD0084]
    Scope: {Domains: {Include: [ADSL]}}
    For: TRxxEDT
    Check:
      all:
        - {name: TRxxEDT, operator: greater_than, value: TRTEDT}
    Outcome:
      Message: 'has {TRxxEDT} after TRTEDT, the last dose of all'
      Output Variables: [TRxxEDT, TRTEDT]

  - Core: {Id: day-zero}
    Aliases: [AD0046]
    For: '*DY'
    Operations:
      - {id: $label, operator: variable_metadata, name: '*DY', attribute_name: variable_label}
    Check:
      all:
        - {name: '*DY', operator: equal_to, value: 0}
        - not: {name: $label, operator: not_matches_regex, value: '(?i)day|dy'}
    Outcome:
      Message: 'has a day 0, which no study has'
      Output Variables: ['*DY']

  - Core: {Id: other-part}
    Aliases: [AD0045]
    For: '*DTM'
    Operations:
      - {id: $part, operator: date_part, name: '*DTM'}
    Check:
      all:
        - {name: '*DT', operator: non_empty}
        - {name: '*DTM', operator: non_empty}
        - {name: '*DT', operator: not_equal_to, value: $part}
    Outcome:
      Message: 'has a {*DT} that is not the date of {*DTM}'
      Output Variables: ['*DT', '*DTM']

  - Core: {Id: other-part}
    Aliases: [AD0044]
    For: '*DTM'
    Operations:
      - {id: $part, operator: time_part, name: '*DTM'}
    Check:
      all:
        - {name: '*TM', operator: differs_beyond_rounding, value: $part}
    Outcome:
      Message: 'has a {*TM} that is not the time of {*DTM}'
      Output Variables: ['*TM', '*DTM']

  - Core: {Id: no-format}
    Aliases: [<ID>]
    Severity: warning
    Habit: true
    Rule Type: Variable Metadata Check
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_data_type, operator: equal_to, value: Num, value_is_literal: true}
        - {name: dataset_location, operator: matches_regex, value: '(?i)\.xpt$'}
        - not: {name: variable_label, operator: not_matches_regex, value: '(?i)date|time|\bdt'}
        - {name: variable_format, operator: empty}
    Outcome:
      Message: 'has no SAS format for {variable_name}'
      Output Variables: []
    Each:
      - {ID: AD0041A, NAME: 'DT$'}
      - {ID: AD0042A, NAME: '(?<!D|EL)TM$'}
      - {ID: AD0043A, NAME: 'DTM$'}

  - Core: {Id: other-format}
    Aliases: [<ID>]
    Severity: warning
    Habit: true
    Rule Type: Variable Metadata Check
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_data_type, operator: equal_to, value: Num, value_is_literal: true}
        - {name: dataset_location, operator: matches_regex, value: '(?i)\.xpt$'}
        - not: {name: variable_label, operator: not_matches_regex, value: '(?i)date|time|\bdt'}
        - {name: variable_format, operator: not_matches_regex, value: <FORMATS>}
    Outcome:
      Message: 'has the format {variable_format} for {variable_name}, which is none for a <WORD>'
      Output Variables: []
    Each:
      - {ID: AD0041, NAME: 'DT$', FORMATS:
          '(?i)^(([BE]|IS)8601D[AN]|DATE$|DAY|DDMM|DOW|JUL|MMDD|MMYY|MON|NLDATE|PDJUL|QTR|WEEK|WORDDAT|YEAR|YY)', WORD: date}
      - {ID: AD0042, NAME: '(?<!D|EL)TM$', FORMATS: '(?i)^(([BE]|IS)8601(T[MZ]|LZ)|HHMM|HOUR|MMSS|TIME|TOD)', WORD: time}
      - {ID: AD0043, NAME: 'DTM$', FORMATS: '(?i)^(([BE]|IS)8601D[TZN]|DATEAMPM|DATETIME|DT|MDYAMPM|NLDATM|TOD)', WORD: datetime}
