package uneri.waves.linear;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

/** A small-amplitude (Airy) wave of one frequency over a flat bed, which may be infinitely deep. */
public final class LinearWave {
  /** Beyond this kh the bed changes nothing in double precision. */
  private static final double DEEP = 20;

  private final double frequency;
  private final double depth;
  private final double wavenumber;

  private LinearWave(double frequency, double depth) {
    this.frequency = positive("frequency", frequency);
    this.depth = depth == Double.POSITIVE_INFINITY ? depth : positive("depth", depth);
    double deepWavenumber = square(2 * PI * frequency) / GRAVITY;
    double scaledDepth = deepWavenumber * depth;
    this.wavenumber = scaledDepth > DEEP ? deepWavenumber : solveDispersion(scaledDepth) / depth;
  }

  /** From a frequency in Hz and a depth in m. */
  public static LinearWave ofFrequency(double frequency, double depth) {
    return new LinearWave(frequency, depth);
  }

  /** From a period in s and a depth in m. */
  public static LinearWave ofPeriod(double period, double depth) {
    return new LinearWave(1 / positive("period", period), depth);
  }

  /** Solves kh tanh kh = y by Newton's method. */
  private static double solveDispersion(double y) {
    double kh = y <= 1 ? padeRelativeDepth(y) : y / sqrt(tanh(y));
    for (int i = 0; i < 5; i++) {
      double tanh = tanh(kh);
      kh -= (kh * tanh - y) / (tanh + kh * (1 - tanh * tanh));
    }
    return kh;
  }

  /** Padé's estimate of kh from y = ω²h/g up to 1, where it is 2 % high. */
  public static double padeRelativeDepth(double y) {
    between("the scaled depth", y, 0, 1);
    return sqrt(3 * y / (3 - y));
  }

  /** Hz. */
  public double frequency() {
    return frequency;
  }

  /** rad/s. */
  public double angularFrequency() {
    return 2 * PI * frequency;
  }

  /** m. */
  public double depth() {
    return depth;
  }

  /** rad/m. */
  public double wavenumber() {
    return wavenumber;
  }

  /** kh. */
  public double relativeDepth() {
    return wavenumber * depth;
  }

  /** m. */
  public double wavelength() {
    return 2 * PI / wavenumber;
  }

  /** m/s. */
  public double phaseSpeed() {
    return angularFrequency() / wavenumber;
  }

  /** m/s. */
  public double groupSpeed() {
    double kh = relativeDepth();
    return phaseSpeed() / 2 * (kh > DEEP ? 1 : 1 + 2 * kh / sinh(2 * kh));
  }

  /** The height here over the height in deep water. */
  public double shoalingCoefficient() {
    return sqrt(GRAVITY / (2 * angularFrequency()) / groupSpeed());
  }

  /** Mean energy in J/m², half of it kinetic, for a height in m and a density in kg/m³. */
  public double energy(double height, double density) {
    return positive("density", density) * GRAVITY * square(nonNegative("height", height)) / 8;
  }

  /** Mean power in W per metre of crest. */
  public double power(double height, double density) {
    return energy(height, density) * groupSpeed();
  }

  /** Miche's (1944) limiting height, m. */
  public double breakingHeight() {
    return 0.142 * wavelength() * tanh(relativeDepth());
  }

  /** Dynamic pressure head over surface elevation, at z metres up from still water. */
  public double pressureResponse(double z) {
    return (decay(z) + bedReflection(z)) / (1 + exp(-2 * relativeDepth()));
  }

  /** Horizontal velocity over surface elevation, 1/s; the two are in phase. */
  public double horizontalVelocityResponse(double z) {
    return angularFrequency() * (decay(z) + bedReflection(z)) / -expm1(-2 * relativeDepth());
  }

  /** Vertical velocity over surface elevation, 1/s; velocity leads by a quarter period. */
  public double verticalVelocityResponse(double z) {
    return angularFrequency() * (decay(z) - bedReflection(z)) / -expm1(-2 * relativeDepth());
  }

  /** The velocity potential in m²/s under the surface (H/2) cos(kx - ωt). */
  public double potential(double height, double x, double z, double time) {
    double phase = wavenumber * x - angularFrequency() * time;
    return height / 2 * GRAVITY / angularFrequency() * pressureResponse(z) * sin(phase);
  }

  /** The envelope, 1 at its centre, of a packet with amplitudes exp(-narrowness (k - k0)²). */
  public double packetEnvelope(double narrowness, double x, double time) {
    return exp(-square(x - groupSpeed() * time) / (4 * positive("narrowness", narrowness)));
  }

  /** Seconds between the groups that this wave and another form together. */
  public double beatPeriod(LinearWave other) {
    return 1 / abs(frequency - other.frequency);
  }

  // Ratios of hyperbolic functions are written with these two, which cannot overflow.
  private double decay(double z) {
    return exp(wavenumber * between("the level z (m, up from still water)", z, -depth, 0));
  }

  private double bedReflection(double z) {
    return exp(-wavenumber * (2 * depth + z));
  }
}
