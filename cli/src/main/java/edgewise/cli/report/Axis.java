package edgewise.cli.report;

import edgewise.cli.common.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A chart's axis, with round ticks.
 *
 * @param min the lower end; a power of ten's exponent if logarithmic, like max and spacing
 */
record Axis(String title, double min, double max, double spacing, boolean logarithmic) {
  private static final int TICKS = 6;

  // A range narrower than this share of its values would need ticks too long to read.
  private static final double NARROWEST = 1e-6;

  // Keeps the width of any range, and its ticks, finite and above zero.
  private static final double LARGEST = 1e300;

  private static final int TICK_DIGITS = 9;

  static Axis linear(String title, DoubleStream values) {
    DoubleSummaryStatistics range =
        values.map(value -> Math.max(-LARGEST, Math.min(value, LARGEST))).summaryStatistics();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double width = Math.max(range.getMax() - range.getMin(), size * NARROWEST);
    return rounded(title, range, roundUp((width > 1 / LARGEST ? width : 1) / TICKS), false);
  }

  static Axis count(String title, double largest) {
    return rounded(
        title,
        DoubleStream.of(0, largest).summaryStatistics(),
        roundUp(Math.max(largest / TICKS, 1)),
        false);
  }

  static Axis logarithmic(String title, DoubleStream positives) {
    DoubleSummaryStatistics range = positives.map(Math::log10).summaryStatistics();
    return rounded(
        title, range, roundUp(Math.max((range.getMax() - range.getMin()) / TICKS, 1)), true);
  }

  /** Returns where a value lies, from 0 at the lower end to 1 at the upper. */
  double share(double value) {
    double share = ((logarithmic ? Math.log10(value) : value) - min) / (max - min);
    return Math.max(0, Math.min(share, 1));
  }

  /** Returns the ticks' labels, which are evenly spaced from end to end. */
  List<String> ticks() {
    List<String> labels = new ArrayList<>();
    long first = Math.round(min / spacing);
    for (long k = first; k <= Math.round(max / spacing); k++) {
      double tick = k * spacing;
      labels.add(logarithmic ? powerOfTen(Math.round(tick)) : Words.number(tick, TICK_DIGITS));
    }
    return labels;
  }

  private static String powerOfTen(long exponent) {
    return Math.abs(exponent) <= 2
        ? Words.number(Math.pow(10, (double) exponent), 1)
        : "1e" + exponent;
  }

  private static Axis rounded(
      String title, DoubleSummaryStatistics range, double spacing, boolean logarithmic) {
    double min = Math.floor(range.getMin() / spacing) * spacing;
    double max = Math.ceil(range.getMax() / spacing) * spacing;
    return new Axis(title, min, Math.max(max, min + spacing), spacing, logarithmic);
  }

  /** Returns the next of 1, 2, 5, 10, 20 and so on. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double lead = value / power;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }
}
