Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: domain}
    Aliases: [SD0004]
    Scope: {Domains: {Exclude: [TS]}}
    Check:
      all:
        - {name: DOMAIN, operator: non_empty}
        - {name: DOMAIN, operator: not_equal_to, value: dataset_domain}
        - any:
            - {name: DOMAIN, operator: has_equal_length, value: 2}
            - {name: DOMAIN, operator: matches_regex, value: '^AP'}
    Outcome:
      Message: has a DOMAIN that does not agree with its name
      Output Variables: [DOMAIN]

  - Core: {Id: domain-length}
    Aliases: [SD0004, SD1300]
    Scope: {Domains: {Exclude: [TS]}}
    Check:
      all:
        - {name: DOMAIN, operator: not_matches_regex, value: '^(..$|AP)'}
    Outcome:
      Message: has a DOMAIN that is not a code of two characters
      Output Variables: [DOMAIN]

  - Core: {Id: related-domain}
    Scope: {Domains: {Include: [SUPP--]}}
    Check:
      all:
        - {name: RDOMAIN, operator: non_empty}
        - {name: dataset_name, operator: not_equal_to, value: SUPPQUAL, value_is_literal: true}
        - {name: RDOMAIN, operator: does_not_equal_string_part, value: dataset_name, regex: '^SUPP(AP..|..)'}
    Outcome:
      Message: has an RDOMAIN that does not agree with its name
      Output Variables: [RDOMAIN]

  - Core: {Id: study}
    Aliases: [SD1349]
    Severity: warning
    Scope: {Domains: {Include: [DM]}}
    Operations:
      - {id: $usual, operator: most_common, name: STUDYID}
    Check:
      all:
        - {name: STUDYID, operator: non_empty}
        - {name: STUDYID, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a STUDYID that is not the usual "{$usual}"'
      Output Variables: [STUDYID]

  - Core: {Id: other-study}
    Scope: {Domains: {Exclude: [DM, TS]}}
    Operations:
      - {id: $studies, operator: distinct, domain: DM, name: STUDYID, optional: true}
    Check:
      all:
        - {name: STUDYID, operator: non_empty}
        - {name: $studies, operator: non_empty}
        - {name: STUDYID, operator: is_not_contained_by, value: $studies}
    Outcome:
      Message: has a STUDYID that DM does not have
      Output Variables: [STUDYID]
