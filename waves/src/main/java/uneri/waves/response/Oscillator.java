package uneri.waves.response;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.positive;

import org.apache.commons.math3.complex.Complex;

/** m x'' + c x' + K x = force, with mass in kg, damping in N s/m and stiffness in N/m. */
public record Oscillator(double mass, double damping, double stiffness) {
  public Oscillator {
    positive("mass", mass);
    positive("damping", damping);
    positive("stiffness", stiffness);
  }

  /** From the natural period in s and the damping ratio, with a static gain of 1. */
  public static Oscillator tuned(double naturalPeriod, double dampingRatio) {
    double natural = 2 * PI / positive("the natural period", naturalPeriod);
    return new Oscillator(
        1 / square(natural), 2 * positive("the damping ratio", dampingRatio) / natural, 1);
  }

  /** Undamped, in Hz. */
  public double naturalFrequency() {
    return sqrt(stiffness / mass) / (2 * PI);
  }

  public double dampingRatio() {
    return damping / (2 * sqrt(mass * stiffness));
  }

  /** Displacement over force at a frequency in Hz. */
  public Complex transfer(double frequency) {
    double angular = 2 * PI * frequency;
    return new Complex(stiffness - mass * square(angular), damping * angular).reciprocal();
  }

  /** The displacement at a time in s after a unit impulse. */
  public double impulseResponse(double time) {
    double decay = damping / (2 * mass);
    double squared = stiffness / mass - square(decay);
    double rate = sqrt(abs(squared));
    if (time <= 0 || rate == 0) {
      return max(0, time) * exp(-decay * max(0, time)) / mass;
    }
    return squared > 0
        ? exp(-decay * time) * sin(rate * time) / (mass * rate)
        : exp((rate - decay) * time) * -expm1(-2 * rate * time) / (2 * mass * rate);
  }

  /** The variance under white noise of this two-sided density per rad/s. */
  public double whiteNoiseVariance(double level) {
    return PI * positive("the noise level", level) / (stiffness * damping);
  }
}
