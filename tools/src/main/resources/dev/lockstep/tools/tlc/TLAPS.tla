------------------------------- MODULE TLAPS --------------------------------
(* A stand-in for the proof system's module, so that a spec with proofs in *)
(* it can be parsed. It holds only the names that proofs cite. TLC never   *)
(* evaluates a proof, so what they mean does not matter.                   *)

AllIsa == TRUE                         AllIsaT(a) == TRUE
AllProvers == TRUE                     AllProversT(a) == TRUE
AllSMT == TRUE                         AllSMTT(a) == TRUE
Auto == TRUE                           AutoBlast == TRUE
AutoUSE == TRUE                        Blast == TRUE
CVC3 == TRUE                           CVC3T(a) == TRUE
CVC4 == TRUE                           CVC4T(a) == TRUE
ENABLEDaxioms == TRUE                  ENABLEDrewrites == TRUE
ENABLEDrules == TRUE                   ExpandCdot == TRUE
ExpandENABLED == TRUE                  Force == TRUE
Isa == TRUE                            IsaM(a) == TRUE
IsaMT(a, b) == TRUE                    IsaT(a) == TRUE
IsaWithSetExtensionality == TRUE       LS4 == TRUE
LS4T(a) == TRUE                        Lambdify == TRUE
LevelComparison == TRUE                PTL == TRUE
PropositionalTemporalLogic == TRUE     SMT == TRUE
SMTT(a) == TRUE                        SimpleArithmetic == TRUE
Simplification == TRUE                 SimplifyAndSolve == TRUE
SlowAuto == TRUE                       SlowBlast == TRUE
SlowForce == TRUE                      SlowSimplification == TRUE
SlowSimplifyAndSolve == TRUE           SlowZenon == TRUE
SlowerAuto == TRUE                     SlowerBlast == TRUE
SlowerForce == TRUE                    SlowerSimplification == TRUE
SlowerSimplifyAndSolve == TRUE         SlowerZenon == TRUE
SlowestAuto == TRUE                    SlowestBlast == TRUE
SlowestForce == TRUE                   SlowestSimplification == TRUE
SlowestSimplifyAndSolve == TRUE        SlowestZenon == TRUE
Spass == TRUE                          SpassT(a) == TRUE
Trivial == TRUE                        VerySlowZenon == TRUE
Yices == TRUE                          YicesT(a) == TRUE
Z3 == TRUE                             Z3T(a) == TRUE
Zenon == TRUE                          ZenonT(a) == TRUE
Zipper == TRUE                         ZipperT(a) == TRUE
veriT == TRUE                          veriTT(a) == TRUE

SetExtensionality == TRUE              NoSetContainsEverything == TRUE
RuleTLA1 == TRUE                       RuleTLA2 == TRUE
RuleINV1 == TRUE                       RuleINV2 == TRUE
RuleWF1 == TRUE                        RuleSF1 == TRUE
RuleWF2 == TRUE                        RuleSF2 == TRUE
RuleInvImplication == TRUE             RuleStepSimulation == TRUE
=============================================================================
