package org.milepost.internal.oracle.select;

import java.time.Duration;
import java.util.function.ToLongFunction;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** Finds the sizes of oracles: by prediction where a method has one, and otherwise by building one and discarding it. */
final class Estimator {
    /** When all methods are listed, each trial build gets this long. */
    private static final Duration TRIAL_TIME = Duration.ofSeconds(2);

    private Estimator() {}

    static Estimate estimate(OracleMethod method, Groundwork groundwork) {
        return method.predictor() != null
                ? predict(method, method.predictor(), groundwork)
                : tryOut(method, groundwork);
    }

    static Estimate predict(OracleMethod method, ToLongFunction<Groundwork> predictor, Groundwork groundwork) {
        try {
            return judge(method, predictor.applyAsLong(groundwork), groundwork);
        } catch (TooLargeException e) {
            return new Estimate(method.name(), null, false, e.problem());
        }
    }

    private static Estimate tryOut(OracleMethod method, Groundwork groundwork) {
        long start = System.nanoTime();
        boolean hurried = groundwork.options.isAuto();
        Runnable deadline = () -> {
            if (hurried && System.nanoTime() - start > TRIAL_TIME.toNanos()) {
                throw new OutOfTime();
            }
        };
        long bytes;
        try (Work trial = groundwork.work.child(deadline)) {
            bytes = method.builder().apply(groundwork.trialOf(method, trial)).sizeInBytes();
        } catch (TooLargeException e) {
            return new Estimate(method.name(), null, false, e.problem());
        } catch (OutOfTime e) {
            return new Estimate(
                    method.name(),
                    null,
                    null,
                    "Only a build tells its size, and that takes more than " + TRIAL_TIME.toSeconds()
                            + " seconds. Estimate with method: '" + method.name() + "' to let it finish.");
        }
        return judge(method, bytes, groundwork);
    }

    private static Estimate judge(OracleMethod method, long bytes, Groundwork groundwork) {
        long maxBytes = groundwork.options.maxBytes();
        long available = groundwork.work.availableBytes();
        String limit = bytes > maxBytes
                ? "maxBytes is " + Bytes.describe(maxBytes)
                : "the heap available to Milepost is " + Bytes.describe(available);
        return new Estimate(
                method.name(),
                bytes,
                bytes <= Math.min(maxBytes, available),
                "It needs " + Bytes.describe(bytes) + ", and " + limit + ".");
    }

    private static final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
