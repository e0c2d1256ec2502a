package edgewise.internal.floating.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UpdatedQrTest {
  private static final int DIMENSION = 7;

  @Property(seed = "1", tries = 100)
  void splitsAVectorAfterColumnsHaveComeAndGone(@ForAll long seed) {
    Random random = new Random(seed);
    UpdatedQr qr = new UpdatedQr();
    List<double[]> columns = new ArrayList<>();
    for (int change = 0; change < 40; change++) {
      if (random.nextInt(DIMENSION - 1) < columns.size()) {
        int position = random.nextInt(columns.size());
        columns.remove(position);
        qr.remove(position);
      } else {
        columns.add(random.doubles(DIMENSION, -1, 1).toArray());
        qr.append(qr.split(columns.get(columns.size() - 1)));
      }
    }
    double[] vector = random.doubles(DIMENSION, -1, 1).toArray();
    UpdatedQr.Split split = qr.split(vector);
    double[] weights = qr.weights(split.coordinates());
    double[] rebuilt = split.remainder().clone();
    for (int i = 0; i < columns.size(); i++) {
      Vectors.addTo(rebuilt, weights[i], columns.get(i));
      assertThat(Vectors.dot(columns.get(i), split.remainder())).isCloseTo(0, within(1e-13));
    }
    assertThat(rebuilt).containsExactly(vector, within(1e-11));
  }

  @Test
  void aDependentColumnIsNotAppended() {
    UpdatedQr qr = new UpdatedQr();
    assertThat(qr.appendIfIndependent(new double[] {1, 2, 3}, 1e-10)).isTrue();
    assertThat(qr.appendIfIndependent(new double[] {1, 0, 1}, 1e-10)).isTrue();
    assertThat(qr.appendIfIndependent(new double[] {0.3, 0.2, 0.5}, 1e-10)).isFalse();
    assertThat(qr.size()).isEqualTo(2);
  }
}
