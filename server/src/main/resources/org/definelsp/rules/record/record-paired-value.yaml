Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Rules:
  - Core: {Id: needs}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: empty}
    Outcome:
      Message: 'has {<A>} with no {<B>}'
      Output Variables: [<B>, <A>]
    Each:
      - {ID: SD0032, A: --TPTNUM, B: --TPT}
      - {ID: SD0033, A: --TPT, B: --TPTNUM}
      - {ID: SD0034, A: --ELTM, B: --TPTREF}
      - {ID: SD1238, A: --RFTDTC, B: --TPTREF}
      - {ID: SD0043, A: --VAMT, B: --TRTV}
      - {ID: SD0044, A: --VAMT, B: --VAMTU}
      - {ID: SD2286, A: --VAMTU, B: --VAMT}
      - {ID: SD0045, A: --RESCAT, B: --STRESC}
      - {ID: SD0049, A: --STRTPT, B: --STTPT}
      - {ID: SD0050, A: --ENRTPT, B: --ENTPT}
      - {ID: SD1036, A: --TOX, B: --TOXGR}
      - {ID: SD1098, A: --SCAT, B: --CAT}
      - {ID: SD1241, A: --BDSYCD, B: --BODSYS}
      - {ID: SD1289, A: --PTCD, B: --DECOD}
      - {ID: SD1291, A: --ENTPT, B: --ENRTPT}
      - {ID: SD1292, A: --STTPT, B: --STRTPT}
      - {ID: SD1350, A: --STINT, B: --ENINT}
      - {ID: SD1351, A: --ENINT, B: --STINT}
      - {ID: SD1369, A: --ORREF, B: --STREFC}

  - Core: {Id: needs}
    Aliases: [SD0024]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --ENDTC, operator: non_empty}
        - {name: --DTC, operator: empty}
    Outcome:
      Message: 'has {--ENDTC} with no {--DTC}'
      Output Variables: [--DTC, --ENDTC]

  - Core: {Id: needs}
    Aliases: [SD0023]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}}
    Check:
      all:
        - {name: --REASND, operator: non_empty}
        - {name: '--STAT?', operator: empty}
    Outcome:
      Message: 'has a reason why it was not done, but {--STAT} does not say NOT DONE'
      Output Variables: [--REASND]

  - Core: {Id: needs}
    Aliases: [SD0035]
    Scope: {Classes: {Include: [INTERVENTIONS]}}
    Check:
      all:
        - any:
            - {name: --DOSE, operator: greater_than, value: 0}
            - {name: --DOSTXT, operator: matches_regex, value: '^[-0-9. ]+$'}
            - {name: --DOSTOT, operator: greater_than, value: 0}
        - {name: --DOSU, operator: empty}
    Outcome:
      Message: has a dose with no unit
      Output Variables: [--DOSU, --DOSE, --DOSTXT, --DOSTOT]

  - Core: {Id: needs}
    Aliases: [SD1370]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --STREFC, operator: is_number}
        - {name: --STREFN, operator: empty}
    Outcome:
      Message: 'has a number in {--STREFC} but none in {--STREFN}'
      Output Variables: [--STREFN, --STREFC]

  - Core: {Id: needs}
    Aliases: [SD1037]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --TOXGR, operator: greater_than, value: 0}
        - {name: --TOX, operator: empty}
    Outcome:
      Message: has a toxicity grade with no toxicity
      Output Variables: [--TOX, --TOXGR]

  - Core: {Id: no-start}
    Aliases: [SD0022, SD0031, SD1118]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS]}, Domains: {Exclude: [MH, CM, SU, DS]}}
    Check:
      all:
        - {name: --STDTC, operator: empty}
        - {name: '--STRF?', operator: empty}
        - {name: '--STRTPT?', operator: empty}
        - {name: '--DTC?', operator: empty}
        - {name: '--STDY?', operator: empty}
        - {name: '--OCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - {name: '--STAT?', operator: empty}
        - any:
            - {name: --ENDTC, operator: non_empty}
            - {name: --ENRF, operator: non_empty}
            - {name: --ENRTPT, operator: non_empty}
    Outcome:
      Message: has an end with no start of any kind
      Output Variables: [--STDTC, --ENDTC]

  - Core: {Id: no-end}
    Aliases: [SD0021]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [AE, CM, EX]}}
    Check:
      all:
        - {name: --ENDTC, operator: empty}
        - {name: '--ENDY?', operator: empty}
        - {name: '--ENRF?', operator: empty}
        - {name: '--ENRTPT?', operator: empty}
        - {name: '--DUR?', operator: empty}
        - {name: '--OCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - {name: '--STAT?', operator: empty}
        - any:
            - {name: --ENRF, operator: exists}
            - {name: --ENRTPT, operator: exists}
        - not: {name: AEOUT, operator: matches_regex, value: '^RECOVERED'}
    Outcome:
      Message: 'has no end, and does not say that it is ongoing'
      Output Variables: [--ENDTC]

  - Core: {Id: excludes}
    Aliases: [SD1047]
    Severity: error
    Scope: {Classes: {Include: [INTERVENTIONS]}}
    Check:
      all:
        - {name: --DOSE, operator: non_empty}
        - {name: --DOSTXT, operator: non_empty}
    Outcome:
      Message: 'has both {--DOSE} and {--DOSTXT}'
      Output Variables: [--DOSE, --DOSTXT]

  - Core: {Id: not-asked}
    Aliases: [SD0041, SD1467]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS]}, Domains: {Exclude: [EC]}}
    Check:
      all:
        - {name: --OCCUR, operator: non_empty}
        - {name: --PRESP, operator: not_equal_to, value: Y, value_is_literal: true}
    Outcome:
      Message: 'has {--OCCUR} for something that was not prespecified'
      Output Variables: [--OCCUR, --PRESP]

  - Core: {Id: not-answered}
    Aliases: [SD0042]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS]}}
    Check:
      all:
        - {name: --PRESP, operator: equal_to, value: Y, value_is_literal: true}
        - {name: --OCCUR, operator: empty}
        - {name: '--STAT?', operator: empty}
    Outcome:
      Message: 'has neither {--OCCUR} nor {--STAT} for something prespecified'
      Output Variables: [--OCCUR, --PRESP]

  - Core: {Id: timed-but-absent}
    Aliases: [SD1042]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS]}}
    Check:
      all:
        - {name: --OCCUR, operator: equal_to, value: N, value_is_literal: true}
        - any:
            - {name: --STRF, operator: non_empty}
            - {name: --ENRF, operator: non_empty}
    Outcome:
      Message: has a time for something that did not occur
      Output Variables: [--OCCUR, --STRF, --ENRF]

  - Core: {Id: no-reference}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: <A>, operator: non_empty}
        - {name: <B>, operator: empty}
    Outcome:
      Message: 'has {<A>}, but the subject has no <B> that it could be relative to'
      Output Variables: [<A>]
    Each:
      - {ID: SD1030, A: --STRF, B: RFSTDTC}
      - {ID: SD1031, A: --ENRF, B: RFENDTC}

  - Core: {Id: no-dose}
    Aliases: [SD1279]
    Scope: {Domains: {Include: [EC]}}
    Check:
      all:
        - {name: ECDOSE, operator: empty}
        - {name: 'ECDOSTXT?', operator: empty}
        - {name: 'ECOCCUR?', operator: not_equal_to, value: N, value_is_literal: true}
        - {name: 'ECSTAT?', operator: empty}
    Outcome:
      Message: 'has no dose, though it was taken'
      Output Variables: [ECDOSE]

  - Core: {Id: uncoded}
    Aliases: [SD1449]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Domains: {Include: [AE]}}
    Operations:
      - {id: $coded, operator: first_value, name: AEPTCD}
    Check:
      all:
        - {name: AEDECOD, operator: non_empty}
        - any:
            - {name: AELLT, operator: empty}
            - {name: AELLTCD, operator: empty}
            - {name: AEPTCD, operator: empty}
            - {name: AEHLT, operator: empty}
            - {name: AEHLTCD, operator: empty}
            - {name: AEHLGT, operator: empty}
            - {name: AEHLGTCD, operator: empty}
            - {name: AEBODSYS, operator: empty}
            - {name: AESOC, operator: empty}
            - {name: AESOCCD, operator: empty}
        - {name: $coded, operator: non_empty}
    Outcome:
      Message: lacks a level of MedDRA for a coded term
      Output Variables: [AEDECOD, AELLT, AELLTCD, AEPTCD, AEHLT, AEHLTCD, AEHLGT, AEHLGTCD, AEBODSYS, AESOC, AESOCCD]

  - Core: {Id: ongoing-with-end}
    Aliases: [SD1332]
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AEOUT, operator: equal_to, value: NOT RECOVERED/NOT RESOLVED, value_is_literal: true}
        - {name: AEENDTC, operator: non_empty}
    Outcome:
      Message: has an end date for an event that has not resolved
      Output Variables: [AEENDTC, AEOUT]

  - Core: {Id: resolved-without-end}
    Aliases: [SD1333]
    Scope: {Domains: {Include: [AE]}}
    Check:
      all:
        - {name: AEOUT, operator: equal_to, value: RECOVERED/RESOLVED, value_is_literal: true}
        - {name: AEENDTC, operator: empty}
        - {name: 'AEDUR?', operator: empty}
    Outcome:
      Message: has no end date for an event that has resolved
      Output Variables: [AEENDTC, AEOUT]

  - Core: {Id: no-interval}
    Aliases: [SD1348]
    Scope: {Classes: {Include: [FINDINGS]}}
    Check:
      all:
        - {name: --TEST, operator: contains, value: T1 to T2, value_is_literal: true}
        - {name: '--STINT?', operator: empty}
        - {name: '--ENINT?', operator: empty}
    Outcome:
      Message: 'has a test from T1 to T2, with no {--STINT} and {--ENINT} to give them'
      Output Variables: [--TEST]

  - Core: {Id: no-category}
    Aliases: [SD1263]
    Authorities:
      - {Standards: [{Name: SDTMIG, Version: 3.1.2}, {Name: SDTMIG, Version: 3.1.3}, {Name: SDTMIG, Version: 3.2}]}
    Scope: {Domains: {Include: [MB]}}
    Check:
      all:
        - {name: MBRESCAT, operator: empty}
        - {name: MBTESTCD, operator: equal_to, value: ORGANISM, value_is_literal: true}
        - {name: MBSTRESC, operator: non_empty}
        - {name: MBSTRESC, operator: not_equal_to, value: NO GROWTH, value_is_literal: true}
        - {name: 'MBMETHOD?', operator: not_equal_to, value: GRAM STAIN, value_is_literal: true}
    Outcome:
      Message: has an organism with no MBRESCAT
      Output Variables: [MBRESCAT, MBSTRESC]

  - Core: {Id: no-owner}
    Aliases: [SD1235]
    Scope: {Domains: {Include: [DU]}}
    Check:
      all:
        - {name: 'SPDEVID?', operator: empty}
        - {name: 'USUBJID?', operator: empty}
        - {name: DUTESTCD, operator: non_empty}
    Outcome:
      Message: names neither a device nor a subject
      Output Variables: [DUTESTCD]

  - Core: {Id: uncoded}
    Aliases: [SD1461]
    Scope: {Classes: {Include: [EVENTS]}}
    Operations:
      - {id: $coded, operator: first_value, name: --BDSYCD}
    Check:
      all:
        - {name: --BODSYS, operator: non_empty}
        - {name: --BDSYCD, operator: empty}
        - not: {name: --SOCCD, operator: empty}
        - {name: $coded, operator: non_empty}
    Outcome:
      Message: 'has {--BODSYS} with no {--BDSYCD}, which other records have'
      Output Variables: [--BDSYCD, --BODSYS]
