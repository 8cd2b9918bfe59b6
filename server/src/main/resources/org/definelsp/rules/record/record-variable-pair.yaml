Dialect: strict
Authorities:
  - {Standards: [{Name: SDTMIG}, {Name: SENDIG}]}
Sensitivity: Dataset
Rules:
  - Core: {Id: needs}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS, SPECIAL PURPOSE]}, Domains: {Exclude: [DS, DV]}}
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>} but no {<B>}'
      Output Variables: []
    Each:
      - {ID: SD1099, A: --SCAT, B: --CAT}
      - {ID: SD1101, A: --ENRTPT, B: --ENTPT}
      - {ID: SD1102, A: --ENTPT, B: --ENRTPT}
      - {ID: SD1103, A: --STRTPT, B: --STTPT}
      - {ID: SD1104, A: --STTPT, B: --STRTPT}
      - {ID: SD1244, A: --TPTNUM, B: --TPT}
      - {ID: SD1250, A: --TPT, B: --TPTNUM}
      - {ID: SD1246, A: --ELTM, B: --TPTREF}
      - {ID: SD1280, A: --TOX, B: --TOXGR}
      - {ID: SD1357, A: MIDSDTC, B: MIDS}
      - {ID: SD1450, A: --STINT, B: --ENINT}
      - {ID: SD1451, A: --ENINT, B: --STINT}

  - Core: {Id: needs}
    Aliases: [<ID>]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Domains: {Exclude: [PP]}}
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>} but no {<B>}'
      Output Variables: []
    Each:
      - {ID: SD1245, A: --RFTDTC, B: --TPTREF}
      - {ID: SD1283, A: --LAT, B: --LOC}
      - {ID: SD1284, A: --PORTOT, B: --LOC}
      - {ID: SD1285, A: --DIR, B: --LOC}
      - {ID: SD2270, A: --DY, B: --DTC}
      - {ID: SD2271, A: --STDY, B: --STDTC}
      - {ID: SD2272, A: --ENDY, B: --ENDTC}

  - Core: {Id: needs}
    Aliases: [SD1147]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS]}, Domains: {Exclude: [EC]}}
    Check:
      all:
        - {name: --OCCUR, operator: exists}
        - {name: --PRESP, operator: not_exists}
    Outcome:
      Message: 'has {--OCCUR} but no {--PRESP}'
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [SD1282]
    Authorities:
      - {Standards: [{Name: SDTMIG}]}
    Scope: {Classes: {Include: [INTERVENTIONS, EVENTS, FINDINGS]}, Domains: {Exclude: [PP]}}
    Check:
      all:
        - {name: --TPTREF, operator: exists}
        - {name: --ELTM, operator: not_exists}
        - {name: --TPT, operator: not_exists}
        - {name: --TPTNUM, operator: not_exists}
    Outcome:
      Message: 'has {--TPTREF} but no time point that refers to it'
      Output Variables: []

  - Core: {Id: no-age}
    Aliases: [SD1129]
    Authorities:
      - {Standards: [{Name: SENDIG}]}
    Scope: {Domains: {Include: [DM]}}
    Check:
      all:
        - {name: AGEU, operator: exists}
        - {name: AGE, operator: not_exists}
        - {name: AGETXT, operator: not_exists}
    Outcome:
      Message: has AGEU but neither AGE nor AGETXT
      Output Variables: []
