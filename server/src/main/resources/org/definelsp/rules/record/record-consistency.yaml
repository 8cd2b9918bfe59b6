Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: second-value}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [FINDINGS]}, Domains: {Exclude: [IE]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>}, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD0040, A: --TESTCD, B: --TEST}
      - {ID: SD1043, A: --TEST, B: --TESTCD}

  - Core: {Id: second-value}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>}, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD0046, IN: SUPP--, A: QNAM, B: QLABEL}
      - {ID: SD1133, IN: DM, A: ACTARMCD, B: ACTARM}
      - {ID: SD1134, IN: DM, A: ACTARM, B: ACTARMCD}
      - {ID: SD1242, IN: ALL, A: --BDSYCD, B: --BODSYS}
      - {ID: SD1243, IN: ALL, A: --BODSYS, B: --BDSYCD}
      - {ID: SD1287, IN: ALL, A: --PTCD, B: --DECOD}
      - {ID: SD1288, IN: ALL, A: --DECOD, B: --PTCD}

  - Core: {Id: second-value}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Domains: {Include: [<IN>]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>}, where most records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD1130, IN: SUPP--, A: QLABEL, B: QNAM}
      - {ID: SD1440, IN: [AE, MH, CE], A: --TERM, B: --DECOD}

  - Core: {Id: second-level}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Domains: {Include: [AE, MH, CE]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [--TERM, '--DECOD?']}
    Check:
      all:
        - {name: --TERM, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one coded term, where most records have "{$usual}"'
      Output Variables: [<B>, --TERM]
    Each:
      - {ID: SD1441, B: --HLT}
      - {ID: SD1442, B: --HLGT}
      - {ID: SD1443, B: --BODSYS}
      - {ID: SD1444, B: --SOC}

  - Core: {Id: second-time-point}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Operations:
      - {id: $usual, operator: most_common, name: <B>, group: [<A>, '--TPTREF?', 'VISITNUM?', '--CAT?', '--NOMDY?', 'VISITDY?']}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <B>, operator: not_equal_to, value: $usual}
    Outcome:
      Message: 'has a second {<B>} for one {<A>} of a visit, where other records have "{$usual}"'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD1125, A: --TPT, B: --ELTM}
      - {ID: SD1126, A: --TPTNUM, B: --TPT}
      - {ID: SD1127, A: --TPT, B: --TPTNUM}
