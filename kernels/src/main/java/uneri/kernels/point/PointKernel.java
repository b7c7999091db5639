package uneri.kernels.point;

import java.util.Map;
import uneri.kernels.Numerics;
import uneri.kernels.Numerics.Propagation;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.Term;
import uneri.kernels.scheme.Definitions;
import uneri.kernels.scheme.DepthTables;
import uneri.kernels.scheme.Memory;
import uneri.kernels.scheme.Moment;
import uneri.kernels.scheme.SourceStep;
import uneri.kernels.scheme.Stencil;
import uneri.kernels.scheme.Stencil.Role;

/** Works on one point at a time, for one thread: fill {@link #spectrum()}, load, then act. */
public final class PointKernel {
  private final DepthTables tables;
  private final Sea sea;
  private final Turning turning;
  private final Integration integration;
  private float[] memory = new float[0];
  private int start;

  public PointKernel(
      SpectralGrid spectrum, Physics physics, Numerics numerics, DepthTables tables) {
    this.tables = tables;
    sea = new Sea(spectrum, physics, tables);
    turning = new Turning(spectrum, numerics.propagation() == Propagation.THIRD_ORDER);
    integration = new Integration(spectrum, physics, numerics);
  }

  /** Gives the OpenCL twins the constants and tables that these classes use. */
  public void define(Definitions definitions) {
    turning.define(definitions);
    integration.define(definitions);
  }

  /** The working spectrum, followed by spare room. */
  public float[] spectrum() {
    return sea.energy;
  }

  /** Sets the point's depth and wind, and where its {@link Memory} starts. */
  public void load(float depth, float windEast, float windNorth, float[] memory, int start) {
    this.memory = memory;
    this.start = start;
    sea.setPlace(depth, tables.level(depth), windEast, windNorth);
    sea.recallStress(memory, start);
    integration.meetWind(sea);
  }

  /** All that happens within the point in a global step: turning, then the source terms. */
  public void advance(Stencil stencil, int point, float seconds, float elapsed) {
    float owed = memory[start + Memory.OWED] + seconds;
    float patience = memory[start + Memory.PATIENCE];
    // Where little happens, turning and sources wait and then catch up in one step.
    boolean free = stencil.role(point) == Role.SEA;
    boolean due = free && (owed + seconds > patience || sea.windSpeed >= SourceStep.BREEZE_WIND);
    if (due) {
      patience =
          Math.min(SourceStep.MOST_STEPS_OWED * seconds, turning.turn(sea, stencil, point, owed));
    }
    sea.findMeans();
    if (due) {
      patience = Math.min(patience, integration.integrate(sea, owed));
    }
    memory[start + Memory.OWED] = free && !due ? owed : 0;
    memory[start + Memory.PATIENCE] = patience;
    sea.rememberStress(memory, start);
    if (sea.variance > memory[start + Memory.HIGHEST_VARIANCE]) {
      memory[start + Memory.HIGHEST_VARIANCE] = sea.variance;
      memory[start + Memory.HIGHEST_TIME] = elapsed;
    }
  }

  /** Brings the stress into balance with the spectrum, for a point that has no history. */
  public void settleStress() {
    integration.settleStress(sea);
  }

  public void writeMoments(float[] out, int first) {
    integration.findFriction(sea);
    Moments.write(sea, out, first);
    out[first + Moment.HIGHEST_VARIANCE.ordinal()] = memory[start + Memory.HIGHEST_VARIANCE];
    out[first + Moment.HIGHEST_TIME.ordinal()] = memory[start + Memory.HIGHEST_TIME];
  }

  public Map<Term, float[]> sourceTerms() {
    return integration.processes(sea);
  }
}
