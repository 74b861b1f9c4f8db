package org.milepost.it;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIf;

/** Tests that start several servers and take a minute or more. CI runs them, and a plain {@code mvn verify} does not. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(value = "org.milepost.it.LongRun$Switch#isOn", disabledReason = "Needs -Dmilepost.slow or -Pclients")
public @interface LongRun {
    final class Switch {
        private Switch() {}

        public static boolean isOn() {
            return Stream.of("milepost.slow", "milepost.clients", "milepost.soak")
                    .anyMatch(key -> System.getProperty(key) != null);
        }
    }
}
