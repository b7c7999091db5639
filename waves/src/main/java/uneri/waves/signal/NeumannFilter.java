package uneri.waves.signal;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.positive;
import static uneri.waves.Checks.require;
import static uneri.waves.Constants.GRAVITY;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A causal filter that turns white noise into a sea close to Neumann's. Time and angular frequency
 * are scaled by sqrt(2) g/U.
 *
 * @param order of the rational approximation, usually 10 to 50
 */
public record NeumannFilter(int order) {
  public NeumannFilter {
    between("the filter order", order, 3, 100);
  }

  /** |H|², which tends to x^-6 exp(-x^-2) as the order grows. */
  public double squaredGain(double x) {
    return pow(x, -6) * pow(order * x * x / (1 + order * x * x), order);
  }

  public double impulseResponse(double time) {
    // The published alternating sum is a Laguerre polynomial, whose recurrence does not cancel.
    double x = time / sqrt(order);
    double before = 0;
    double laguerre = 1;
    for (int k = 0; k < order - 3; k++) {
      double next = ((2 * k + 3 - x) * laguerre - (k + 2) * before) / (k + 1);
      before = laguerre;
      laguerre = next;
    }
    return time < 0 ? 0 : exp(-x) * time * time * laguerre / ((order - 2.0) * (order - 1));
  }

  /** Seeded elevation in m under a wind in m/s, for a duration in s at a rate in Hz. */
  public Signal elevation(double windSpeed, double duration, double rate, long seed) {
    double scale = sqrt(2) * GRAVITY / positive("wind", windSpeed);
    double[] elevation = new double[RandomSea.sampleCount(duration, rate)];
    double step = scale / rate;
    double memory = (2 * order + 30) * sqrt(order) / step;
    require(
        memory * elevation.length < 1e11,
        "the filter is too long for this series; lower the rate or the order");
    double[] taps = new double[(int) memory + 1];
    Arrays.setAll(taps, i -> sqrt(2.4 * PI * pow(scale, -5) * step) * impulseResponse(i * step));
    double[] noise =
        DoubleStream.generate(new Random(seed)::nextGaussian)
            .limit(elevation.length + (long) taps.length)
            .toArray();
    for (int i = 0; i < elevation.length; i++) {
      for (int j = 0; j < taps.length; j++) {
        elevation[i] += taps[j] * noise[i + taps.length - j];
      }
    }
    return new Signal(elevation, rate);
  }
}
