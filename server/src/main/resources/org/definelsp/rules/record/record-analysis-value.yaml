Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: needs}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: empty}
    Outcome:
      Message: 'has {<A>} with no {<B>}'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: AD0137, A: CRITyFL, B: CRITy}
      - {ID: AD0112, A: ARELTM, B: ARELTMU}
      - {ID: AD0112, A: ARELTMU, B: ARELTM}
      - {ID: AD0339, A: MCRITyML, B: MCRITy}
      - {ID: AD0450, A: MCRITyML, B: MCRITyMN}
      - {ID: AD0451, A: MCRITyMN, B: MCRITyML}
      - {ID: AD0482, A: BCHGCATy, B: BCHGCAyN}
      - {ID: AD0483, A: BCHGCAyN, B: BCHGCATy}
      - {ID: AD0484, A: PBCHGCAy, B: PBCHGCyN}
      - {ID: AD0485, A: PBCHGCyN, B: PBCHGCAy}
      - {ID: AD0501, A: ASPER, B: APERIOD}
      - {ID: AD0880, A: COUNTRY, B: COUNTRYL}
      - {ID: AD0881, A: COUNTRYL, B: COUNTRY}
      - {ID: AD0667, A: DOSPCTDF, B: TRTA}
      - {ID: AD0159, A: AWTDIFF, B: AWTARGET}
      - {ID: AD0304, A: SMQzzNAM, B: SMQzzCD}
      - {ID: AD0304, A: SMQzzNAM, B: SMQzzSC}

  - Core: {Id: needs}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - any:
            - {name: <B>, operator: empty}
            - {name: <C>, operator: empty}
    Outcome:
      Message: 'has {<A>} without both {<B>} and {<C>}'
      Output Variables: [<A>, <B>, <C>]
    Each:
      - {ID: AD0133B, A: R2AyLO, B: AVAL, C: AyLO}
      - {ID: AD0134B, A: R2AyHI, B: AVAL, C: AyHI}
      - {ID: AD0662, A: TMPCTDF, B: ARRLT, C: NRRLT}
      - {ID: AD0666, A: DOSPCTDF, B: DOSEP, C: DOSEA}

  - Core: {Id: needs}
    Aliases: [<ID>]
    Severity: warning
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: non_empty}
        - {name: <C>, operator: empty}
    Outcome:
      Message: 'has {<A>} and a value, but no {<C>}'
      Output Variables: [<C>, <A>, <B>]
    Each:
      - {ID: AD0401, A: ATOXDSCL, B: AVAL, C: ATOXGRL}
      - {ID: AD0402, A: ATOXDSCH, B: AVAL, C: ATOXGRH}

  - Core: {Id: code-alone}
    Aliases: [AD1011]
    Severity: warning
    For: '*N'
    Except: ['*FN', MCRITyMN, BCHGCAyN, PBCHGCyN]
    Operations:
      - {id: $label, operator: variable_metadata, name: '*N', attribute_name: variable_label}
    Check:
      all:
        - {name: '*', operator: exists}
        - {name: $label, operator: matches_regex, value: '\(N\)$'}
        - {name: '*N', operator: non_empty}
        - {name: '*', operator: empty}
    Outcome:
      Message: 'has {*N} with no {*}'
      Output Variables: ['*', '*N']

  - Core: {Id: code-alone}
    Aliases: [AD0376]
    Severity: warning
    For: '*N'
    Except: ['*FN', MCRITyMN, BCHGCAyN, PBCHGCyN, AVISITN]
    Operations:
      - {id: $label, operator: variable_metadata, name: '*N', attribute_name: variable_label}
    Check:
      all:
        - {name: '*', operator: exists}
        - {name: $label, operator: matches_regex, value: '\(N\)$'}
        - {name: '*', operator: non_empty}
        - {name: '*N', operator: empty}
    Outcome:
      Message: 'has {*} with no {*N}'
      Output Variables: ['*N', '*']

  - Core: {Id: imputed-nothing}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: '<B>?', operator: empty}
        - {name: '*DTM?', operator: empty}
        - any:
            - {name: <B>, operator: exists}
            - {name: '*DTM', operator: exists}
    Outcome:
      Message: 'has {<A>} where nothing was imputed'
      Output Variables: [<A>, <B>, '*DTM']
    Each:
      - {ID: AD0369, A: '*DTF', B: '*DT'}
      - {ID: AD0370, A: '*TMF', B: '*TM'}

  - Core: {Id: censored}
    Aliases: [AD0247]
    Severity: warning
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - {name: CNSR, operator: non_empty}
        - any:
            - {name: AVAL, operator: empty}
            - {name: STARTDT, operator: empty}
            - all:
                - {name: ADT, operator: empty}
                - {name: 'ADTM?', operator: empty}
    Outcome:
      Message: 'has CNSR without a time, its start or its end'
      Output Variables: [CNSR, AVAL, STARTDT, ADT]

  - Core: {Id: form}
    Aliases: [AD0169]
    Check:
      all:
        - {name: CNSR, operator: not_matches_regex, value: '^[0-9]+$'}
    Outcome:
      Message: has a CNSR that is not 0 or a greater whole number
      Output Variables: [CNSR]

  - Core: {Id: form}
    Aliases: [AD0143]
    Check:
      all:
        - {name: PARAMCD, operator: not_matches_regex, value: '^[A-Z_][A-Z0-9_]{0,7}$'}
    Outcome:
      Message: 'has a PARAMCD that is not 1 to 8 capital letters, digits or underscores, with no digit first'
      Output Variables: [PARAMCD]

  - Core: {Id: form}
    Aliases: [<ID>]
    Severity: warning
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <A>, operator: is_not_contained_by, value: [<LIST>]}
    Outcome:
      Message: 'has a value of {<A>} that is not <WORDS>'
      Output Variables: [<A>]
    Each:
      - {ID: AD0279, A: AESEVN, LIST: [1, 2, 3], WORDS: '1, 2 or 3'}
      - {ID: AD0279, A: ASEVN, LIST: [1, 2, 3], WORDS: '1, 2 or 3'}
      - {ID: AD0312, A: SMQzzSC, LIST: [BROAD, NARROW], WORDS: BROAD or NARROW}
      - {ID: AD0313, A: SMQzzSCN, LIST: [1, 2], WORDS: 1 or 2}

  - Core: {Id: second-device}
    Aliases: [AD0688]
    Scope: {Domains: {Include: [ADDL]}}
    Operations:
      - {id: $earlier, operator: earlier_record, group: ['USUBJID?', SPDEVID]}
    Check:
      all:
        - {name: $earlier, operator: non_empty}
    Outcome:
      Message: 'has the same device and subject as record {$earlier}'
      Output Variables: [SPDEVID]
