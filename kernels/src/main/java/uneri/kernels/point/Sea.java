package uneri.kernels.point;

import static uneri.kernels.scheme.SourceStep.FLAT_VARIANCE;

import java.util.Arrays;
import uneri.kernels.Physics;
import uneri.kernels.PhysicsPackage;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.Bands;
import uneri.kernels.scheme.DepthTables;
import uneri.kernels.scheme.DepthTables.Row;
import uneri.kernels.scheme.Memory;
import uneri.kernels.scheme.Moment;

/**
 * One thread's workspace: a point's spectrum, its wind, and the means that the terms share. Every
 * term is written as S = source + rate * E, and the rate is treated semi-implicitly.
 */
final class Sea {
  private static final int SCRATCH_ARRAYS = 9;

  final int frequencies;
  final int directions;
  final Bins bins;

  /** Angular frequency, rad/s. */
  final float[] sigma;

  /** Hz rad. */
  final float[] binArea;

  /** It continues above the highest frequency, as four-wave transfer needs. */
  final float[] energy;

  final float[] source;
  final float[] rate;

  /** The negated part of the rate that is the same for all directions, by frequency. */
  final float[] decay;

  final float[][] scratch;

  /** Of each bin's angle to the wind. */
  final float[] windCosine;

  /** Energy summed over directions. */
  final float[] byFrequency;

  /** Wave-supported, by frequency, m2/s2. */
  final float[] stressEast;

  final float[] stressNorth;

  float depth;
  float windSpeed;
  float downwindX;
  float downwindY;
  float frictionVelocity;
  float logRoughness;

  /** m2/s2. */
  float waveStress;

  float waveStressLimit;

  float variance;

  /** Hz. */
  float meanFrequency;

  float meanWavenumber;

  /** The frequency above which the spectrum is parametric, Hz, at most the highest of the grid. */
  float cutoff;

  /** The time in which the spectrum changes by very little, s. */
  float quietTime;

  /** How many frequencies lie at or below the cut-off. */
  int active;

  private final Physics physics;
  private final DepthTables tables;
  private final float[][] weights = new float[4][];
  private int level;

  Sea(SpectralGrid spectrum, Physics physics, DepthTables tables) {
    this.physics = physics;
    this.tables = tables;
    frequencies = spectrum.frequencies();
    directions = spectrum.directions();
    bins = new Bins(spectrum);
    sigma = Bins.table(frequencies, f -> 2 * Math.PI * spectrum.frequency(f));
    binArea = Bins.table(frequencies, f -> spectrum.bandwidth(f) * spectrum.directionStep());
    Arrays.setAll(weights, n -> Bins.table(frequencies, f -> Moment.weight(spectrum, n - 1, f)));
    energy = new float[tables.rowLength() * directions];
    scratch = new float[SCRATCH_ARRAYS][energy.length];
    source = new float[spectrum.bins()];
    rate = new float[spectrum.bins()];
    windCosine = new float[spectrum.bins()];
    decay = new float[frequencies];
    byFrequency = new float[frequencies];
    stressEast = new float[frequencies];
    stressNorth = new float[frequencies];
  }

  void setPlace(float depth, int level, float windEast, float windNorth) {
    this.depth = depth;
    this.level = level;
    windSpeed = (float) Math.sqrt(windEast * windEast + windNorth * windNorth);
    downwindX = windSpeed > 0 ? windEast / windSpeed : 1;
    downwindY = windSpeed > 0 ? windNorth / windSpeed : 0;
    for (int d = 0; d < directions; d++) {
      windCosine[d] = bins.cosine[d] * downwindX + bins.sine[d] * downwindY;
    }
    bins.repeatFirstFrequency(windCosine, frequencies);
  }

  void recallStress(float[] memory, int start) {
    waveStress = memory[start + Memory.WAVE_STRESS];
    if (physics.coupled()) {
      int east = start + Memory.STRESS;
      System.arraycopy(memory, east, stressEast, 0, frequencies);
      System.arraycopy(memory, east + Bands.padded(frequencies), stressNorth, 0, frequencies);
    }
  }

  void rememberStress(float[] memory, int start) {
    memory[start + Memory.WAVE_STRESS] = waveStress;
    if (physics.coupled()) {
      int east = start + Memory.STRESS;
      System.arraycopy(stressEast, 0, memory, east, frequencies);
      System.arraycopy(stressNorth, 0, memory, east + Bands.padded(frequencies), frequencies);
    }
  }

  float table(Row row, int frequency) {
    return tables.get(level, row, frequency);
  }

  /** A frequency's weight in the integral of something that grows as a power of frequency. */
  float weight(int power, int frequency) {
    return weights[power + 1][frequency];
  }

  int activeBins() {
    return active * directions;
  }

  void findMeans() {
    boolean byRoot = physics.family() != PhysicsPackage.WAM3;
    boolean byFirstMoment = physics.family() == PhysicsPackage.WAM4;
    float total = 0;
    float sigmaSum = 0;
    float rootSum = 0;
    for (int f = 0; f < frequencies; f++) {
      float density = bins.sum(energy, f);
      float root = table(Row.ROOT_WAVENUMBER, f);
      byFrequency[f] = density;
      total += density * weight(0, f);
      sigmaSum += density * (byFirstMoment ? weight(1, f) * sigma[f] : weight(-1, f) / sigma[f]);
      rootSum += density * (byRoot ? weight(1, f) * root : weight(-1, f) / root);
    }
    boolean flat = total < FLAT_VARIANCE;
    float meanSigma = byFirstMoment ? sigmaSum / total : total / sigmaSum;
    float meanRoot = byRoot ? rootSum / total : total / rootSum;
    variance = total;
    meanFrequency = flat ? 0 : meanSigma / (float) (2 * Math.PI);
    meanWavenumber = flat ? 1 : meanRoot * meanRoot;
  }

  void clearTerms() {
    Arrays.fill(source, 0);
    Arrays.fill(rate, 0);
    Arrays.fill(decay, 0);
  }

  /** Moves the decay of each active frequency into the rates of its bins. */
  void gatherDecay() {
    float[] byBin = scratch[0];
    for (int f = 0; f < active; f++) {
      bins.fill(byBin, f, decay[f]);
    }
    int count = activeBins();
    for (int i = 0; i < count; i++) {
      rate[i] -= byBin[i];
    }
  }

  /** Replaces all but the first frequencies by the parametric tail, up to an end. */
  void attachTail(int kept, int end) {
    float[] anchor = scratch[0];
    float[] shape = scratch[1];
    int count = (end - kept) * directions;
    System.arraycopy(energy, (kept - 1) * directions, anchor, 0, directions);
    bins.repeatFirstFrequency(anchor, end - kept);
    float perShape = 1 / table(Row.TAIL, kept - 1);
    for (int f = kept; f < end; f++) {
      bins.fill(shape, f - kept, table(Row.TAIL, f) * perShape);
    }
    for (int i = 0; i < count; i++) {
      anchor[i] *= shape[i];
    }
    System.arraycopy(anchor, 0, energy, kept * directions, count);
  }
}
