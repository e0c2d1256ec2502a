package edgewise.checker.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.internal.exact.Fraction;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EnclosureTest {
  @Provide
  Arbitrary<Double> numbers() {
    return Arbitraries.longs()
        .flatMap(
            m -> Arbitraries.integers().between(-620, 400).map(e -> Math.scalb((double) m, e)));
  }

  @Property(seed = "1", tries = 1000, edgeCases = EdgeCasesMode.NONE)
  void eachOperationHoldsTheExactResultWithinTwoDoubles(
      @ForAll("numbers") double a, @ForAll("numbers") double b) {
    Fraction p = Fraction.ofBinary(a);
    Fraction q = Fraction.ofBinary(b);
    holds(Enclosure.of(a).plus(Enclosure.of(b)), p.plus(q));
    holds(Enclosure.of(a).minus(Enclosure.of(b)), p.minus(q));
    holds(Enclosure.of(a).times(Enclosure.of(b)), p.times(q));
    if (b != 0 && Math.abs(a / b) < 1e300) {
      holds(Enclosure.of(a).over(Enclosure.of(b)), p.over(q));
      holds(Enclosure.of(p.over(q)), p.over(q));
    }
    Enclosure root = Enclosure.of(a).abs().sqrt();
    assertThat(p.abs())
        .isBetween(Fraction.ofBinary(root.low()).power(2), Fraction.ofBinary(root.high()).power(2));
  }

  @Example
  void exactResultsStayPoints() {
    assertThat(Enclosure.of(0.5).times(2).minus(Enclosure.ONE).sqrt()).isEqualTo(Enclosure.ZERO);
    assertThat(Enclosure.of(Fraction.of(6).over(Fraction.of(-8)))).isEqualTo(Enclosure.of(-0.75));
  }

  @Example
  void whatMayBeUndefinedIsUnknownForGood() {
    Enclosure aroundZero = Enclosure.between(-1, 1);
    assertThat(
            List.of(
                aroundZero.sqrt().times(0),
                Enclosure.ZERO.times(aroundZero.sqrt()),
                Enclosure.ONE.over(aroundZero).min(Enclosure.ONE),
                Enclosure.of(1e308).times(10).abs().max(Enclosure.ONE),
                Elementary.sin(Elementary.log(aroundZero)),
                Elementary.tan(Enclosure.between(1.5, 1.6)),
                Elementary.atan2(aroundZero, Enclosure.of(-1)),
                Elementary.power(aroundZero, Enclosure.of(-2)),
                Elementary.power(aroundZero, Enclosure.of(-1)),
                Elementary.power(aroundZero, Enclosure.of(0.5))))
        .containsOnly(Enclosure.UNKNOWN);
  }

  @Example
  void extremaInsideAnIntervalAreHeld() {
    Enclosure wide = Enclosure.between(-2, 3);
    assertThat(Elementary.power(wide, Enclosure.of(2)).contains(0)).isTrue();
    assertThat(Elementary.cosh(wide).contains(1)).isTrue();
    assertThat(Elementary.sin(Enclosure.between(1.5, 1.6)).high()).isEqualTo(1);
    assertThat(wide.times(Enclosure.between(-5, 1))).isEqualTo(Enclosure.between(-15, 10));
  }

  private static void holds(Enclosure enclosure, Fraction exact) {
    assertThat(exact)
        .isBetween(Fraction.ofBinary(enclosure.low()), Fraction.ofBinary(enclosure.high()));
    assertThat(enclosure.high()).isLessThanOrEqualTo(Math.nextUp(Math.nextUp(enclosure.low())));
  }
}
