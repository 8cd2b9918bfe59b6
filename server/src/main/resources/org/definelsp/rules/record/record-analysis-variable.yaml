Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Sensitivity: Dataset
Rules:
  - Core: {Id: index}
    Aliases: [<ID>]
    Severity: error
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
    Outcome:
      Message: 'has {variable_name}, whose index should be two digits from 01 to 99'
      Output Variables: []
    Each:
      - {ID: AD1018, NAME: '^ANL([0-9]|00|[0-9]{3})F[LN]$'}
      - {ID: AD0273, NAME: '^AOCC([0-9]|00)FL$'}
      - {ID: AD0299, NAME: '^SMQ([0-9]|00)(NAM|CD|SCN?)$'}
      - {ID: AD0303, NAME: '^CQ([0-9]|00)NAM$'}
      - {ID: AD1019, NAME: '^(TR|AP)([0-9]|00)[SE](DT[MF]?|TMF?)$'}

  - Core: {Id: type}
    Aliases: [<ID>]
    Severity: error
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_data_type, operator: equal_to, value: Char, value_is_literal: true}
        - {name: variable_label, operator: matches_regex, value: '(?i)<WORD>'}
        - {name: library_variable_name, operator: empty}
    Outcome:
      Message: 'has {variable_name} as text, but ADaM keeps that ending for a numeric <WORD>'
      Output Variables: []
    Each:
      - {ID: AD0058, NAME: 'DT$', WORD: date}
      - {ID: AD0059, NAME: '(?<!D|EL)TM$', WORD: time}
      - {ID: AD0060, NAME: 'DTM$', WORD: date}

  - Core: {Id: label}
    Aliases: [<ID>]
    Habit: true
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_label, operator: not_matches_regex, value: '(?i)date|\bdt\b'}
        - {name: library_variable_name, operator: empty}
        - {name: variable_data_type, operator: equal_to, value: Num, value_is_literal: true}
    Outcome:
      Message: 'has {variable_name}, whose label "{variable_label}" lacks the word Date'
      Output Variables: []
    Each:
      - {ID: AD0503, NAME: '(?<![SE])DT$'}
      - {ID: AD0509, NAME: 'SDT$'}
      - {ID: AD0515, NAME: 'EDT$'}

  - Core: {Id: label}
    Aliases: [<ID>]
    Habit: true
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_label, operator: not_matches_regex, value: '(?i)time|\bd?tm\b|\bdt\b'}
        - {name: library_variable_name, operator: empty}
        - {name: variable_data_type, operator: equal_to, value: Num, value_is_literal: true}
    Outcome:
      Message: 'has {variable_name}, whose label "{variable_label}" lacks the word Time'
      Output Variables: []
    Each:
      - {ID: AD0504, NAME: '(?<![DSE]|EL)TM$'}
      - {ID: AD0510, NAME: 'STM$'}
      - {ID: AD0516, NAME: 'ETM$'}
      - {ID: AD0505, NAME: '(?<![SE])DTM$'}
      - {ID: AD0511, NAME: 'SDTM$'}
      - {ID: AD0517, NAME: 'EDTM$'}

  - Core: {Id: label}
    Aliases: [<ID>]
    Habit: true
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Check:
      all:
        - {name: variable_name, operator: matches_regex, value: <NAME>}
        - {name: variable_label, operator: not_matches_regex, value: '(?i)imp|flag'}
        - {name: library_variable_name, operator: empty}
    Outcome:
      Message: 'has {variable_name}, whose label "{variable_label}" lacks the word Imputation'
      Output Variables: []
    Each:
      - {ID: AD0507, NAME: '(?<![SE])DTF$'}
      - {ID: AD0513, NAME: 'SDTF$'}
      - {ID: AD0519, NAME: 'EDTF$'}
      - {ID: AD0508, NAME: '(?<![SE])TMF$'}
      - {ID: AD0514, NAME: 'STMF$'}
      - {ID: AD0520, NAME: 'ETMF$'}

  - Core: {Id: not-for-occurrences}
    Aliases: [AD0252]
    Rule Type: Variable Metadata Check
    Sensitivity: Record
    Scope: {Classes: {Include: [OCCURRENCE DATA STRUCTURE]}}
    Check:
      all:
        - {name: variable_name, operator: is_contained_by, value: [PARAM, PARAMCD, AVAL, AVALC]}
        - {name: dataset_name, operator: equal_to, value: ADAE, value_is_literal: true}
    Outcome:
      Message: 'has {variable_name}, which an analysis of occurrences does not use'
      Output Variables: []

  - Core: {Id: no-population}
    Aliases: [AD0048]
    Severity: error
    Scope: {Domains: {Include: [ADSL]}}
    Operations:
      - {id: $flags, operator: variables_like, name: '*FL'}
    Check:
      all:
        - {name: $flags, operator: empty}
        - {name: TRT01P, operator: exists}
    Outcome:
      Message: has no population flag
      Output Variables: []
