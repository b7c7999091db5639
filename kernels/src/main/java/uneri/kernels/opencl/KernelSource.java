package uneri.kernels.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import uneri.kernels.Advection;
import uneri.kernels.Boundary;
import uneri.kernels.Nature;
import uneri.kernels.Numerics;
import uneri.kernels.Physics;
import uneri.kernels.PhysicsPackage;
import uneri.kernels.Problem;
import uneri.kernels.SpectralGrid;
import uneri.kernels.Term;
import uneri.kernels.point.Formula;
import uneri.kernels.point.PointKernel;
import uneri.kernels.scheme.Bands;
import uneri.kernels.scheme.Definitions;
import uneri.kernels.scheme.DepthTables;
import uneri.kernels.scheme.Memory;
import uneri.kernels.scheme.Moment;
import uneri.kernels.scheme.Quadruplet;
import uneri.kernels.scheme.SourceStep;
import uneri.kernels.scheme.Stencil;

/** Joins the kernel files into one program, specialised to a case. The grid is not compiled in. */
public final class KernelSource {
  private final SpectralGrid spectrum;
  private final Physics physics;
  private final Numerics numerics;
  private final DepthTables tables;
  private final boolean gpuShape;

  KernelSource(Problem problem, DepthTables tables, boolean gpuShape) {
    spectrum = problem.spectrum();
    physics = problem.physics();
    numerics = problem.numerics();
    this.tables = tables;
    this.gpuShape = gpuShape;
  }

  /** The program, in OpenCL C 1.2. */
  public static String of(Problem problem, boolean gpuShape) {
    return new KernelSource(
            problem, new DepthTables(problem.spectrum(), problem.physics()), gpuShape)
        .text();
  }

  String text() {
    Definitions definitions = new Definitions();
    defineLayout(definitions);
    defineSpectrum(definitions);
    definePhysics(definitions);
    new PointKernel(spectrum, physics, numerics, tables).define(definitions);
    List<String> files =
        new ArrayList<>(
            List.of(
                "lanes",
                "grid",
                "quickest",
                "propagation",
                "boundary",
                "workspace",
                "turning",
                "drag"));
    Formula.of(physics).forEach(formula -> files.add("terms/" + formula.key()));
    files.addAll(List.of("breaking", "integration", "advance", "source_terms", "moments"));
    StringBuilder text = new StringBuilder(definitions.toString());
    for (String file : files) {
      text.append("#line 1 \"").append(file).append(".cl\"\n").append(read(file + ".cl"));
    }
    return text.toString();
  }

  private void defineLayout(Definitions definitions) {
    int padded = Bands.padded(spectrum.frequencies());
    int reach = spectrum.frequencies() + new Quadruplet(spectrum, physics).reach();
    List<String> perBand = new ArrayList<>();
    StringBuilder choice = new StringBuilder();
    for (int band = Bands.count(spectrum) - 1; band >= 0; band--) {
      perBand.add(0, "type name##" + band);
      choice.append(
          band > 0 ? "(f) >= " + band * Bands.WIDTH + " ? name##" + band + " : " : "name##0");
    }
    definitions
        .flag("GPU_SHAPE", gpuShape)
        .integer("BAND", Bands.WIDTH)
        .integer("PADDED", padded)
        .integer("PADDED_DIRECTIONS", Bands.padded(spectrum.directions()))
        .integer("ROW", gpuShape ? Math.max(padded, reach) : tables.rowLength())
        .integer("TABLE_ROW", tables.rowLength())
        .integer("DONORS", Boundary.DONORS)
        .macro("PER_BAND(type, name)", String.join(", ", perBand))
        .macro("OF_BAND(name, f)", "(" + choice + ")")
        .columns("LINK", Stencil.Link.values())
        .columns("GEOMETRY", Stencil.Geometry.values())
        .columns("ROLE", Stencil.Role.values())
        .columns("TABLE", DepthTables.Row.values())
        .columns("MOMENT", Moment.values())
        .columns("PROCESS", Term.values())
        .integer("MEMORY_HIGHEST_VARIANCE", Memory.HIGHEST_VARIANCE)
        .integer("MEMORY_HIGHEST_TIME", Memory.HIGHEST_TIME)
        .integer("MEMORY_WAVE_STRESS", Memory.WAVE_STRESS)
        .integer("MEMORY_OWED", Memory.OWED)
        .integer("MEMORY_PATIENCE", Memory.PATIENCE)
        .integer("MEMORY_STRESS", Memory.STRESS)
        .integer("MEMORY_COUNT", Memory.columns(spectrum, physics));
  }

