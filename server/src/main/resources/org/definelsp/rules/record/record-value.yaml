Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: negative}
    Aliases: [<ID>]
    Severity: error
    Scope: {Domains: {Include: [<IN>]}}
    Check:
      all:
        - {name: <A>, operator: less_than, value: 0}
    Outcome:
      Message: 'has a negative {<A>}'
      Output Variables: [<A>]
    Each:
      - {ID: SD0084, IN: DM, A: AGE}
      - {ID: SD0014, IN: ALL, A: --DOSE}
      - {ID: SD1452, IN: ALL, A: --VAMT}

  - Core: {Id: too-long}
    Aliases: [<ID>]
    Severity: error
    Scope: {Domains: {Include: [<IN>]}}
    Check:
      all:
        - {name: <A>, operator: longer_than, value: <MOST>}
    Outcome:
      Message: 'has a {<A>} of more than <MOST> characters'
      Output Variables: [<A>]
    Each:
      - {ID: SD1049, IN: SUPP--, A: QLABEL, MOST: 40}
      - {ID: SD2001, IN: DM, A: ACTARMCD, MOST: 20}

  - Core: {Id: too-long}
    Aliases: [SD0017]
    Severity: error
    Scope: {Classes: {Include: [FINDINGS]}, Domains: {Exclude: [IE]}}
    Check:
      all:
        - {name: --TEST, operator: longer_than, value: 40}
    Outcome:
      Message: 'has a {--TEST} of more than 40 characters'
      Output Variables: [--TEST]

  - Core: {Id: no-name}
    Aliases: [SD1022]
    Severity: error
    Scope: {Domains: {Include: [SUPP--]}}
    Check:
      all:
        - {name: QNAM, operator: not_matches_regex, value: '^[A-Z_][A-Z0-9_]{0,7}$'}
    Outcome:
      Message: has a QNAM that cannot be the name of a variable
      Output Variables: [QNAM]

  - Core: {Id: placeholder}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Domains: {Exclude: [DS]}}
    Check:
      all:
        - {name: <A>, operator: is_contained_by_case_insensitive, value: [<WORD>]}
    Outcome:
      Message: 'has <WORD> in place of a {<A>}'
      Output Variables: [<A>]
    Each:
      - {ID: SD1272, A: --TESTCD, WORD: OTHER}
      - {ID: SD1273, A: --TRT, WORD: OTHER}
      - {ID: SD1274, A: --TERM, WORD: OTHER}
      - {ID: SD1275, A: --TESTCD, WORD: MULTIPLE}
      - {ID: SD1276, A: --TRT, WORD: MULTIPLE}
      - {ID: SD1277, A: --TERM, WORD: MULTIPLE}

  - Core: {Id: redundant}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Domains: {Exclude: [DS]}}
    Check:
      any:
        - {name: <A>, operator: equal_to_case_insensitive, value: DOMAIN}
        - {name: <A>, operator: equal_to_case_insensitive, value: --BODSYS}
    Outcome:
      Message: 'has a {<A>} that only repeats the domain or the body system'
      Output Variables: [<A>]
    Each:
      - {ID: SD1039, A: --CAT}
      - {ID: SD1040, A: --SCAT}

  - Core: {Id: redundant}
    Aliases: [SD1041]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Check:
      all:
        - {name: --SCAT, operator: equal_to_case_insensitive, value: --CAT}
    Outcome:
      Message: 'has a {--SCAT} that only repeats {--CAT}'
      Output Variables: [--SCAT, --CAT]

  - Core: {Id: criterion-met}
    Aliases: [<ID>]
    Severity: error
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [IE]}}
    Check:
      all:
        - {name: IECAT, operator: equal_to, value: <WORD>, value_is_literal: true}
        - {name: IEORRES, operator: non_empty}
        - {name: IEORRES, operator: not_equal_to, value: <CODE>, value_is_literal: true}
    Outcome:
      Message: 'has a criterion that was met, though IE holds only those that were not'
      Output Variables: [IEORRES, IECAT]
    Each:
      - {ID: SD1045, WORD: EXCLUSION, CODE: Y}
      - {ID: SD1046, WORD: INCLUSION, CODE: N}

  - Core: {Id: other-answer}
    Aliases: [SD0085]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [IE]}}
    Check:
      all:
        - {name: IEORRES, operator: non_empty}
        - {name: IESTRESC, operator: non_empty}
        - {name: IESTRESC, operator: not_equal_to, value: IEORRES}
    Outcome:
      Message: has another answer in IESTRESC than in IEORRES
      Output Variables: [IESTRESC, IEORRES]

  - Core: {Id: dose-as-text}
    Aliases: [SD1464]
    Scope: {Classes: {Include: [INTERVENTIONS]}}
    Check:
      all:
        - {name: --DOSTXT, operator: is_number}
    Outcome:
      Message: 'has a plain number in {--DOSTXT}, which belongs in {--DOSE}'
      Output Variables: [--DOSTXT]

  - Core: {Id: placebo-dose}
    Aliases: [SD1249]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [EX]}}
    Check:
      all:
        - {name: EXTRT, operator: is_contained_by_case_insensitive, value: [PLACEBO]}
        - {name: EXDOSE, operator: greater_than, value: 0}
    Outcome:
      Message: has a placebo with a dose other than 0
      Output Variables: [EXDOSE, EXTRT]

  - Core: {Id: dose-of-zero}
    Aliases: [SD1247]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [EC]}}
    Check:
      all:
        - {name: ECDOSE, operator: equal_to, value: 0}
        - {name: 'ECOCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - not: {name: ECTRT, operator: matches_regex, value: '(?i)placebo'}
    Outcome:
      Message: 'has a dose of 0, where a dose that was not taken has ECOCCUR = N'
      Output Variables: [ECDOSE]

  - Core: {Id: dose-of-zero}
    Aliases: [SD1248]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [EC]}}
    Check:
      all:
        - {name: ECDOSE, operator: equal_to, value: 0}
        - {name: ECOCCUR, operator: equal_to, value: N, value_is_literal: true}
    Outcome:
      Message: has a dose of 0 where ECOCCUR already says that none was taken
      Output Variables: [ECDOSE, ECOCCUR]

  - Core: {Id: grade-in-words}
    Aliases: [SD1298]
    Scope: {Domains: {Include: [LB]}}
    Check:
      all:
        - {name: LBTOXGR, operator: matches_regex, value: '(?i)grade *[0-9]'}
    Outcome:
      Message: 'has a toxicity grade in words, where the number alone is meant'
      Output Variables: [LBTOXGR]

  - Core: {Id: completed}
    Aliases: [SD1314]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [DS]}}
    Check:
      all:
        - {name: DSTERM, operator: equal_to, value: COMPLETED, value_is_literal: true}
        - {name: DSDECOD, operator: non_empty}
        - {name: DSDECOD, operator: not_equal_to, value: COMPLETED, value_is_literal: true}
    Outcome:
      Message: has DSTERM COMPLETED with another DSDECOD
      Output Variables: [DSDECOD, DSTERM]

  - Core: {Id: age-range}
    Aliases: [SD2019]
    Severity: error
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: AGETXT, operator: not_matches_regex, value: '^[0-9.]+-[0-9.]+$'}
    Outcome:
      Message: has an AGETXT that is not two numbers with a hyphen between
      Output Variables: [AGETXT]

  - Core: {Id: own-relative}
    Aliases: [<ID>]
    Severity: error
    Scope: {Domains: {Include: [RELSUB]}}
    Check:
      all:
        - {name: RSUBJID, operator: equal_to, value: <B>}
    Outcome:
      Message: relates a subject or pool to itself
      Output Variables: [RSUBJID, <B>]
    Each:
      - {ID: SD1328, B: USUBJID}
      - {ID: SD1327, B: POOLID}

  - Core: {Id: population-flag}
    Aliases: [SD1365]
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.3}, {Name: SDTMIG, Version: 3.4}]}
    Scope: {Domains: {Include: [SUPPDM]}}
    Check:
      all:
        - {name: QNAM, operator: is_contained_by, value: [COMPLT, FULLSET, FASFL, ITT, PPROT, SAFETY]}
    Outcome:
      Message: 'has a population flag, which belongs in ADSL'
      Output Variables: [QNAM]

  - Core: {Id: coding-as-qualifier}
    Aliases: [SD2006]
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.3}, {Name: SDTMIG, Version: 3.4}]}
    Scope: {Domains: {Include: [SUPPAE, SUPPMH, SUPPCE]}}
    Check:
      all:
        - {name: QNAM, operator: matches_regex, value: '^..(LLT|HLT|HLGT|SOC|PT|BDSY)(CD)?$'}
    Outcome:
      Message: 'has MedDRA coding, for which its domain has variables'
      Output Variables: [QNAM]

  - Core: {Id: not-serious}
    Aliases: [SD1132]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AESER, operator: equal_to, value: N, value_is_literal: true}
        - any:
            - {name: AESCAN, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESCONG, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESDISAB, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESDTH, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESHOSP, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESLIFE, operator: equal_to, value: Y, value_is_literal: true}
            - {name: AESMIE, operator: equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: 'has an event that meets a criterion for seriousness, but is not serious'
      Output Variables: [AESER, AESCAN, AESCONG, AESDISAB, AESDTH, AESHOSP, AESLIFE, AESMIE]

  - Core: {Id: not-serious}
    Aliases: [SD1062]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AESER, operator: equal_to, value: N, value_is_literal: true}
        - {name: AESOD, operator: equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has an overdose that is not serious
      Output Variables: [AESER, AESOD]
