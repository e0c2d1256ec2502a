package edgewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command line did when it ran in this process. */
public record Run(int status, String out, String err) {
  /** Runs edgewise; an argument may be a path or a number as well as a string. */
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts the exit status, and shows stderr if it differs. */
  public Run exits(int expected) {
    assertThat(status).as("exit status; stderr: %s", err).isEqualTo(expected);
    return this;
  }

  /** Asserts a refusal: status 2, nothing on stdout, these words on stderr and no stack trace. */
  public void isRefused(String... words) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("\tat ");
  }

  /** Reads stdout, which must be one JSON value and nothing else. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("stdout is not JSON: " + out, e);
    }
  }
}
