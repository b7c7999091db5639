package uneri.kernels.point;

import static uneri.kernels.Nature.DENSITY_RATIO;
import static uneri.kernels.Nature.GRAVITY;
import static uneri.kernels.Nature.KARMAN;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.Bands;
import uneri.kernels.scheme.Definitions;
import uneri.kernels.scheme.DepthTables.Row;

/**
 * Wind input of Janssen (1991), with the sheltering of Ardhuin et al. (2010), and the stress that
 * it puts on the air. It covers every frequency, since the tail bears much of the stress.
 */
final class InputJanssen implements SourceTerm {
  private static final int TAIL_NODES = Bands.WIDTH;
  private static final float LEAST_STRESS = 1e-12f;

  private final float milesScale;
  private final float ageShift;
  private final float sheltering;
  private final float tailSheltering;
  private final float highestSigma;
  private final float logHighestWavenumber;
  private final float tailSaturation;
  private final float[] cosine;
  private final float[] sine;

  InputJanssen(SpectralGrid spectrum, Physics physics) {
    milesScale = (float) physics.get(Constant.BETA_MAX) / (KARMAN * KARMAN);
    ageShift = (float) physics.get(Constant.WAVE_AGE_SHIFT);
    sheltering = (float) physics.get(Constant.SHELTERING);
    tailSheltering = (float) physics.get(Constant.TAIL_SHELTERING);
    highestSigma = (float) (2 * Math.PI * spectrum.highest());
    logHighestWavenumber = (float) Math.log(highestSigma * highestSigma / GRAVITY);
    tailSaturation =
        (float)
            (Math.pow(highestSigma, 5)
                * spectrum.directionStep()
                / (2 * Math.PI * GRAVITY * GRAVITY));
    Bins bins = new Bins(spectrum);
    cosine = bins.byDirection(spectrum.frequencies(), d -> bins.cosine[d]);
    sine = bins.byDirection(spectrum.frequencies(), d -> bins.sine[d]);
  }

  @Override
  public void define(Definitions definitions) {
    definitions
        .integer("TAIL_NODES", TAIL_NODES)
        .number("LOG_HIGHEST_WAVENUMBER", logHighestWavenumber)
        .number("TAIL_SATURATION", tailSaturation);
  }

  @Override
  public void add(Sea sea) {
    addGrowth(sea);
    findStress(sea);
  }

  /** Sheltering uses the last evaluation's stresses, as the OpenCL twin must. */
  private void addGrowth(Sea sea) {
    float[] alongX = sea.scratch[0];
    float[] alongY = sea.scratch[1];
    float[] logHeight = sea.scratch[2];
    float[] scale = sea.scratch[3];
    float east = sea.frictionVelocity * sea.frictionVelocity * sea.downwindX;
    float north = sea.frictionVelocity * sea.frictionVelocity * sea.downwindY;
    for (int f = 0; f < sea.frequencies; f++) {
      float stress = length(east, north);
      float inverseAge = (float) Math.sqrt(stress) * sea.table(Row.SLOWNESS, f) + ageShift;
      sea.bins.fill(alongX, f, inverseAge * east / stress);
      sea.bins.fill(alongY, f, inverseAge * north / stress);
      sea.bins.fill(logHeight, f, sea.table(Row.LOG_WAVENUMBER, f) + sea.logRoughness);
      sea.bins.fill(scale, f, DENSITY_RATIO * milesScale * sea.sigma[f]);
      east -= sheltering * sea.stressEast[f];
      north -= sheltering * sea.stressNorth[f];
    }
    int count = sea.rate.length;
    for (int i = 0; i < count; i++) {
      float forcing = Math.max(alongX[i] * cosine[i] + alongY[i] * sine[i], 1e-5f);
      logHeight[i] += KARMAN / forcing;
      scale[i] *= forcing * forcing;
    }
    for (int i = 0; i < count; i++) {
      float z = Math.min(logHeight[i], 0);
      logHeight[i] = Math.max(z, -16);
      scale[i] *= z * z * (z * z);
    }
    for (int i = 0; i < count; i++) {
      logHeight[i] = Exponential.sixteenthRoot(logHeight[i]);
    }
    for (int i = 0; i < count; i++) {
      sea.rate[i] += scale[i] * Exponential.fromSixteenthRoot(logHeight[i]);
    }
  }

  private void findStress(Sea sea) {
    float[] input = sea.scratch[0];
    for (int i = 0; i < sea.rate.length; i++) {
      input[i] = sea.rate[i] * sea.energy[i];
    }
    float east = 0;
    float north = 0;
    for (int f = 0; f < sea.frequencies; f++) {
      float momentum = GRAVITY / DENSITY_RATIO * sea.binArea[f] * sea.table(Row.SLOWNESS, f);
      sea.stressEast[f] = momentum * sea.bins.sum(input, f, cosine);
      sea.stressNorth[f] = momentum * sea.bins.sum(input, f, sine);
      east += sea.stressEast[f];
      north += sea.stressNorth[f];
    }
    float total = sea.frictionVelocity * sea.frictionVelocity;
    float feltEast = total * sea.downwindX - sheltering * east;
    float feltNorth = total * sea.downwindY - sheltering * north;
    float share = tailShare(sea, feltEast, feltNorth);
    float borne = length(east + share * feltEast, north + share * feltNorth);
    sea.waveStress = Math.min(borne, Math.min(total, sea.waveStressLimit));
  }

  /** The share of a stress borne above the grid, by an f^-5 tail that ends where k z0 = 1. */
  private float tailShare(Sea sea, float east, float north) {
    float stress = length(east, north);
    int top = (sea.frequencies - 1) * sea.directions;
    float level = 0;
    for (int d = 0; d < sea.directions; d++) {
      float along = Math.max((cosine[d] * east + sine[d] * north) / stress, 0);
      level += sea.energy[top + d] * along * along * along;
    }
    float logHeight = logHighestWavenumber + sea.logRoughness;
    float step = Math.max(-0.5f * logHeight, 0) / TAIL_NODES;
    float inverseAge = (float) Math.sqrt(stress) * highestSigma / GRAVITY;
    float sum = 0;
    for (int node = 0; node < TAIL_NODES; node++) {
      float logRatio = (node + 0.5f) * step;
      float forcing = inverseAge / Exponential.ofNegative(-logRatio) + ageShift;
      float z = Math.min(logHeight + 2 * logRatio + KARMAN / forcing, 0);
      sum += milesScale * Exponential.ofNegative(z) * z * z * z * z;
    }
    float share = sum * step * level * tailSaturation;
    return tailSheltering > 0
        ? (1 - (float) Math.exp(-tailSheltering * share)) / tailSheltering
        : share;
  }

  private static float length(float east, float north) {
    return Math.max((float) Math.sqrt(east * east + north * north), LEAST_STRESS);
  }
}
