package edgewise.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./edgewise} builds, with stand-ins for Maven and for the built product. */
class CheckoutLauncherIT {
  private static final String EDGEWISE = "PATH=$PWD/tools:$PATH ./edgewise";

  @TempDir Path checkout;

  @BeforeEach
  void makeCheckout() throws Exception {
    Files.copy(Shell.ROOT.resolve("edgewise"), checkout.resolve("edgewise"));
    run("mkdir -p tools cli/src/main cli/target distribution/src/main/bin");
    Files.writeString(
        checkout.resolve("tools/mvn"),
        "#!/bin/sh\necho chatter; echo >> builds; cat; sleep 0.2; [ ! -f broken ] && touch cli/target/edgewise.jar\n");
    Files.writeString(
        checkout.resolve("distribution/src/main/bin/edgewise"), "echo ran \"$@\"; cat");
    run("chmod +x edgewise tools/mvn; touch pom.xml cli/src/main/A.java; sleep 0.05");
  }

  @Test
  void buildsOnceAndKeepsStdinAndStdoutForTheProduct() throws Exception {
    assertThat(run("echo input | " + EDGEWISE + " 'a b'").out()).isEqualTo("ran a b\ninput\n");
    assertThat(run(EDGEWISE).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainWhenASourceIsChangedOrDeleted() throws Exception {
    run(
        EDGEWISE
            + "; touch cli/src/main/A.java; "
            + EDGEWISE
            + "; rm cli/src/main/A.java; "
            + EDGEWISE);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void twoThatStartAtOnceShareOneBuild() throws Exception {
    assertThat(run(EDGEWISE + " & " + EDGEWISE + "; wait").out()).isEqualTo("ran\nran\n");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverTheLockOfABuildThatDied() throws Exception {
    run("mkdir -p target/launcher; sh -c 'ln -s $$ target/launcher/lock'");
    assertThat(run(EDGEWISE).out()).isEqualTo("ran\n");
  }

  @Test
  void runsNothingAfterAFailedBuildAndTriesAgain() throws Exception {
    Shell failed = Shell.run(checkout, "touch broken; " + EDGEWISE).exits(2);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("the build failed");
    assertThat(run("rm broken; " + EDGEWISE).out()).isEqualTo("ran\n");
  }

  private int builds() throws Exception {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private Shell run(String line) throws Exception {
    return Shell.run(checkout, line).exits(0);
  }
}
