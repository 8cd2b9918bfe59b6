Dialect: strict
Authorities:
  - {Standards: [{Name: ADaMIG}]}
Rules:
  - Core: {Id: other-than-dm}
    Aliases: [<ID>]
    Scope: {Domains: {Include: [ADSL]}}
    Match Datasets:
      - {Name: DM, Keys: [USUBJID]}
    Check:
      all:
        - {name: <A>, operator: not_equal_to, value: DM.<A>}
    Outcome:
      Message: has another <A> than DM
      Output Variables: [<A>, DM.<A>]
    Each:
      - {ID: AD0204, A: AGE}
      - {ID: AD0205, A: AGEU}
      - {ID: AD0206, A: SEX}
      - {ID: AD0207, A: RACE}
      - {ID: AD0208, A: SUBJID}
      - {ID: AD0209, A: SITEID}
      - {ID: AD0210, A: ARM}
      - {ID: AD0367, A: ACTARM}

  - Core: {Id: other-than-adsl}
    Severity: warning
    Habit: true
    Scope: {Domains: {Exclude: [ADSL]}}
    For: '*'
    Match Datasets:
      - {Name: ADSL, Keys: [USUBJID]}
    Check:
      all:
        - {name: '*', operator: exists}
        - {name: 'ADSL.*', operator: exists}
        - {name: '*', operator: not_equal_to, value: 'ADSL.*'}
        - {name: '*', operator: non_empty}
    Outcome:
      Message: 'has another {*} than ADSL'
      Output Variables: ['*', 'ADSL.*']

  - Core: {Id: not-in-adsl}
    Aliases: [AD0256]
    Scope: {Domains: {Exclude: [ADSL]}}
    Operations:
      - {id: $inDm, operator: record_count, domain: DM, group: [USUBJID], optional: true}
      - {id: $inAdsl, operator: record_count, domain: ADSL, group: [USUBJID]}
    Check:
      all:
        - {name: USUBJID, operator: non_empty}
        - {name: $inDm, operator: greater_than, value: 0}
        - {name: $inAdsl, operator: equal_to, value: 0}
    Outcome:
      Message: has a subject who is in DM but not in ADSL
      Output Variables: [USUBJID]

  - Core: {Id: left-out}
    Aliases: [AD2001]
    Severity: warning
    Sensitivity: Dataset
    Scope: {Domains: {Include: [ADSL]}}
    Operations:
      - {id: $all, operator: distinct, domain: DM, name: USUBJID}
      - {id: $failures, operator: distinct, domain: DM, name: USUBJID, filter: {ARMCD: ['', SCRNFAIL, NOTASSGN, Scrnfail]}}
      - {id: $own, operator: distinct, name: USUBJID}
      - {id: $assigned, operator: minus, name: $all, subtract: $failures}
      - {id: $missing, operator: minus, name: $assigned, subtract: $own}
    Check:
      all:
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks subjects of DM who have an arm: {$missing}'
      Output Variables: []

  - Core: {Id: not-in-ae}
    Aliases: [AD0258]
    Scope: {Domains: {Include: [ADAE]}}
    Operations:
      - {id: $matches, operator: record_count, domain: AE, group: [USUBJID, AESEQ]}
    Check:
      all:
        - {name: AESEQ, operator: non_empty}
        - {name: $matches, operator: equal_to, value: 0}
    Outcome:
      Message: has an event that is not in AE
      Output Variables: [AESEQ]

  - Core: {Id: other-than-ae}
    Severity: warning
    Scope: {Domains: {Include: [ADAE]}}
    For: 'AE*'
    Except: [AESEQ]
    Match Datasets:
      - {Name: AE, Keys: [USUBJID, AESEQ]}
    Check:
      all:
        - {name: 'AE*', operator: non_empty}
        - {name: 'AE.AE*', operator: non_empty}
        - {name: 'AE*', operator: not_equal_to, value: 'AE.AE*'}
    Outcome:
      Message: 'has another {AE*} than AE'
      Output Variables: ['AE*', 'AE.AE*', AESEQ]

  - Core: {Id: event-left-out}
    Aliases: [AD0253]
    Severity: warning
    Sensitivity: Group
    Grouping Variables: [USUBJID]
    Scope: {Domains: {Include: [ADAE]}}
    Operations:
      - {id: $source, operator: distinct, domain: AE, name: AESEQ, group: [USUBJID]}
      - {id: $own, operator: distinct, name: AESEQ, group: [USUBJID]}
      - {id: $missing, operator: minus, name: $source, subtract: $own}
    Check:
      all:
        - {name: AESEQ, operator: exists}
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks AESEQ {$missing} of AE, for the subject of this record'
      Output Variables: [USUBJID]

  - Core: {Id: event-left-out}
    Aliases: [AD0253]
    Severity: warning
    Sensitivity: Dataset
    Scope: {Domains: {Include: [ADAE]}}
    Operations:
      - {id: $source, operator: distinct, domain: AE, name: USUBJID}
      - {id: $own, operator: distinct, name: USUBJID}
      - {id: $analysed, operator: distinct, domain: ADSL, name: USUBJID}
      - {id: $others, operator: minus, name: $source, subtract: $analysed}
      - {id: $absent, operator: minus, name: $source, subtract: $own}
      - {id: $missing, operator: minus, name: $absent, subtract: $others}
    Check:
      all:
        - {name: AESEQ, operator: exists}
        - {name: $missing, operator: non_empty}
    Outcome:
      Message: 'lacks all the events that AE has for {$missing}'
      Output Variables: []

  - Core: {Id: no-treatment-date}
    Aliases: [<ID>]
    Sensitivity: Dataset
    Scope: {Domains: {Include: [ADSL]}}
    Operations:
      - {id: $doses, operator: record_count, domain: EX}
    Check:
      all:
        - {name: <B>, operator: not_exists}
        - {name: <B>M, operator: not_exists}
        - {name: $doses, operator: greater_than, value: 0}
    Outcome:
      Message: 'has neither <B> nor <B>M, though the study has EX'
      Output Variables: []
    Each:
      - {ID: AD0061, B: TRTSDT}
      - {ID: AD0061A, B: TRTEDT}

  - Core: {Id: no-period}
    Aliases: [<ID>]
    Severity: warning
    Scope: {Domains: {Exclude: [ADSL]}}
    Operations:
      - {id: $subjects, operator: record_count, domain: ADSL}
      - {id: $there, operator: variable_exists, domain: ADSL, name: <B>}
    Check:
      all:
        - {name: APERIOD, operator: equal_to, value: 2}
        - {name: $subjects, operator: greater_than, value: 0}
        - {name: $there, operator: equal_to, value: false}
    Habit: true
    Outcome:
      Message: 'has a second period, but ADSL has no <B>'
      Output Variables: [APERIOD]
    Each:
      - {ID: AD0102, B: TRT02P}
      - {ID: AD0103, B: TR02SDT}
      - {ID: AD0104, B: TR02EDT}

  - Core: {Id: other-phase}
    Aliases: [<ID>]
    Scope: {Domains: {Exclude: [ADSL]}}
    For: PH<X>
    Match Datasets:
      - {Name: ADSL, Keys: [USUBJID]}
    Check:
      any:
        - all: [{name: APHASEN, operator: equal_to, value: 1}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH1<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 2}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH2<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 3}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH3<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 4}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH4<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 5}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH5<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 6}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH6<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 7}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH7<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 8}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH8<X>}]
        - all: [{name: APHASEN, operator: equal_to, value: 9}, {name: PH<X>, operator: not_equal_to, value: ADSL.PH9<X>}]
    Outcome:
      Message: has another PH<X> than ADSL has for its phase
      Output Variables: [PH<X>, APHASEN]
    Each:
      - {ID: AD0605, X: SDT}
      - {ID: AD0607, X: STM}
      - {ID: AD0609, X: SDTM}
      - {ID: AD0611, X: EDT}
      - {ID: AD0613, X: ETM}
      - {ID: AD0615, X: EDTM}
