Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: no-record}
    Aliases: [SD0077]
    Scope: {Domains: {Include: [SUPP--, RELREC, CO]}}
    Match Datasets:
      - {Name: SUPP--, Child: true}
      - {Name: CO, Child: true}
      - {Name: RELREC, Child: true}
    Operations:
      - {id: $variables, operator: distinct, name: IDVAR, value_is_reference: true}
    Check:
      all:
        - {name: IDVAR, operator: non_empty}
        - {name: IDVARVAL, operator: non_empty}
        - {name: IDVAR, operator: is_contained_by, value: $variables}
        - {name: parent_exists, operator: equal_to, value: false}
    Outcome:
      Message: has a record whose parent does not exist
      Output Variables: [IDVARVAL, IDVAR, RDOMAIN]

  - Core: {Id: no-variable}
    Aliases: [SD0075]
    Scope: {Domains: {Include: [SUPP--, RELREC, CO]}}
    Operations:
      - {id: $variables, operator: distinct, name: IDVAR, value_is_reference: true}
    Check:
      all:
        - {name: IDVAR, operator: non_empty}
        - {name: $variables, operator: non_empty}
        - {name: IDVAR, operator: is_not_contained_by, value: $variables}
    Outcome:
      Message: has an IDVAR that is no variable of its RDOMAIN
      Output Variables: [IDVAR, RDOMAIN]

  - Core: {Id: no-dataset}
    Aliases: [SD0072]
    Scope: {Domains: {Include: [SUPP--, RELREC, CO]}}
    Operations:
      - {id: $domains, operator: study_domains}
      - {id: $datasets, operator: dataset_names}
    Check:
      all:
        - {name: RDOMAIN, operator: non_empty}
        # RELREC may name one part of a split domain.
        - not:
            all:
              - {name: RELID, operator: exists}
              - {name: RDOMAIN, operator: is_contained_by, value: $datasets}
        - {name: RDOMAIN, operator: is_not_contained_by, value: $domains}
        - {name: $domains, operator: contains, value: DM, value_is_literal: true}
    Outcome:
      Message: has an RDOMAIN that is no domain of the study
      Output Variables: [RDOMAIN]

  - Core: {Id: no-domain}
    Aliases: [SD1065, SD1465]
    Scope: {Domains: {Include: [SUPP--, RELREC, CO]}}
    Check:
      all:
        - {name: RDOMAIN, operator: empty}
        - any:
            - {name: IDVAR, operator: non_empty}
            - {name: IDVARVAL, operator: non_empty}
    Outcome:
      Message: 'names a parent record, but not its domain'
      Output Variables: [RDOMAIN, IDVAR, IDVARVAL]

  - Core: {Id: no-identifier}
    Aliases: [SD1072]
    Severity: warning
    Scope: {Domains: {Include: [SUPP--]}}
    Check:
      all:
        - {name: RDOMAIN, operator: non_empty}
        - {name: RDOMAIN, operator: is_not_contained_by, value: [DM, APDM]}
        - any:
            - {name: IDVAR, operator: empty}
            - {name: IDVARVAL, operator: empty}
    Outcome:
      Message: does not say which record of the subject it qualifies
      Output Variables: [IDVAR, IDVARVAL, RDOMAIN]

  - Core: {Id: needless-identifier}
    Aliases: [SD1051]
    Severity: warning
    Scope: {Domains: {Include: [SUPPDM]}}
    Check:
      all:
        - {name: IDVAR, operator: non_empty}
        - {name: IDVAR, operator: not_equal_to, value: USUBJID, value_is_literal: true}
    Outcome:
      Message: 'has an IDVAR, though DM has one record for each subject'
      Output Variables: [IDVAR, IDVARVAL]

  - Core: {Id: no-observation}
    Aliases: [SD0095]
    Scope: {Domains: {Include: [SUPP--]}}
    Check:
      all:
        - {name: RDOMAIN, operator: is_contained_by, value: [CO, SE, TA, TD, TE, TI, TM, TS, TV, TX]}
    Outcome:
      Message: qualifies a domain that takes no supplemental qualifiers
      Output Variables: [RDOMAIN]

  - Core: {Id: dated-comment}
    Aliases: [SD1008]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [CO]}}
    Check:
      all:
        - {name: IDVAR, operator: non_empty}
        - {name: CODTC, operator: non_empty}
    Outcome:
      Message: has CODTC on a comment that takes its time from its parent
      Output Variables: [CODTC, IDVAR]

  - Core: {Id: type-of-records}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [RELREC]}}
    Check:
      all:
        - {name: RELTYPE, operator: non_empty}
        - {name: <A>, operator: non_empty}
    Outcome:
      Message: 'has RELTYPE, which is for related datasets, with <A>, which is for related records'
      Output Variables: [RELTYPE, <A>]
    Each:
      - {ID: [SD1066, SD1067], A: IDVARVAL}

  - Core: {Id: datasets-by-number}
    Aliases: [SD1026, SD1264]
    Scope: {Domains: {Include: [RELREC]}}
    Check:
      all:
        - {name: IDVARVAL, operator: empty}
        - {name: 'USUBJID?', operator: empty}
        - {name: IDVAR, operator: matches_regex, value: 'SEQ$'}
    Outcome:
      Message: 'relates datasets by --SEQ, which means nothing across datasets'
      Output Variables: [IDVAR]

  - Core: {Id: no-type}
    Aliases: [SD1128]
    Scope: {Domains: {Include: [RELREC]}}
    Check:
      all:
        - {name: IDVARVAL, operator: empty}
        - {name: 'USUBJID?', operator: empty}
        - {name: 'POOLID?', operator: empty}
        - {name: RELTYPE, operator: is_not_contained_by, value: [ONE, MANY]}
    Outcome:
      Message: 'relates datasets, so RELTYPE must be ONE or MANY'
      Output Variables: [RELTYPE]

  - Core: {Id: no-link}
    Aliases: [<ID>]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $matches, operator: record_count, domain: <OTHER>, group: [USUBJID, <B>], group_aliases: [USUBJID, <A>]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: 'has a {<A>} that the subject does not have in <OTHER>'
      Output Variables: [<A>]
    Each:
      - {ID: SD1336, IN: TR, A: TRLNKID, OTHER: TU, B: TULNKID}
      - {ID: SD1337, IN: RS, A: RSLNKID, OTHER: TR, B: TRLNKID}
      - {ID: SD1338, IN: RS, A: RSLNKGRP, OTHER: TR, B: TRLNKGRP}

  - Core: {Id: no-device}
    Aliases: [SD1233]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Exclude: [DI]}}
    Operations:
      - {id: $matches, operator: record_count, domain: DI, group: [SPDEVID]}
    Check:
      all:
        - {name: SPDEVID, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has a device that is not in DI
      Output Variables: [SPDEVID]

  - Core: {Id: no-device-type}
    Aliases: [SD1234]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Sensitivity: Group
    Grouping Variables: [SPDEVID]
    Scope: {Domains: {Include: [DI]}}
    Operations:
      - {id: $types, operator: record_count, group: [SPDEVID], filter: {DIPARMCD: [DEVTYPE, TYPE]}}
    Check:
      all:
        - {name: $types, operator: equal_to, value: 0}
    Outcome:
      Message: has a device with no DEVTYPE
      Output Variables: [SPDEVID]

  - Core: {Id: timed-comment}
    Aliases: [SD1119]
    Severity: warning
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [CO]}}
    Check:
      all:
        - {name: IDVAR, operator: non_empty}
        - any:
            - {name: VISITNUM, operator: non_empty}
            - {name: VISIT, operator: non_empty}
            - {name: COTPT, operator: non_empty}
        - {name: 'CODTC?', operator: empty}
    Outcome:
      Message: has a visit or time point on a comment that takes them from its parent
      Output Variables: [VISITNUM, VISIT, COTPT, IDVAR]

  - Core: {Id: comment-as-qualifier}
    Aliases: [SD1120]
    Severity: warning
    Scope: {Domains: {Include: [SUPP--]}}
    Check:
      all:
        - {name: QLABEL, operator: matches_regex, value: '(?i)\bcomments?( ?[0-9]+)?$'}
    Outcome:
      Message: 'has a comment, which belongs in CO'
      Output Variables: [QNAM, QLABEL]

  - Core: {Id: no-pool}
    Scope: {Domains: {Exclude: [POOLDEF]}}
    Operations:
      - {id: $members, operator: record_count, domain: POOLDEF, group: [POOLID]}
    Check:
      all:
        - {name: POOLID, operator: non_empty}
        - {name: $members, operator: equal_to, value: 0}
    Outcome:
      Message: has a pool that is not in POOLDEF
      Output Variables: []

  - Core: {Id: unverified}
    Severity: info
    Scope: {Domains: {Include: [SUPP--, RELREC, CO]}}
    Match Datasets:
      - {Name: SUPP--, Child: true}
      - {Name: CO, Child: true}
      - {Name: RELREC, Child: true}
    Check:
      all:
        - {name: IDVARVAL, operator: non_empty}
        - {name: parent_exists, operator: empty}
    Outcome:
      Message: 'has a record whose parent was not found, but may be in a part of its domain that has no file'
      Output Variables: [IDVARVAL, IDVAR, RDOMAIN]