  private void defineSpectrum(Definitions definitions) {
    int frequencies = spectrum.frequencies();
    int directions = spectrum.directions();
    int padded = Bands.padded(frequencies);
    Advection advection = new Advection(spectrum, numerics);
    definitions
        .flag("THIRD_ORDER", advection.thirdOrder())
        .integer("FREQUENCIES", frequencies)
        .integer("DIRECTIONS", directions)
        .number("LOWEST_FREQUENCY", spectrum.lowest())
        .number("HIGHEST_FREQUENCY", spectrum.highest())
        .number("LOG_FACTOR", Math.log(spectrum.factor()))
        .number("DIRECTION_STEP", spectrum.directionStep())
        .table("INDICES", tables.rowLength(), i -> i)
        .table("ANGULAR_FREQUENCY", padded, f -> 2 * Math.PI * spectrum.frequency(f))
        .table(
            "BIN_AREA",
            padded,
            f -> f < frequencies ? spectrum.bandwidth(f) * spectrum.directionStep() : 0)
        .table(
            "MOMENT_WEIGHT", 4 * padded, i -> Moment.weight(spectrum, i / padded - 1, i % padded))
        .table("COSINE", Bands.padded(directions), d -> advection.component(0, d))
        .table("SINE", Bands.padded(directions), d -> advection.component(1, d))
        .table(
            "ALONG_AXIS",
            2 * directions,
            i -> Math.abs(advection.component(i / directions, i % directions)))
        .table(
            "SMOOTHING", 2 * directions, i -> advection.smoothing(i / directions, i % directions));
  }

  private void definePhysics(Definitions definitions) {
    physics.constants().forEach((constant, value) -> definitions.number(constant.name(), value));
    for (PhysicsPackage family : PhysicsPackage.values()) {
      definitions.flag("PACKAGE_" + family.name(), family == physics.family());
    }
    // Each term sees what the last one left. PoCL 3.1 also loses a final term without the barrier.
    StringBuilder all = new StringBuilder();
    StringBuilder chosen = new StringBuilder();
    for (Formula formula : Formula.of(physics)) {
      String call = formula.key() + "(w, sea); ";
      all.append(call).append("SYNC(); ");
      chosen
          .append("if (process == PROCESS_")
          .append(formula.process().name())
          .append(") ")
          .append(call);
    }
    definitions
        .macro("ADD_TERMS(w, sea)", all.toString())
        .macro("ADD_PROCESS(w, sea, process)", chosen.toString())
        .flag("COUPLED", physics.coupled())
        .number("GRAVITY", Nature.GRAVITY)
        .number("DENSITY_RATIO", Nature.DENSITY_RATIO)
        .number("KARMAN", Nature.KARMAN)
        .number("AIR_VISCOSITY", Nature.AIR_VISCOSITY)
        .number("WIND_SEA_RATIO", Moment.WIND_SEA_RATIO)
        .number("SMALL_CHANGE", SourceStep.SMALL_CHANGE)
        .number("LARGE_CHANGE", SourceStep.LARGE_CHANGE)
        .number("RIPPLE_VARIANCE", SourceStep.RIPPLE_VARIANCE)
        .number("BREEZE_VARIANCE", SourceStep.BREEZE_VARIANCE)
        .number("BREEZE_WIND", SourceStep.BREEZE_WIND)
        .number("MOST_STEPS_OWED", SourceStep.MOST_STEPS_OWED)
        .number("IMPLICITNESS", SourceStep.IMPLICITNESS)
        .number("LEAST_ENERGY", SourceStep.LEAST_ENERGY)
        .number("FLAT_VARIANCE", SourceStep.FLAT_VARIANCE);
  }

  private static String read(String file) {
    try (InputStream in =
        Objects.requireNonNull(KernelSource.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
