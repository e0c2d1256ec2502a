package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.is;
import static edgewise.cli.certificate.Forgery.record;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.Claim;
import edgewise.checker.Finding;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of several searches, with probes between them, and runs that claim less. */
class RunShapesTest {
  private static final String FIRST = rules("1");

  /** Minimizes |x - 1| on [0, 4]: a probe, new scales, a search, a better probe and its search. */
  private static final String TWO_SEARCHES =
      """
      {'type':'variable','name':'x','min':'0','max':'4'}
      %s
      {'type':'probe','x':['3'],'value':'2'}
      %s
      {'type':'start','step':'1','x':['3'],'value':'2'}
      {'type':'cone','number':0,'sides':[]}
      {'type':'line','vector':['1']}
      {'type':'return','vector':['-1']}
      {'type':'trial','x':['5/2'],'value':'3/2'}
      {'type':'iteration','step':'1','poll':'generators','cones':[0],'decrease':'0','success':true,'x':['5/2']}
      {'type':'probe','x':['1'],'value':'0'}
      %s
      {'type':'start','step':'1/3','x':['1'],'value':'0'}
      {'type':'tolerance','step':'1/3'}
      {'type':'cone','number':0,'sides':[]}
      {'type':'line','vector':['1']}
      {'type':'return','vector':['-1']}
      {'type':'trial','x':['4/3'],'value':'1/3'}
      {'type':'trial','x':['2/3'],'value':'1/3'}
      {'type':'iteration','step':'1/3','poll':'generators','cones':[0],'decrease':'0','success':false}
      {'type':'probe','x':['8/7'],'value':'1/7'}
      {'type':'result','status':'converged','x':['1'],'value':'0'}
      """
          .formatted(FIRST, rules("1/2"), FIRST);

  private static final String SCOPED =
      """
      {'type':'variable','name':'x','min':'0','max':'4'}
      {'type':'scope','arithmetic':'float','sense':'minimize','reason':'%s'}
      {'type':'grid','variable':0,'step':'1/10'}
      {'type':'probe','x':['0.3'],'value':'1.0'}
      {'type':'probe','x':['0.7'],'value':'2.0'}
      {'type':'probe','x':['0.3'],'value':'%s'}
      {'type':'result','status':'converged','x':['0.7'],'value':'2.0'}
      """;

  @Test
  void eachSearchHasItsOwnScalesStepAndTolerance() throws IOException {
    Verification verification = Forgery.of(TWO_SEARCHES).verify();
    assertThat(verification.findings(Verdict.FAILS)).isEmpty();
    assertThat(verification.lattices())
        .containsExactly(
            new Verification.Lattice(List.of("3"), List.of("1/2"), "1", "1"),
            new Verification.Lattice(List.of("1"), List.of("1"), "1/3", "1/3"));
    assertThat(verification.finding(Claim.FEASIBLE_POINTS).orElseThrow().reason())
        .isEqualTo("points: 6");
  }

  @Test
  void aCoarserToleranceMustBeDeclared() throws IOException {
    Forgery forgery = Forgery.of(TWO_SEARCHES);
    forgery.removeFirst("tolerance");
    forgery.failsOnly(Claim.RESULT);
    forgery.first("result").put("status", "stalled");
    assertThat(forgery.verify().verified()).isTrue();
  }

  @Test
  void aProbeCountsForTheBestPointAndMustBeFeasible() throws IOException {
    Forgery.of(TWO_SEARCHES.replace("'1/7'", "'-1/7'")).failsOnly(Claim.RESULT);
    Forgery.of(TWO_SEARCHES.replace("'8/7'", "'-8/7'")).failsOnly(Claim.FEASIBLE_POINTS);
  }

  @Test
  void aConvergedResultIsThePollsCentreEvenAtATiedValue() throws IOException {
    Forgery forgery = Forgery.of(TWO_SEARCHES.replace("'1/7'", "'0'"));
    forgery.first("result").putArray("x").add("8/7");
    assertThat(forgery.failsOnly(Claim.RESULT).reason()).contains("called converged");
  }

  @Test
  void aPointHasOneValueHoweverItIsWritten() throws IOException {
    Forgery.of(TWO_SEARCHES.replace("'8/7'", "'8/6'")).failsOnly(Claim.SINGLE_VALUES);
  }

