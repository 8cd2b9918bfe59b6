Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}, {Name: ADaMIG}]}
Rules:
  - Core: {Id: required}
    Aliases: [SD0056]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Sensitivity: Dataset
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Operations:
      - {id: $wanted, operator: required_variables}
      - {id: $there, operator: get_column_order_from_dataset}
      - {id: $missing, operator: minus, name: $wanted, subtract: $there}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks {$missing}, which its guide requires'
      Output Variables: []

  - Core: {Id: expected}
    Aliases: [SD0057]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Sensitivity: Dataset
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Operations:
      - {id: $wanted, operator: expected_variables}
      - {id: $there, operator: get_column_order_from_dataset}
      - {id: $missing, operator: minus, name: $wanted, subtract: $there}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks {$missing}, which its guide expects even where nothing was collected'
      Output Variables: []

  - Core: {Id: type}
    Aliases: [SD0055]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: library_variable_data_type, operator: non_empty}
        - {name: variable_data_type, operator: not_equal_to, value: library_variable_data_type}
    Outcome:
      Message: 'has {variable_name} of type {variable_data_type}, but its guide has it as {library_variable_data_type}'
      Output Variables: []

  - Core: {Id: label}
    Aliases: [SD0063]
    Severity: warning
    Habit: true
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: library_variable_label, operator: non_empty}
        - {name: variable_label, operator: non_empty}
        - {name: variable_label, operator: is_not_contained_by_case_insensitive, value: library_variable_labels}
    Outcome:
      Message: 'has the label "{variable_label}" for {variable_name}, where its guide has "{library_variable_label}"'
      Output Variables: []

  - Core: {Id: required}
    Aliases: [SE0056]
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Sensitivity: Dataset
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Operations:
      - {id: $wanted, operator: required_variables}
      - {id: $there, operator: get_column_order_from_dataset}
      - {id: $missing, operator: minus, name: $wanted, subtract: $there}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks {$missing}, which its guide requires'
      Output Variables: []

  - Core: {Id: expected}
    Aliases: [SE0057]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Sensitivity: Dataset
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Operations:
      - {id: $wanted, operator: expected_variables}
      - {id: $there, operator: get_column_order_from_dataset}
      - {id: $missing, operator: minus, name: $wanted, subtract: $there}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks {$missing}, which its guide expects even where nothing was collected'
      Output Variables: []

  - Core: {Id: type}
    Aliases: [SE0055]
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: library_variable_data_type, operator: non_empty}
        - {name: variable_data_type, operator: not_equal_to, value: library_variable_data_type}
    Outcome:
      Message: 'has {variable_name} of type {variable_data_type}, but its guide has it as {library_variable_data_type}'
      Output Variables: []

  - Core: {Id: label}
    Aliases: [SE0063]
    Severity: warning
    Habit: true
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS, AP--, SQAP--, SUPPAP--]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: library_variable_label, operator: non_empty}
        - {name: variable_label, operator: non_empty}
        - {name: variable_label, operator: is_not_contained_by_case_insensitive, value: library_variable_labels}
    Outcome:
      Message: 'has the label "{variable_label}" for {variable_name}, where its guide has "{library_variable_label}"'
      Output Variables: []

  - Core: {Id: required}
    Aliases: [AD0047]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Sensitivity: Dataset
    Scope: {Classes: {Include: [SUBJECT LEVEL ANALYSIS DATASET, BASIC DATA STRUCTURE]}, Datasets: {Described: false}}
    Operations:
      - {id: $wanted, operator: required_variables}
      - {id: $there, operator: get_column_order_from_dataset}
      - {id: $missing, operator: minus, name: $wanted, subtract: $there}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks {$missing}, which its guide requires'
      Output Variables: []

  - Core: {Id: type}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [SUBJECT LEVEL ANALYSIS DATASET, BASIC DATA STRUCTURE, OCCURRENCE DATA STRUCTURE]}, Datasets:
        {Described: false}}
    Check:
      all:
        - {name: library_variable_data_type, operator: non_empty}
        - {name: variable_data_type, operator: not_equal_to, value: library_variable_data_type}
        - {name: variable_name, operator: matches_regex, value: <NAME>}
    Outcome:
      Message: 'has {variable_name} of type {variable_data_type}, but its guide has it as {library_variable_data_type}'
      Output Variables: []
    Each:
      - {ID: AD0058, NAME: 'DT$'}
      - {ID: AD0059, NAME: '(?<!D)TM$'}
      - {ID: AD0060, NAME: 'DTM$'}
      - {ID: [], NAME: '(?<!DT|TM)$'}

  - Core: {Id: label}
    Aliases: [AD0018]
    Severity: warning
    Habit: true
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [SUBJECT LEVEL ANALYSIS DATASET, BASIC DATA STRUCTURE]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: library_variable_label, operator: non_empty}
        - {name: variable_label, operator: non_empty}
        - {name: variable_label, operator: is_not_contained_by_case_insensitive, value: library_variable_labels}
    Outcome:
      Message: 'has the label "{variable_label}" for {variable_name}, where its guide has "{library_variable_label}"'
      Output Variables: []

  - Core: {Id: unknown}
    Aliases: [SD0058]
    Habit: true
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE, TRIAL DESIGN, RELATIONSHIP]}, Domains: {Exclude:
        [TS]}, Datasets: {Described: false}}
    Operations:
      - {id: $known, operator: domain_is_custom}
    Check:
      all:
        - {name: library_variable_name, operator: empty}
        - {name: variable_name, operator: not_matches_regex, value: '^(CO|TS)VAL[0-9]+$'}
        - {name: $known, operator: equal_to, value: false}
    Outcome:
      Message: 'has {variable_name}, which neither its guide nor the SDTM model has for it'
      Output Variables: []

  - Core: {Id: name}
    Aliases: [AD0013]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Variable Metadata Check against Library Metadata
    Scope: {Datasets: {Described: false}}
    Check:
      all:
        - {name: variable_name, operator: not_matches_regex, value: '^[A-Z][A-Z0-9_]{0,7}$'}
    Outcome:
      Message: 'has {variable_name}, a name that is not a letter and up to 7 letters, digits or underscores'
      Output Variables: []

  - Core: {Id: study-day}
    Aliases: [<ID>]
    Severity: warning
    Habit: true
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
    Sensitivity: Dataset
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Datasets: {Described: false}}
    Check:
      all:
        - {name: USUBJID, operator: exists}
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>} with no {<B>} beside it, which FDA asks for'
      Output Variables: []
    Each:
      - {ID: SD1083, A: --DTC, B: --DY}
      - {ID: SD1087, A: --STDTC, B: --STDY}
      - {ID: SD1091, A: --ENDTC, B: --ENDY}

  - Core: {Id: codes-alone}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Sensitivity: Dataset
    Scope: {Datasets: {Described: false}}
    For: <A>
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>}, but not {<B>}, which decodes it'
      Output Variables: []
    Each:
      - {ID: AD0064, A: TRTxxAN, B: TRTxxA}
      - {ID: AD0066, A: TRxxPGyN, B: TRxxPGy}
      - {ID: AD0070, A: TRxxAGyN, B: TRxxAGy}
      - {ID: AD0075, A: TRTxxPN, B: TRTxxP}
      - {ID: AD0097, A: TRTPGyN, B: TRTPGy}
      - {ID: AD0201, A: TRTAGyN, B: TRTAGy}
      - {ID: AD0545, A: CHGCATyN, B: CHGCATy}
      - {ID: AD0007, A: ABLFN, B: ABLFL}
      - {ID: AD0007, A: ANLzzFN, B: ANLzzFL}
      - {ID: AD0007, A: CRITyFN, B: CRITyFL}
      - {ID: AD1012A, A: TRTPN, B: TRTP}
      - {ID: AD1012A, A: TRTAN, B: TRTA}
      - {ID: AD1012A, A: PARAMN, B: PARAM}
      - {ID: AD1012A, A: AVISITN, B: AVISIT}
      - {ID: AD1012A, A: ATPTN, B: ATPT}
      - {ID: AD1012A, A: PARCATyN, B: PARCATy}
      - {ID: AD1012A, A: SHIFTyN, B: SHIFTy}
      - {ID: AD1012A, A: AGEGRyN, B: AGEGRy}
      - {ID: AD1012A, A: ASEVN, B: ASEV}
      - {ID: AD1012A, A: APHASEN, B: APHASE}
