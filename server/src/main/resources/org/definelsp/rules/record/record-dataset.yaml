Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: needs}
    Aliases: [<ID>]
    Rule Type: Dataset Metadata Check
    Sensitivity: Dataset
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $datasets, operator: study_domains}
    Check:
      all:
        - {name: $datasets, operator: does_not_contain, value: <B>, value_is_literal: true}
        - {name: $datasets, operator: contains, value: DM, value_is_literal: true}
    Outcome:
      Message: 'is there without <B>, which it is derived from'
      Output Variables: []
    Each:
      - {ID: SD1270, IN: PP, B: PC}
      - {ID: SD1061, IN: MS, B: MB}

  - Core: {Id: empty}
    Aliases: [SD0001]
    Authorities:
      - {Standards: [{Name: SDTMIG}, {Name: SENDIG}, {Name: ADaMIG}]}
    Rule Type: Dataset Metadata Check
    Sensitivity: Dataset
    Operations:
      - {id: $records, operator: record_count}
    Check:
      all:
        - {name: $records, operator: equal_to, value: 0}
    Outcome:
      Message: has no records
      Output Variables: []

  - Core: {Id: missing}
    Aliases: [<ID>]
    Habit: true
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Rule Type: Dataset Metadata Check
    Sensitivity: Dataset
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $datasets, operator: study_domains}
      - {id: $listed, operator: absent_datasets, name: <NAME>}
    Check:
      all:
        - {name: $datasets, operator: does_not_contain, value: <NAME>, value_is_literal: true}
        - {name: $datasets, operator: contains, value: TA, value_is_literal: true}
        - {name: $datasets, operator: contains, value: TS, value_is_literal: true}
        - {name: $listed, operator: empty}
    Outcome:
      Message: 'has no <NAME> beside it, which a study is expected to have'
      Output Variables: []
    Each:
      - {ID: SD1106, NAME: AE}
      - {ID: SD1107, NAME: LB}
      - {ID: SD1108, NAME: VS}
      - {ID: SD1109, NAME: EX}
      - {ID: SD1110, NAME: DS}

  - Core: {Id: no-class}
    Aliases: [SD9999]
    Rule Type: Dataset Metadata Check
    Sensitivity: Dataset
    Scope: {Datasets: {Described: false}}
    Check:
      all:
        - {name: dataset_class, operator: empty}
        - {name: dataset_columns, operator: contains, value: DOMAIN, value_is_literal: true}
    Outcome:
      Message: 'is of no standard domain, and has no --TRT, --TERM or --TESTCD that would give it a class'
      Output Variables: []

  - Core: {Id: collected-amount}
    Aliases: [SD1468, SD1469]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Sensitivity: Dataset
    Scope: {Domains: {Include: [EX]}}
    Operations:
      - {id: $datasets, operator: study_domains}
    Check:
      all:
        - any:
            - {name: EXVAMT, operator: exists}
            - {name: EXVAMTU, operator: exists}
        - {name: $datasets, operator: contains, value: EC, value_is_literal: true}
    Outcome:
      Message: 'has the amount of the vehicle, which belongs in ECDOSE and ECDOSU where there is an EC'
      Output Variables: []

  - Core: {Id: device-label}
    Aliases: [AD0320B]
    Authorities:
      - {Standards: [{Name: ADaMIG}]}
    Rule Type: Dataset Metadata Check
    Sensitivity: Dataset
    Scope: {Domains: {Include: [ADDL]}}
    Check:
      all:
        - {name: dataset_label, operator: not_equal_to_case_insensitive, value: Device-level Analysis Dataset, value_is_literal: true}
    Outcome:
      Message: 'does not have the label "Device-level Analysis Dataset"'
      Output Variables: []
