package edgewise.cli.laboratory;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Main;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Whole runs by ask and tell. */
class CampaignTest extends Bench {
  private static final List<Double> BEST = List.of(0.6, 0.15, 0.05, 0.2);

  @Test
  void aMixtureIsOptimizedOverDaysWithEachStepInANewProcess() throws Exception {
    write("sense = 'maximize'\n[options]\ntarget = 90");
    Set<List<Double>> made = new HashSet<>();
    int days = 0;
    for (boolean isFinished = false; !isFinished; ) {
      List<Recipe> batch = recipes(days == 0 ? spawn("ask", "--count", "12") : spawn("ask"));
      assertThat(++days).isLessThan(6);
      assertThat(batch).hasSize(12);
      StringBuilder sheet = new StringBuilder(HEADER + ",objective\n");
      for (Recipe recipe : batch) {
        assertThat(made.add(recipe.x())).as("%s is new", recipe).isTrue();
        assertThat(recipe.x()).allMatch(share -> share == Math.round(share * 20) / 20.0);
        assertThat(recipe.x().stream().mapToLong(share -> Math.round(share * 20)).sum())
            .isEqualTo(20);
        sheet.append(recipe.row(recipe.score()));
      }
      isFinished =
          spawn("tell", table(sheet.toString()).toString(), "--json").contains("\"finished\":true");
    }
    assertThat(days).isGreaterThan(1);
    assertThat(ask(12)).isEmpty();
    assertThat(x(result())).isEqualTo(BEST);
  }

  @Test
  void lateAnswersFailuresAndChangingCountsKeepBatchesFull() throws IOException {
    write("sense = 'maximize'");
    Recipe late = ask(3).get(1);
    Set<List<Double>> made = new HashSet<>();
    for (int day = 0; day < 30; day++) {
      int count = List.of(4, 3, 5).get(day % 3);
      List<Recipe> batch = ask(count);
      if (day < 3) {
        assertThat(batch).hasSize(count).contains(late).isEqualTo(ask(count));
      }
      StringBuilder sheet = new StringBuilder(HEADER + ",objective\n");
      for (Recipe recipe : batch) {
        boolean waits = recipe.equals(late) && day < 4;
        assertThat(waits || made.add(recipe.x())).isTrue();
        sheet.append(recipe.row(waits ? "" : recipe.number() == 3 ? "failed" : recipe.score()));
      }
      if (batch.isEmpty()) {
        break;
      }
      tell(sheet.toString()).exits(0);
    }
    JsonNode result = result();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(x(result)).isEqualTo(BEST);
    assertThat(result.get("evaluations").asInt()).isEqualTo(made.size()).isLessThan(110);
    assertThat(result.get("failures").asInt()).isOne();
  }

  @Test
  void outputsMeetANonlinearConstraint() throws IOException {
    write("outputs = ['score', 'cost']\nmaximize = 'score'\n[nonlinear]\ncheap = 'cost <= 1.6'");
    Files.writeString(problem(), Files.readString(problem()) + "\n[options]\ntarget = 89.2");
    for (List<Recipe> batch = ask(6); !batch.isEmpty(); batch = ask(6)) {
      StringBuilder sheet = new StringBuilder(HEADER + ",cost,score\n");
      batch.forEach(recipe -> sheet.append(recipe.row(10 * recipe.x().get(3), recipe.score())));
      tell(sheet.toString()).exits(0);
    }
    JsonNode result = result();
    assertThat(x(result)).containsExactly(0.65, 0.15, 0.05, 0.15);
    assertThat(result.get("outputs").get("cost").asDouble()).isEqualTo(1.5);
  }

  @Test
  void nothingMoreIsAskedForOnceTheTargetIsMet() throws IOException {
    write("sense = 'maximize'\n[options]\ntarget = 80");
    ask(4);
    tell("number,objective\n1,50\n2,60\n3,55\n4,85\n").exits(0);
    JsonNode next = run("ask", "--json").json();
    assertThat(next.get("pending")).isEmpty();
    assertThat(next.at("/result/status").asText()).isEqualTo("target");
  }

  @Test
  void anotherRecipeCountsForItselfAndThePointIsAskedForOnceMore() throws IOException {
    write("sense = 'maximize'");
    Recipe asked = ask(1).get(0);
    Run told = tell(HEADER + ",objective\n" + new Recipe(1, BEST).row(90)).exits(0);
    assertThat(told.err()).contains("line 2", "recorded as made", "another point");
    assertThat(x(result())).isEqualTo(BEST);
    assertThat(ask(1)).containsExactly(new Recipe(2, asked.x()));
    tell(HEADER + ",objective\n2,0.65,0.15,0.05,0.15,89\n").exits(0);
    assertThat(ask(1)).singleElement().matches(next -> !next.x().equals(asked.x()));
    assertThat(x(result())).isEqualTo(BEST);
  }

  @Test
  void aWeighingErrorDoesNotRepeatTheExperimentAndTheResultOwnsUpToIt() throws IOException {
    write("sense = 'maximize'");
    Recipe asked = ask(1).get(0);
    double water = asked.x().get(0) + 0.004;
    tell("number,water,objective\n1," + water + ",70\n").exits(0);
    assertThat(journal()).content().contains("[" + water + ",");
    assertThat(ask(1).get(0).x()).isNotEqualTo(asked.x());
    assertThat(result().get("warnings").toString()).contains("made with water = " + water);
  }

  @Test
  void anEditedProblemKeepsItsResultsAndItsBudget() throws IOException {
    write("sense = 'maximize'\n[options]\nmax-evaluations = 7\nmax-time = '1h'");
    for (int day = 0; day < 2; day++) {
      List<Recipe> batch = ask(4);
      assertThat(batch).hasSize(4 - day);
      assertThat(day == 0 || batch.stream().allMatch(recipe -> recipe.x().get(1) <= 0.15)).isTrue();
      tell(HEADER
              + ",objective\n"
              + batch.stream().map(r -> r.row(r.score())).collect(Collectors.joining()))
          .exits(0);
      Files.writeString(
          problem(), Files.readString(problem()).replace("max = 0.5,", "max = 0.15,"));
    }
    assertThat(ask(4)).isEmpty();
    assertThat(result().get("status").asText()).isEqualTo("budget");
    assertThat(result().get("evaluations").asInt()).isEqualTo(7);
  }

  private String spawn(String command, String... rest) throws Exception {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    words.addAll(
        List.of(Main.class.getName(), command, problem().toString(), "--journal=" + journal()));
    words.addAll(List.of(rest));
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return out;
  }
}
