package edgewise.cli.common;

/** The exit statuses. */
public final class Exit {
  /** There is a usable answer. */
  public static final int OK = 0;

  /** The verdict is negative: infeasible, unbounded, not verified, or no evaluation succeeded. */
  public static final int NEGATIVE = 1;

  /** The input or the command line is bad. */
  public static final int BAD_INPUT = 2;

  /** Edgewise itself is at fault; the value is EX_SOFTWARE of sysexits.h. */
  public static final int BUG = 70;

  /** The run was interrupted; the value is what a shell reports after Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private Exit() {}
}
