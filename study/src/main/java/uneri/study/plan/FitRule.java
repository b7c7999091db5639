package uneri.study.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import uneri.waves.extremes.Bootstrap;
import uneri.waves.extremes.ExtremeLaw;

/**
 * How storm peaks become return values.
 *
 * @param periods years, rising
 * @param threshold m; null to fit the highest peaks
 */
public record FitRule(
    List<Double> periods,
    @Nullable Double threshold,
    int sectors,
    List<ExtremeLaw> laws,
    Bootstrap bootstrap) {}
