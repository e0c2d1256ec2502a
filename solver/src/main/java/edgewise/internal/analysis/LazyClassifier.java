package edgewise.internal.analysis;

import edgewise.problem.Arithmetic;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Classifier} that is built when it is first asked. Its exact elimination takes long on
 * long decimals, and most searches never need it.
 */
public final class LazyClassifier {
  private final ImpliedEqualities.Found region;
  private final Arithmetic arithmetic;
  private @Nullable Classifier classifier;

  public LazyClassifier(ImpliedEqualities.Found region, Arithmetic arithmetic) {
    this.region = region;
    this.arithmetic = arithmetic;
  }

  public Classifier get() {
    if (classifier == null) {
      classifier = new Classifier(region, arithmetic);
    }
    return classifier;
  }
}
