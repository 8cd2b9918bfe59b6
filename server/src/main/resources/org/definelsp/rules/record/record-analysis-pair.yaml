Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Sensitivity: Dataset
Rules:
  - Core: {Id: needs}
    Aliases: [<ID>]
    For: <A>
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>} but no {<B>}'
      Output Variables: []
    Each:
      - {ID: AD0156, A: CRITyFL, B: CRITy}
      - {ID: AD0157, A: CRITy, B: CRITyFL}
      - {ID: AD0111, A: ARELTM, B: ARELTMU}
      - {ID: AD0113, A: ARELTMU, B: ARELTM}
      - {ID: AD0163, A: BTOXGR, B: ATOXGR}
      - {ID: AD0166, A: BNRIND, B: ANRIND}
      - {ID: AD0337, A: MCRITyML, B: MCRITy}
      - {ID: AD0338, A: MCRITy, B: MCRITyML}
      - {ID: [AD0133A, AD0346], A: R2AyLO, B: AyLO}
      - {ID: [AD0134A, AD0349], A: R2AyHI, B: AyHI}
      - {ID: AD0499, A: ASPER, B: APERIOD}
      - {ID: AD0651, A: ONTRxxFL, B: ONTRTFL}
      - {ID: AD0652, A: ONTRTwFL, B: ONTRTFL}
      - {ID: AD0884, A: COUNTRYL, B: COUNTRY}
      - {ID: AD0250, A: EVNTDESC, B: CNSR}
      - {ID: AD0251, A: CNSDTDSC, B: CNSR}
      - {ID: AD0364, A: DOSEON, B: DOSEU}
      - {ID: AD0364, A: DOSCUMA, B: DOSEU}
      - {ID: AD0661, A: ADOSEDUR, B: DOSEDURU}
      - {ID: AD0543, A: AVALCAyN, B: AVALCATy}
      - {ID: AD0544, A: BASECAyN, B: BASECATy}
      - {ID: AD0546, A: PCHGCAyN, B: PCHGCATy}
      - {ID: AD0552, A: MCRITyMN, B: MCRITyML}
      - {ID: AD0565, A: BCHGCAyN, B: BCHGCATy}
      - {ID: AD0566, A: PBCHGCyN, B: PBCHGCAy}

  - Core: {Id: needs}
    Aliases: [AD0007]
    For: '*FN'
    Except: [ABLFN, ANLzzFN, CRITyFN]
    Operations:
      - {id: $known, operator: variable_metadata, name: '*FN', attribute_name: library_variable_name}
      - {id: $label, operator: variable_metadata, name: '*FN', attribute_name: variable_label}
    Check:
      all:
        - {name: '*FN', operator: exists}
        - {name: '*FL', operator: not_exists}
        - {name: $known, operator: empty}
        - {name: $label, operator: matches_regex, value: '(?i)flag'}
    Outcome:
      Message: 'has {*FN} but no {*FL}'
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [AD0080]
    Scope: {Domains: {Include: [ADSL]}}
    For: TRTxxA
    Except: [TRT01A]
    Check:
      all:
        - {name: TRTxxA, operator: exists}
        - {name: TRTxxP, operator: not_exists}
    Outcome:
      Message: 'has {TRTxxA} but no {TRTxxP}'
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [AD0570]
    Scope: {Domains: {Include: [ADSL]}}
    For: PxxSw
    Check:
      all:
        - {name: PxxSw, operator: exists}
        - {name: TRTxxP, operator: not_exists}
    Outcome:
      Message: 'has {PxxSw} but no {TRTxxP}'
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [<ID>]
    Severity: warning
    Habit: true
    Scope: {Domains: {Include: [ADSL]}}
    For: TRTxxP
    Check:
      all:
        - {name: TRTxxP, operator: exists}
        - {name: TRT02P, operator: exists}
        - {name: <B>, operator: not_exists}
        - {name: <B>M, operator: not_exists}
    Outcome:
      Message: 'has more than one period, but no {<B>}'
      Output Variables: []
    Each:
      - {ID: AD0078, B: TRxxSDT}
      - {ID: AD0079, B: TRxxEDT}

  - Core: {Id: needs}
    Aliases: [AD0366]
    Severity: warning
    Scope: {Domains: {Include: [ADSL]}}
    Check:
      all:
        - {name: RANDFL, operator: exists}
        - {name: RANDDT, operator: not_exists}
    Outcome:
      Message: has RANDFL but no RANDDT
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [AD0239]
    For: TRTPGy
    Check:
      all:
        - {name: TRTPGy, operator: exists}
        - {name: TRTA, operator: exists}
        - {name: TRTAGy, operator: not_exists}
    Outcome:
      Message: 'has {TRTPGy} and TRTA but no {TRTAGy}'
      Output Variables: []

  - Core: {Id: needs}
    Aliases: [AD0239A]
    Scope: {Domains: {Include: [ADSL]}}
    For: TRxxPGy
    Check:
      all:
        - {name: TRxxPGy, operator: exists}
        - {name: TRTxxA, operator: exists}
        - {name: TRxxAGy, operator: not_exists}
    Outcome:
      Message: 'has {TRxxPGy} and {TRTxxA} but no {TRxxAGy}'
      Output Variables: []

  - Core: {Id: no-baseline-flag}
    Aliases: [AD0127A]
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - any:
            - {name: BASE, operator: exists}
            - {name: BASEC, operator: exists}
        - {name: ABLFL, operator: not_exists}
    Outcome:
      Message: has a baseline value but no ABLFL
      Output Variables: []

  - Core: {Id: no-baseline-flag}
    Aliases: [<ID>]
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: ABLFL, operator: not_exists}
        - {name: BASE, operator: not_exists}
        - {name: BASEC, operator: not_exists}
    Outcome:
      Message: has <A> but no ABLFL
      Output Variables: []
    Each:
      - {ID: AD0164, A: BTOXGR}
      - {ID: AD0167, A: BNRIND}

  - Core: {Id: no-baseline}
    Aliases: [AD0132B]
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - any:
            - {name: CHG, operator: exists}
            - {name: PCHG, operator: exists}
            - {name: R2BASE, operator: exists}
        - {name: BASE, operator: not_exists}
    Outcome:
      Message: has a change from baseline but no BASE
      Output Variables: []

  - Core: {Id: no-value}
    Aliases: [AD0198]
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - {name: PARAMCD, operator: exists}
        - {name: AVAL, operator: not_exists}
        - {name: AVALC, operator: not_exists}
    Outcome:
      Message: has neither AVAL nor AVALC
      Output Variables: []

  - Core: {Id: no-window}
    Aliases: [AD0160]
    Check:
      all:
        - {name: AWU, operator: exists}
        - {name: AWLO, operator: not_exists}
        - {name: AWHI, operator: not_exists}
        - {name: AWTARGET, operator: not_exists}
        - {name: AWTDIFF, operator: not_exists}
    Outcome:
      Message: has AWU but no window that it could be the unit of
      Output Variables: []

  - Core: {Id: no-origin}
    Aliases: [AD0245]
    Severity: warning
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - {name: CNSR, operator: exists}
        - {name: STARTDT, operator: not_exists}
        - {name: STARTDTM, operator: not_exists}
    Outcome:
      Message: has CNSR but no STARTDT
      Output Variables: []

  - Core: {Id: no-origin}
    Aliases: [AD0246]
    Severity: warning
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    Check:
      all:
        - {name: CNSR, operator: exists}
        - {name: ADT, operator: not_exists}
        - {name: ADTM, operator: not_exists}
    Outcome:
      Message: has CNSR but neither ADT nor ADTM
      Output Variables: []

  - Core: {Id: no-range}
    Aliases: [AD0352]
    For: AyIND
    Check:
      all:
        - {name: AyIND, operator: exists}
        - {name: AyLO, operator: not_exists}
        - {name: AyHI, operator: not_exists}
        - {name: AyLOC, operator: not_exists}
        - {name: AyHIC, operator: not_exists}
    Outcome:
      Message: 'has {AyIND} but no limit of that range'
      Output Variables: []

  - Core: {Id: no-shift}
    Aliases: [AD0492]
    Severity: warning
    Scope: {Classes: {Include: [BASIC DATA STRUCTURE]}}
    For: SHIFTy
    Check:
      all:
        - {name: SHIFTy, operator: exists}
        - {name: BASE, operator: not_exists}
        - {name: BASEC, operator: not_exists}
        - {name: BASECAT1, operator: not_exists}
        - {name: BNRIND, operator: not_exists}
        - {name: B1IND, operator: not_exists}
        - {name: BTOXGR, operator: not_exists}
        - {name: BTOXGRL, operator: not_exists}
        - {name: BTOXGRH, operator: not_exists}
    Outcome:
      Message: 'has {SHIFTy} but no baseline that it could shift from'
      Output Variables: []

  - Core: {Id: some-of-a-query}
    Aliases: [<ID>]
    Severity: warning
    For: <A>
    Check:
      all:
        - {name: <A>, operator: exists}
        - {name: <B>, operator: not_exists}
    Outcome:
      Message: 'has {<A>} but no {<B>}'
      Output Variables: []
    Each:
      - {ID: AD0304, A: SMQzzNAM, B: SMQzzCD}
      - {ID: AD0304, A: SMQzzNAM, B: SMQzzSC}
      - {ID: AD0304, A: SMQzzCD, B: SMQzzNAM}
