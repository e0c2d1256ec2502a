package edgewise;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test with the options of every arithmetic, method and search. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@MethodSource("edgewise.Fixtures#configurations")
@interface Everywhere {}
