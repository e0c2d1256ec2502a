package edgewise.internal.shared.doubledescription;

/** An enumeration stopped because it needed more than its {@link Budget}. */
public final class OverBudgetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ran out. */
  public enum Resource {
    RAYS,
    MEMORY,
    TIME
  }

  private final Resource resource;

  public OverBudgetException(Resource resource) {
    super(resource.name(), null, false, false);
    this.resource = resource;
  }

  public Resource resource() {
    return resource;
  }
}
