Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}, {Name: ADaMIG}]}
Rules:
  - Core: {Id: not-a-term}
    Aliases: [CT2001]
    Rule Type: Value Check against Library Metadata
    Scope: {Domains: {Exclude: [TS]}}
    Operations:
      - {id: $status, operator: term_status, name: variable_value}
      - {id: $list, operator: term_codelist, name: variable_value}
    Check:
      all:
        - {name: library_variable_has_codelist, operator: equal_to, value: true}
        - {name: define_variable_is_coded, operator: not_equal_to, value: true}
        - {name: variable_name, operator: not_matches_regex, value: 'DOMAIN$|STRESC$|ORRES$|^(AC|T[SX])(VAL|PARM)'}
        - {name: $status, operator: equal_to, value: forbidden}
        - not:
            all:
              - {name: variable_name, operator: equal_to, value: RACE, value_is_literal: true}
              - {name: variable_value, operator: is_contained_by, value: [MULTIPLE, OTHER]}
    Outcome:
      Message: 'has a value that is not in the codelist {$list}, which cannot be extended'
      Output Variables: [variable_value]

  - Core: {Id: other-release}
    Aliases: [CT2001]
    Severity: info
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Rule Type: Value Check against Library Metadata
    Scope: {Domains: {Exclude: [TS]}}
    Operations:
      - {id: $status, operator: term_status, name: variable_value}
      - {id: $list, operator: term_codelist, name: variable_value}
    Check:
      all:
        - {name: library_variable_has_codelist, operator: equal_to, value: true}
        - {name: define_variable_is_coded, operator: not_equal_to, value: true}
        - {name: variable_name, operator: not_matches_regex, value: 'DOMAIN$|STRESC$|ORRES$|^(AC|T[SX])(VAL|PARM)'}
        - {name: $status, operator: equal_to, value: doubtful}
        - not:
            all:
              - {name: variable_name, operator: equal_to, value: RACE, value_is_literal: true}
              - {name: variable_value, operator: is_contained_by, value: [MULTIPLE, OTHER]}
    Outcome:
      Message: 'has a value that the built-in codelist {$list} lacks; the study''s own release is not installed, and may have it'
      Output Variables: [variable_value]

  - Core: {Id: other-spelling}
    Aliases: [CT2002]
    Severity: warning
    Rule Type: Value Check against Library Metadata
    Scope: {Domains: {Exclude: [TS]}}
    Operations:
      - {id: $status, operator: term_status, name: variable_value}
      - {id: $list, operator: term_codelist, name: variable_value}
      - {id: $meant, operator: term_meant, name: variable_value}
    Check:
      all:
        - {name: library_variable_has_codelist, operator: equal_to, value: true}
        - {name: define_variable_is_coded, operator: not_equal_to, value: true}
        - {name: variable_name, operator: not_matches_regex, value: 'DOMAIN$|STRESC$|ORRES$|^(AC|T[SX])(VAL|PARM)'}
        - {name: $status, operator: equal_to, value: variant}
    Outcome:
      Message: 'has a value that the codelist {$list} spells otherwise, here as "{$meant}"'
      Output Variables: [variable_value]

  - Core: {Id: extension}
    Aliases: [CT2002]
    Severity: info
    Rule Type: Value Check against Library Metadata
    Scope: {Domains: {Exclude: [TS]}, Datasets: {Described: false}}
    Operations:
      - {id: $status, operator: term_status, name: variable_value}
      - {id: $list, operator: term_codelist, name: variable_value}
    Check:
      all:
        - {name: library_variable_has_codelist, operator: equal_to, value: true}
        - {name: variable_name, operator: not_matches_regex, value: 'DOMAIN$|STRESC$|ORRES$|^(AC|T[SX])(VAL|PARM)'}
        - {name: variable_name, operator: not_matches_regex, value: '^(FT|QS|RS)(TEST|CAT)'}
        - {name: $status, operator: equal_to, value: extension}
    Outcome:
      Message: 'extends the codelist {$list}, which define.xml must declare'
      Output Variables: [variable_value]

  - Core: {Id: other-name}
    Aliases: [CT2003]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Scope: {Classes: {Include: [FINDINGS]}}
    Operations:
      - {id: $names, operator: paired_terms, name: --TESTCD, value: --TEST}
    Check:
      all:
        - {name: --TEST, operator: non_empty}
        - {name: $names, operator: non_empty}
        - {name: --TEST, operator: is_not_contained_by_case_insensitive, value: $names}
    Outcome:
      Message: 'has a {--TEST} that is not the name of its {--TESTCD}; the terminology has "{$names}"'
      Output Variables: [--TEST, --TESTCD]
