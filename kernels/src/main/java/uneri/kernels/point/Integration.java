package uneri.kernels.point;

import static uneri.kernels.Nature.GRAVITY;
import static uneri.kernels.scheme.SourceStep.BREEZE_VARIANCE;
import static uneri.kernels.scheme.SourceStep.BREEZE_WIND;
import static uneri.kernels.scheme.SourceStep.IMPLICITNESS;
import static uneri.kernels.scheme.SourceStep.LARGE_CHANGE;
import static uneri.kernels.scheme.SourceStep.LEAST_ENERGY;
import static uneri.kernels.scheme.SourceStep.RIPPLE_VARIANCE;
import static uneri.kernels.scheme.SourceStep.SMALL_CHANGE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import uneri.kernels.Constant;
import uneri.kernels.Numerics;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.Term;
import uneri.kernels.scheme.Definitions;
import uneri.kernels.scheme.DepthTables.Row;
import uneri.kernels.scheme.Quadruplet;

/** Integrates the source terms at a point, in as many semi-implicit steps as it needs. */
final class Integration {
  /** Evaluations of the wind input after which the wave stress has settled. */
  private static final int SETTLING_PASSES = 60;

  private final SpectralGrid spectrum;
  private final Physics physics;
  private final List<Formula> formulas;
  private final SourceTerm[] terms;
  private final Drag drag;
  private final Breaking breaking;
  private final float tolerance;
  private final float minimumStep;
  private final float cutoffMean;
  private final float cutoffWind;
  private final float highestFrequency;
  private final int reach;

  /** The tail stands in for four-wave transfer at high frequencies, and goes when that does. */
  private final boolean hasTail;

  private final float[] limit;

  Integration(SpectralGrid spectrum, Physics physics, Numerics numerics) {
    this.spectrum = spectrum;
    this.physics = physics;
    formulas = Formula.of(physics);
    terms =
        formulas.stream().map(each -> each.create(spectrum, physics)).toArray(SourceTerm[]::new);
    drag = new Drag(physics);
    breaking = new Breaking(physics);
    tolerance = (float) numerics.sourceTolerance();
    minimumStep = (float) numerics.minimumSourceStep();
    cutoffMean = (float) physics.get(Constant.CUTOFF_MEAN);
    cutoffWind = (float) physics.get(Constant.CUTOFF_WIND);
    highestFrequency = (float) spectrum.highest();
    reach = new Quadruplet(spectrum, physics).reach();
    hasTail = physics.has(Term.QUADRUPLETS);
    limit = new float[spectrum.bins()];
  }

  void define(Definitions definitions) {
    definitions
        .flag("HAS_SOURCES", !physics.terms().isEmpty())
        .flag("HAS_TAIL", hasTail)
        .flag("HAS_DEPTH_BREAKING", physics.has(Term.DEPTH_BREAKING))
        .integer("BREAKING_PASSES", Breaking.PASSES)
        .integer("SETTLING_PASSES", SETTLING_PASSES)
        .integer("BREAKER_HARMONICS", WhitecappingArdhuin.HARMONICS)
        .number("SOURCE_TOLERANCE", tolerance)
        .number("MINIMUM_SOURCE_STEP", minimumStep);
    drag.define(definitions);
    for (SourceTerm term : terms) {
      term.define(definitions);
    }
  }

  /**
   * Advances a sea whose means are up to date, and leaves them so. Returns the time in which it
   * changes too little to matter.
   */
  float integrate(Sea sea, float seconds) {
    if (physics.terms().isEmpty()) {
      return Float.MAX_VALUE;
    }
    for (int f = 0; f < sea.frequencies; f++) {
      sea.bins.fill(limit, f, sea.table(Row.LIMIT, f));
    }
    sea.attachTail(sea.frequencies, sea.frequencies + reach);
    float remaining = seconds;
    while (remaining > 0) {
      findFriction(sea);
      sea.active = frequenciesBelowCutoff(sea);
      sea.clearTerms();
      for (SourceTerm term : terms) {
        term.add(sea);
      }
      sea.gatherDecay();
      float wanted = Math.max(accurateStep(sea), minimumStep);
      float step =
          wanted < remaining ? remaining / (float) Math.ceil(remaining / wanted) : remaining;
      applyStep(sea, step);
      sea.attachTail(sea.active, sea.frequencies + reach);
      sea.findMeans();
      remaining -= step;
    }
    return breaking.decay(sea, 0) > 0 ? 0 : sea.quietTime;
  }