  @Test
  void trialsAfterTheLastIterationFollowThePatterns() throws IOException {
    Forgery forgery = Forgery.of(TWO_SEARCHES);
    forgery.first("result").put("status", "budget");
    int end = forgery.find(0, is("result"));
    forgery.records.add(end, record("{'type':'trial','x':['13/12'],'value':'1/12'}"));
    assertThat(forgery.verify().lattices().get(1).mesh()).isEqualTo("1/12");
    assertThat(forgery.verify().verified()).isTrue();
    forgery.records.set(end, record("{'type':'trial','x':['6/5'],'value':'1/5'}"));
    forgery.failsOnly(Claim.INTEGRAL_PATTERNS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'adaptive','cones':[]",
        "'generators','cones':[]",
        "'generators','cones':[0]",
        "'generators','cones':[1]"
      })
  void aPollCannotFailWithoutATrialWhereThereIsRoom(String poll) throws IOException {
    String run =
        """
        {'type':'variable','name':'x','min':'0','max':'4'}
        {'type':'search','arithmetic':'float','method':'gss','sense':'minimize','scales':['1'],\
        'initial_step':'1/8','step_tolerance':'1','contraction':'1/2','max_power':2}
        {'type':'start','x':['3'],'value':'2'}
        {'type':'cone','number':0,'sides':[]}
        {'type':'line','vector':['1']}
        {'type':'cone','number':1,'sides':[0,1]}
        {'type':'iteration','step':'1/8','poll':%s,'decrease':'0','success':false}
        {'type':'result','status':'converged','x':['3'],'value':'2'}
        """;
    Forgery.of(run.formatted(poll)).failsOnly(Claim.CONTRACTIONS, Claim.RESULT);
  }

  @Test
  void aRelaxationCannotNarrow() throws IOException {
    String run =
        """
        {'type':'variable','name':'x','min':'0'}
        {'type':'scope','arithmetic':'float','sense':'minimize','reason':'merit'}
        {'type':'widened','constraint':0,%s}
        {'type':'result','status':'failed'}
        """;
    assertThat(Forgery.of(run.formatted("'min':'-1'")).verify().verified()).isTrue();
    Forgery.of(run.formatted("'min':'1'")).failsOnly(Claim.WIDENING);
    Forgery.of(run.formatted("'min':'0','max':'9'")).failsOnly(Claim.WIDENING);
  }

  @Test
  void aTheoremNeedsADeclaredRuleThatMakesPollsRecur() throws IOException {
    assertThat(Forgery.of(TWO_SEARCHES).verify().conclusion())
        .contains("no rule that makes polls recur");
    String declared = TWO_SEARCHES.replace("'max_power'", "'idle_rounds':0,'max_power'");
    assertThat(Forgery.of(declared).verify().conclusion())
        .contains("support Theorem 4.2", "the limit");
  }

  @Test
  void aCountThatDiffersFromTheRunsIsExplained() throws IOException {
    Forgery forgery = Forgery.of(TWO_SEARCHES);
    forgery.first("result").put("evaluations", 4);
    assertThat(forgery.verify().finding(Claim.FEASIBLE_POINTS).orElseThrow().reason())
        .startsWith("points: 6; the run counts 4 evaluations, as");
  }

  @Test
  void aScopeGivesUpOnlyWhatItMust() throws IOException {
    Forgery.of(SCOPED.formatted("free-points", "1.0")).failsOnly(Claim.RESULT);
    Forgery.of(SCOPED.formatted("merit", "3.0")).failsOnly(Claim.SINGLE_VALUES);
    Verification random = Forgery.of(SCOPED.formatted("random-values", "3.0")).verify();
    assertThat(random.findings(Verdict.HOLDS))
        .extracting(Finding::claim)
        .containsExactly(Claim.INTACT, Claim.FEASIBLE_POINTS, Claim.GRID);
    assertThat(random.conclusion()).contains("only that every point meets the linear constraints");
  }

  @Test
  void aFloatingPointOnAGridIsTheNearestDouble() throws IOException {
    String text = SCOPED.formatted("merit", "1.0");
    assertThat(Forgery.of(text).verify().verified()).isTrue();
    Forgery.of(text.replace("'0.3'", "'0.30000000000000004'")).failsOnly(Claim.GRID);
  }

  private static String rules(String scale) {
    return """
        {'type':'search','arithmetic':'exact','method':'gps','sense':'minimize','scales':['%s'],\
        'initial_step':'1','step_tolerance':'1/1000','contraction':'1/2','max_power':2,\
        'nested_radius':'1/100'}
        {'type':'lattice','scaling':'power-of-two','subdivision':0,'free_columns':[0]}
        {'type':'basis','vector':['1']}\
        """
        .formatted(scale);
  }
}
