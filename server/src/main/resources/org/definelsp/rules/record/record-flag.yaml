Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: not-yes-or-no}
    Aliases: [AD0005B]
    For: '*FL'
    Except: [ABLFL, ANLzzFL, TRTEMFL, PREFL, ONTRTFL, FUPFL, AOCCFL, 'AOCC*FL', METABFL]
    Operations:
      - {id: $type, operator: variable_metadata, name: '*FL', attribute_name: variable_data_type}
    Check:
      all:
        - {name: '*FL', operator: non_empty}
        - {name: '*FL', operator: is_not_contained_by, value: [Y, N]}
        - {name: $type, operator: equal_to, value: Char, value_is_literal: true}
    Outcome:
      Message: 'has a flag that is neither Y, N nor empty'
      Output Variables: ['*FL']

  - Core: {Id: not-one-or-zero}
    Aliases: [AD0006B]
    For: '*FN'
    Except: [ABLFN, ANLzzFN, NCAXFN, PKSUMXFN]
    Check:
      all:
        - {name: '*FN', operator: non_empty}
        - {name: '*FN', operator: is_not_contained_by, value: [0, 1]}
        - {name: '*FL', operator: exists}
    Outcome:
      Message: 'has a numeric flag that is neither 1, 0 nor empty'
      Output Variables: ['*FN']

  - Core: {Id: not-yes}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <A>, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a flag that may only be Y or empty
      Output Variables: [<A>]
    Each:
      - {ID: AD0176, A: ABLFL}
      - {ID: AD0178, A: ANLzzFL}
      - {ID: AD0272, A: AOCCFL}
      - {ID: AD0272, A: 'AOCC*FL'}
      - {ID: AD0660, A: METABFL}

  - Core: {Id: not-yes}
    Aliases: [<ID>]
    Severity: warning
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <A>, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: has a flag that may only be Y or empty
      Output Variables: [<A>]
    Each:
      - {ID: AD0269, A: TRTEMFL}
      - {ID: AD0269, A: PREFL}
      - {ID: AD0269, A: ONTRTFL}
      - {ID: AD0269, A: FUPFL}

  - Core: {Id: not-one}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <A>, operator: not_equal_to, value: 1}
    Outcome:
      Message: has a numeric flag that may only be 1 or empty
      Output Variables: [<A>]
    Each:
      - {ID: AD0211, A: ABLFN}
      - {ID: AD0212, A: ANLzzFN}
      - {ID: AD0658, A: NCAXFN}
      - {ID: AD0659, A: PKSUMXFN}

  - Core: {Id: empty-population}
    Aliases: [AD0019]
    Rule Type: Value Check with Variable Metadata
    Scope: {Domains: {Include: [ADSL]}}
    Check:
      all:
        - {name: variable_name, operator: is_contained_by, value: [COMPLFL, FASFL, ITTFL, PPROTFL, SAFFL, RANDFL, ENRLFL]}
        - {name: variable_value, operator: empty}
    Outcome:
      Message: 'has an empty {variable_name}, though a population flag is Y or N'
      Output Variables: []

  - Core: {Id: empty-population}
    Aliases: [AD0026]
    Rule Type: Value Check with Variable Metadata
    Scope: {Domains: {Include: [ADSL]}}
    Check:
      all:
        - {name: variable_name, operator: is_contained_by, value: [COMPLFN, FASFN, ITTFN, PPROTFN, SAFFN, RANDFN, ENRLFN]}
        - {name: variable_value, operator: empty}
    Outcome:
      Message: 'has an empty {variable_name}, though a population flag is 1 or 0'
      Output Variables: []

  - Core: {Id: other-number}
    Aliases: [<ID>]
    For: '*FN'
    Check:
      all:
        - {name: '*FL', operator: equal_to, value: <WORD>, value_is_literal: true}
        - any:
            - {name: '*FN', operator: equal_to, value: <OTHER>, value_is_literal: true}
            - {name: '*FN', operator: empty}
    Outcome:
      Message: has a flag of <WORD> whose number is not <CODE>
      Output Variables: ['*FN', '*FL']
    Each:
      - {ID: AD0010, WORD: Y, CODE: 1, OTHER: 0}
      - {ID: AD0011, WORD: N, CODE: 0, OTHER: 1}

  - Core: {Id: other-number}
    Aliases: [AD0012]
    For: '*FN'
    Check:
      all:
        - {name: '*FN', operator: non_empty}
        - {name: '*FL', operator: empty}
    Outcome:
      Message: has the number of a flag that is empty
      Output Variables: ['*FN', '*FL']

  - Core: {Id: not-overall}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: equal_to, value: Y, value_is_literal: true}
        - {name: <B>, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: 'has {<A>} where the overall <B> is not Y'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: AD0647, A: TREMxxFL, B: TRTEMFL}
      - {ID: AD0648, A: TRTEMwFL, B: TRTEMFL}
      - {ID: AD0649, A: ONTRxxFL, B: ONTRTFL}
      - {ID: AD0650, A: ONTRTwFL, B: ONTRTFL}

  - Core: {Id: randomized}
    Aliases: [AD0366A]
    Severity: warning
    Scope: {Domains: {Include: [ADSL]}}
    Check:
      all:
        - {name: RANDFL, operator: equal_to, value: Y, value_is_literal: true}
        - {name: RANDDT, operator: empty}
    Outcome:
      Message: has a randomized subject with no RANDDT
      Output Variables: [RANDDT, RANDFL]

  - Core: {Id: randomized}
    Aliases: [AD0366B]
    Severity: warning
    Scope: {Domains: {Include: [ADSL]}}
    Check:
      all:
        - {name: RANDFL, operator: equal_to, value: N, value_is_literal: true}
        - {name: RANDDT, operator: non_empty}
    Outcome:
      Message: has RANDDT for a subject who is not randomized
      Output Variables: [RANDFL]
