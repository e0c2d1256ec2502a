package edgewise.internal.work;

/** The kinds of work that can take long. */
public enum Activity {
  READING("reading the input"),
  PREPARING("preparing the constraints"),
  PROGRAM("solving a linear or quadratic program"),
  LINEAR_SYSTEM("solving linear equations"),
  RAYS("enumerating rays"),
  PROJECTION("projecting on the region"),
  DENSE_ALGEBRA("computing the next step"),
  LATTICE("reducing the lattice of the grid"),
  BRANCHING("looking for points on the grid"),
  SAMPLING("walking through the region");

  private final String phrase;

  Activity(String phrase) {
    this.phrase = phrase;
  }

  /** What to tell the user is going on. */
  public String phrase() {
    return phrase;
  }
}