  /** Readies a sea that has just been given its wind. */
  void meetWind(Sea sea) {
    drag.limitWaveStress(sea);
  }

  void findFriction(Sea sea) {
    drag.findFriction(sea);
    float developed = GRAVITY / (float) (2 * Math.PI * 28 * Math.max(sea.frictionVelocity, 1e-4f));
    sea.cutoff =
        Math.min(
            Math.max(cutoffMean * sea.meanFrequency, cutoffWind * developed), highestFrequency);
  }

  /** The highest frequency always belongs to the tail: its four-wave transfer is too one-sided. */
  private int frequenciesBelowCutoff(Sea sea) {
    double index = Math.log(sea.cutoff / spectrum.lowest()) / Math.log(spectrum.factor());
    return hasTail
        ? Math.min(Math.max((int) (index + 1.001), 2), sea.frequencies - 1)
        : sea.frequencies;
  }

  /**
   * Sums the terms into tendencies, and chooses a step for them. No bin should change by more than
   * its limit, nor the whole by too large a share; but a step that changes the whole by very little
   * is accurate whatever single bins ask for.
   */
  private float accurateStep(Sea sea) {
    float[] tendency = sea.source;
    float[] rate = sea.rate;
    float[] size = sea.scratch[0];
    float[] inverseStep = sea.scratch[1];
    int count = sea.activeBins();
    for (int i = 0; i < count; i++) {
      tendency[i] += rate[i] * sea.energy[i];
      size[i] = Math.abs(tendency[i]);
      inverseStep[i] = size[i] / limit[i] + rate[i];
    }
    float unrest = 0;
    for (int f = 0; f < sea.active; f++) {
      unrest += sea.binArea[f] * sea.bins.sum(size, f);
    }
    float byBin = 1 / Math.max(Bins.largest(inverseStep, count), 1e-9f);
    float perUnrest = 1 / Math.max(unrest, 1e-20f);
    float breeze =
        BREEZE_VARIANCE * Math.min(Math.max(1 - sea.windSpeed / BREEZE_WIND, 0), sea.windSpeed);
    float shortest = SMALL_CHANGE * (sea.variance + breeze) * perUnrest;
    float longest = LARGE_CHANGE * (sea.variance + RIPPLE_VARIANCE) * perUnrest;
    sea.quietTime = tolerance * Math.min(shortest, longest);
    return tolerance * Math.min(Math.max(byBin, shortest), longest);
  }

  /** Applies the tendencies that {@link #accurateStep} left. */
  private void applyStep(Sea sea, float seconds) {
    float kept = 1 / (1 + seconds * breaking.decay(sea, seconds));
    float perSecond = 1 / seconds;
    float leastInertia = 0.5f * perSecond;
    float[] change = sea.scratch[0];
    float[] energy = sea.energy;
    int count = sea.activeBins();
    for (int i = 0; i < count; i++) {
      change[i] = sea.source[i] / Math.max(perSecond - IMPLICITNESS * sea.rate[i], leastInertia);
    }
    for (int i = 0; i < count; i++) {
      float limited = Math.min(Math.max(change[i], -limit[i]), limit[i]);
      energy[i] = Math.max((energy[i] + limited) * kept - LEAST_ENERGY, 0);
    }
  }

  /** Evaluates the wind input until the stress no longer changes. */
  void settleStress(Sea sea) {
    sea.findMeans();
    sea.attachTail(sea.frequencies, sea.frequencies + reach);
    sea.active = sea.frequencies;
    for (int pass = 0; physics.coupled() && pass < SETTLING_PASSES; pass++) {
      findFriction(sea);
      evaluate(sea, Term.WIND_INPUT);
    }
    findFriction(sea);
  }

  /** Each active process over the whole grid, with no cut-off and no limiter. */
  Map<Term, float[]> processes(Sea sea) {
    settleStress(sea);
    Map<Term, float[]> processes = new EnumMap<>(Term.class);
    for (Term process : physics.terms()) {
      evaluate(sea, process);
      float decay = process == Term.DEPTH_BREAKING ? breaking.decay(sea, 0) : 0;
      processes.put(
          process,
          Bins.table(limit.length, i -> sea.source[i] + (sea.rate[i] - decay) * sea.energy[i]));
    }
    return processes;
  }

  private void evaluate(Sea sea, Term process) {
    sea.clearTerms();
    for (int i = 0; i < terms.length; i++) {
      if (formulas.get(i).process() == process) {
        terms[i].add(sea);
      }
    }
    sea.gatherDecay();
  }
}
