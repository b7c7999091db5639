package uneri.waves.directional;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.require;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import uneri.waves.signal.CrossSpectra;

/**
 * The co-spectra at one frequency of elevation or pressure (1) and the east (2) and north (3)
 * velocities at the same point, with Isobe's estimates from them.
 */
public record Triplet(double d11, double d12, double d13, double d22, double d23, double d33) {
  /** How noise is shared between the two velocities. */
  public enum Noise {
    /** In proportion to each one's signal, as Isobe prefers. */
    PROPORTIONAL,
    /** Equally. */
    ISOTROPIC
  }

  public Triplet {
    require(
        d11 > 0 && d22 + d33 > 0,
        "the records hold no motion at this frequency; check the columns");
  }

  /** From records of elevation or pressure, east velocity and north velocity. */
  public static Triplet ofVelocities(CrossSpectra spectra, int band) {
    return of(spectra, band, Complex.ONE);
  }

  /** From a buoy's heave, east and north displacements, which lag the velocities by 90°. */
  public static Triplet ofDisplacements(CrossSpectra spectra, int band) {
    return of(spectra, band, Complex.I);
  }

  private static Triplet of(CrossSpectra spectra, int band, Complex advance) {
    return new Triplet(
        spectra.cross(0, 0, band).getReal(),
        spectra.cross(0, 1, band).multiply(advance).getReal(),
        spectra.cross(0, 2, band).multiply(advance).getReal(),
        spectra.cross(1, 1, band).getReal(),
        spectra.cross(1, 2, band).getReal(),
        spectra.cross(2, 2, band).getReal());
  }

  /** What a cos^2s sea of this density gives, where velocity is gain times elevation. */
  public static Triplet expected(
      double density, double direction, double s, double noise, double gain, Noise kind) {
    double first = density * gain * s / (s + 1);
    double second = s * (s - 1) / (2 * (s + 1) * (s + 2));
    double velocity = density * gain * gain;
    double split = second * cos(2 * direction) * (kind == Noise.PROPORTIONAL ? 1 + noise : 1);
    return new Triplet(
        density * (1 + noise),
        first * cos(direction),
        first * sin(direction),
        velocity * ((1 + noise) / 2 + split),
        velocity * second * sin(2 * direction),
        velocity * ((1 + noise) / 2 - split));
  }

  /** The velocity over the elevation, as measured. */
  public double gain() {
    return sqrt((d22 + d33) / d11);
  }

  public double meanDirection() {
    return atan2(d13, d12);
  }

  /** The axis of the greatest velocity, which cannot tell a direction from its opposite. */
  public double principalAxis() {
    return atan2(2 * d23, d22 - d33) / 2;
  }

  /** The least RMS velocity over the greatest: 0 for long crests. */
  public double longCrestedness() {
    double difference = hypot(d22 - d33, 2 * d23);
    return sqrt(max(0, d22 + d33 - difference) / (d22 + d33 + difference));
  }

  /** s from the long-crestedness alone, which noise biases low. */
  public double quickS() {
    return exponent(square(longCrestedness()));
  }

  /** s with Isobe's correction for noise. */
  public double correctedS() {
    double g = square(longCrestedness());
    double coherence = min(1, hypot(d12, d13) / sqrt(d11 * (d22 + d33)));
    // G(s) at s = coherence/(1 - coherence), in a form that holds at a coherence of 1.
    double g1 = (1 - square(coherence)) / (1 - coherence + square(coherence));
    double q = square(sin(2 * meanDirection()));
    return exponent(g - (0.859 - 0.174 * g - 0.104 * q) * q / (4 - 2 * q) * (g1 - g));
  }

  private static double exponent(double g) {
    double within = max(1e-9, min(1, g));
    return min(Likelihood.LARGEST_S, (2 - within + sqrt(4 - 3 * within * within)) / (2 * within));
  }

  /** The maximum-likelihood fit, started from the quick estimates. */
  public DirectionalFit fit(Noise kind) {

    Likelihood likelihood =
        new Likelihood(
            scaled(d11, gain()),
            (direction, s, noise) -> expected(1, direction, s, noise, 1, kind).scaled(1, 1));
    return likelihood.maximise(Likelihood.start(meanDirection(), quickS(), 0), d11);
  }

  private RealMatrix scaled(double density, double gain) {
    double[][] upper = {
      {d11, d12 / gain, d13 / gain},
      {0, d22 / square(gain), d23 / square(gain)},
      {0, 0, d33 / square(gain)}
    };
    RealMatrix matrix = Hermitian.zero(3);
    for (int m = 0; m < 3; m++) {
      for (int n = m; n < 3; n++) {
        Hermitian.set(matrix, m, n, upper[m][n] / density, 0);
      }
    }
    return matrix;
  }
}
