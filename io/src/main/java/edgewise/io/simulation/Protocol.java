package edgewise.io.simulation;

/** How a program is given a point and gives back a value. */
public enum Protocol {
  /** A process for each point: one line on stdin, and the value on the last line of stdout. */
  ONCE,
  /** A process for each worker: one line in and one number out, until stdin closes. */
  STREAM,
  /** NOMAD's batch mode: the point is in a file that the last argument names. */
  NOMAD,
  /** HOPSPACK's system call: the arguments end with an input file, an output file, a tag and F. */
  HOPSPACK
}
