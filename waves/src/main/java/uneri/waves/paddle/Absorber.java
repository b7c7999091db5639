package uneri.waves.paddle;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

import org.apache.commons.math3.complex.Complex;
import uneri.waves.Calculus;
import uneri.waves.linear.LinearWave;
import uneri.waves.spectrum.FrequencySpectrum;

/**
 * A paddle on a spring that drives a generator, with water on one side. Everything is per metre of
 * width and refers to the displacement at the surface. Frequencies are in Hz.
 *
 * @param mass kg, with any added mass; for a flap, its inertia over the depth squared
 * @param stiffness N/m
 * @param loss N s/m of friction
 * @param generator N s/m of useful damping
 */
public record Absorber(
    Paddle paddle,
    double depth,
    double density,
    double mass,
    double stiffness,
    double loss,
    double generator) {
  public Absorber {
    positive("depth", depth);
    positive("density", density);
    positive("mass", mass);
    positive("stiffness", stiffness);
    nonNegative("the loss damping", loss);
    nonNegative("the generator damping", generator);
  }

  public Absorber withGenerator(double damping) {
    return new Absorber(paddle, depth, density, mass, stiffness, loss, damping);
  }

  /** With another spring and the same dampers. */
  public Absorber withStiffness(double spring) {
    return new Absorber(paddle, depth, density, mass, spring, loss, generator);
  }

  /** What a damping is divided by to give its ratio. */
  public double criticalDamping() {
    return 2 * sqrt(mass * stiffness);
  }

  /** N s/m lost to the waves that the paddle makes. */
  public double radiationDamping(double frequency) {
    return new Wavemaker(paddle, LinearWave.ofFrequency(frequency, depth))
        .radiationDamping(density);
  }

  /** Whether it would swing if let go. */
  public boolean isOscillatory(double frequency) {
    return loss + generator + radiationDamping(frequency) < criticalDamping();
  }

  private Complex impedance(double frequency) {
    double angular = 2 * PI * frequency;
    return new Complex(
        stiffness - mass * square(angular),
        angular * (loss + generator + radiationDamping(frequency)));
  }

  /** Displacement over the incident elevation. */
  public Complex displacement(double frequency) {
    double force =
        -2 * density * GRAVITY * paddle.progressiveShare(LinearWave.ofFrequency(frequency, depth));
    return new Complex(force).divide(impedance(frequency));
  }

  public Complex reflection(double frequency) {
    return Complex.ONE.subtract(
        new Complex(0, 4 * PI * frequency * radiationDamping(frequency))
            .divide(impedance(frequency)));
  }

  /** Generated W/m in a regular wave of this amplitude in m. */
  public double power(double frequency, double amplitude) {
    return generator * square(2 * PI * frequency * amplitude * displacement(frequency).abs()) / 2;
  }

  /** Generated over incident power. */
  public double efficiency(double frequency) {
    return 4
        * square(2 * PI * frequency / impedance(frequency).abs())
        * radiationDamping(frequency)
        * generator;
  }

  /** Generated W/m in an irregular sea. */
  public double meanPower(FrequencySpectrum sea) {
    return sea.integrate(frequency -> 2 * power(frequency, 1), Double.POSITIVE_INFINITY);
  }

  /** The generator damping that yields most at one frequency. */
  public double bestGenerator(double frequency) {
    double angular = 2 * PI * frequency;
    return hypot(loss + radiationDamping(frequency), mass * angular - stiffness / angular);
  }

  /**
   * The generator damping that yields most in an irregular sea, within a factor 100 of the peak's.
   */
  public double bestGenerator(FrequencySpectrum sea) {
    double guess = log(bestGenerator(sea.peakFrequency()));
    return exp(
        Calculus.maximum(
            x -> withGenerator(exp(x)).meanPower(sea), guess - log(100), guess + log(100)));
  }

  /** The spring that yields most with these dampers. */
  public double bestStiffness(double frequency) {
    return mass * square(2 * PI * frequency);
  }

  /**
   * The natural frequency that yields most if the dampers keep their ratios as the spring changes.
   */
  public double bestNaturalFrequency(double frequency) {
    double squared = square(2 * PI * frequency);
    double u = 1 - 2 * square((loss + generator) / criticalDamping());
    double root =
        sqrt(
            (u * u + 3) * square(squared)
                + 3 * squared * square(radiationDamping(frequency) / mass));
    return sqrt((u * squared + root) / 3) / (2 * PI);
  }
}
