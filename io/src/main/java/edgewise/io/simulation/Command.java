package edgewise.io.simulation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An external program and the way to run it. Immutable; a {@link Simulator} runs it. */
public final class Command {
  private final List<String> words;
  private final Path folder;
  private final Protocol protocol;
  private final @Nullable Duration timeout;
  private final @Nullable Path workdir;
  private final String version;
  private final List<String> launcher;
  private final long seed;
  private final List<String> outputs;
  private final boolean isNative;
  private final String inputPrefix;
  private final String outputPrefix;

  private Command(Builder builder) {
    outputs = builder.outputs;
    words = builder.words;
    folder = builder.folder.toAbsolutePath();
    protocol = builder.protocol;
    timeout = builder.timeout;
    workdir = builder.workdir == null ? null : folder.resolve(builder.workdir);
    version = builder.version;
    launcher = builder.launcher;
    seed = builder.seed;
    isNative = builder.isNative;
    inputPrefix = builder.inputPrefix;
    outputPrefix = builder.outputPrefix;
  }

  /** Starts from a program and its arguments, which no shell interprets. */
  public static Builder builder(List<String> words) {
    return new Builder(words);
  }

  /** Starts from this command. */
  public Builder toBuilder() {
    Builder builder = new Builder(words).folder(folder).protocol(protocol).version(version);
    builder.timeout = timeout;
    builder.workdir = workdir;
    builder.nativeProtocol(isNative).inputPrefix(inputPrefix).outputPrefix(outputPrefix);
    return builder.launcher(launcher).outputs(outputs).seed(seed);
  }

  /** Returns the program and its arguments. */
  public List<String> words() {
    return words;
  }

  /** See {@link Builder#folder}. */
  public Path folder() {
    return folder;
  }

  /** See {@link Builder#protocol}. */
  public Protocol protocol() {
    return protocol;
  }

  /** See {@link Builder#timeout}. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** See {@link Builder#workdir}. */
  public Optional<Path> workdir() {
    return Optional.ofNullable(workdir);
  }

  /** See {@link Builder#version}. */
  public String version() {
    return version;
  }

  /** See {@link Builder#launcher}. */
  public List<String> launcher() {
    return launcher;
  }

  /** See {@link Builder#seed}. */
  public long seed() {
    return seed;
  }

  /** See {@link Builder#outputs}. */
  public List<String> outputs() {
    return outputs;
  }

  /** See {@link Builder#nativeProtocol}. */
  public boolean isNative() {
    return isNative;
  }

  /** See {@link Builder#inputPrefix}. */
  public String inputPrefix() {
    return inputPrefix;
  }

  /** See {@link Builder#outputPrefix}. */
  public String outputPrefix() {
    return outputPrefix;
  }

  /** Builds a {@link Command}. A value out of range is refused at once, by its name. */
  public static final class Builder {
    private final List<String> words;
    private Path folder = Path.of("");
    private Protocol protocol = Protocol.ONCE;
    private @Nullable Duration timeout;
    private @Nullable Path workdir;
    private String version = "";
    private List<String> launcher = List.of();
    private long seed;
    private List<String> outputs = List.of();
    private boolean isNative;
    private String inputPrefix = "input";
    private String outputPrefix = "output";

    private Builder(List<String> words) {
      if (words.isEmpty() || words.get(0).isBlank()) {
        throw new IllegalArgumentException("command must begin with a program");
      }
      this.words = List.copyOf(words);
    }

    /** Sets where the program runs and relative paths start. Default: the current folder. */
    public Builder folder(Path folder) {
      this.folder = folder;
      return this;
    }

    /** Sets how points and values are passed. Default: {@link Protocol#ONCE}. */
    public Builder protocol(Protocol protocol) {
      this.protocol = protocol;
      return this;
    }

    /**
     * Sets the time after which an evaluation fails and its processes are ended. Time in a
     * launcher's queue does not count. Default: none.
     */
    public Builder timeout(Duration timeout) {
      if (timeout.compareTo(Duration.ZERO) <= 0) {
        throw new IllegalArgumentException("timeout must be positive");
      }
      this.timeout = timeout;
      return this;
    }

    /**
     * Sets a template folder. Each process runs in a fresh copy of it, under {@code edgewise-work}
     * in the {@link #folder}; the copies of failed evaluations are kept. Default: none.
     */
    public Builder workdir(Path workdir) {
      this.workdir = workdir;
      return this;
    }

    /** Sets a label to change when the simulator changes; journals check it. Default: empty. */
    public Builder version(String version) {
      this.version = version;
      return this;
    }

    /**
     * Sets words to put before the command, such as {@code srun -n1 -N1 --exact}. The launcher must
     * pass on its arguments, stdin and stdout unchanged, to a machine with {@code /bin/sh}.
     * Default: none.
     */
    public Builder launcher(List<String> launcher) {
      this.launcher = List.copyOf(launcher);
      return this;
    }

    /**
     * Sets the seed of the seeds: each process finds one in {@code EDGEWISE_SEED}, from 1 to 2^31 -
     * 2, which depends on this and on the number of its first evaluation. Default: 0.
     */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Names the numbers that the program gives, in order, as the study does. Default: one value
     * without a name.
     */
    public Builder outputs(List<String> names) {
      outputs = List.copyOf(names);
      return this;
    }

    /**
     * Sets whether {@link Protocol#NOMAD} and {@link Protocol#HOPSPACK} keep to those tools' own
     * file names and reading: NOMAD takes the first numbers of an answer and not the last, and
     * HOPSPACK passes relative names in the program's folder. Default: false.
     */
    public Builder nativeProtocol(boolean isNative) {
      this.isNative = isNative;
      return this;
    }

    /** Sets how the names of HOPSPACK's input files begin. Default: {@code input}. */
    public Builder inputPrefix(String prefix) {
      inputPrefix = prefix;
      return this;
    }

    /** Sets how the names of HOPSPACK's output files begin. Default: {@code output}. */
    public Builder outputPrefix(String prefix) {
      outputPrefix = prefix;
      return this;
    }

    /** Returns the command so far. */
    public Command build() {
      if (inputPrefix.equals(outputPrefix)) {
        throw new IllegalArgumentException("the input's and the output's prefix must differ");
      }
      return new Command(this);
    }
  }
}
