package uneri.waves.directional;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static uneri.waves.Checks.between;
import static uneri.waves.Checks.require;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.BesselJ;
import uneri.waves.linear.LinearWave;
import uneri.waves.signal.CrossSpectra;
import uneri.waves.signal.Sensor;

/** Three or more elevation gauges over a flat bed, whose depth in m may be infinite. */
public record GaugeArray(List<Sensor> gauges, double depth) {
  private static final int TRIAL_DIRECTIONS = 36;
  private static final double[] TRIAL_EXPONENTS = {2, 10, 50};

  public GaugeArray {
    gauges = List.copyOf(gauges);
    between("the number of gauges", gauges.size(), 3, 16);
    require(
        separations(gauges).allMatch(distance -> distance > 0), "two gauges are at the same place");
  }

  private static DoubleStream separations(List<Sensor> gauges) {
    return IntStream.range(0, gauges.size())
        .boxed()
        .flatMapToDouble(
            m ->
                gauges.subList(0, m).stream().mapToDouble(other -> distance(gauges.get(m), other)));
  }

  private static double distance(Sensor a, Sensor b) {
    return hypot(b.x() - a.x(), b.y() - a.y());
  }

  private static double bearing(Sensor from, Sensor to) {
    return atan2(to.y() - from.y(), to.x() - from.x());
  }

  /** Gauges in a line cannot tell a direction from its mirror image. */
  public boolean isLine() {
    double axis = bearing(gauges.get(0), gauges.get(1));
    return gauges.stream()
        .skip(2)
        .allMatch(gauge -> abs(sin(bearing(gauges.get(0), gauge) - axis)) < 0.02);
  }

  /** Whether the closest pair is within half a wavelength, so that directions are not aliased. */
  public boolean resolves(double frequency) {
    return separations(gauges).min().orElseThrow()
        < LinearWave.ofFrequency(frequency, depth).wavelength() / 2;
  }

  /** The maximum-likelihood fit in one band of the gauges' cross-spectra. */
  public DirectionalFit fit(CrossSpectra spectra, int band) {
    int size = gauges.size();
    double wavenumber =
        LinearWave.ofFrequency((band + 1) * spectra.resolution(), depth).wavenumber();
    double scale =
        IntStream.range(0, size).mapToDouble(m -> spectra.cross(m, m, band).getReal()).sum() / size;
    require(scale > 0, "the records hold no motion at this frequency; check the columns");
    RealMatrix data = Hermitian.zero(size);
    double[][][] bessel = new double[size][size][];
    for (int m = 0; m < size; m++) {
      for (int n = m; n < size; n++) {
        Complex cross = spectra.cross(m, n, band).divide(scale);
        Hermitian.set(data, m, n, cross.getReal(), cross.getImaginary());
        double phase = wavenumber * distance(gauges.get(m), gauges.get(n));
        require(
            phase < 1000, "the gauges are over 150 wavelengths apart; give their positions in m");
        bessel[m][n] = BesselJ.rjBesl(phase, 0, (int) (1.2 * phase) + 20).getVals();
      }
    }
    Likelihood likelihood =
        new Likelihood(data, (direction, s, noise) -> expected(bessel, direction, s, noise));
    RealVector best = Likelihood.start(0, 1, 1);
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < TRIAL_DIRECTIONS; i++) {
      for (double s : TRIAL_EXPONENTS) {
        RealVector trial = Likelihood.start(2 * PI * (i + 0.5) / TRIAL_DIRECTIONS, s, 0.05);
        double value = likelihood.logarithm(trial);
        if (value > highest) {
          best = trial;
          highest = value;
        }
      }
    }
    return likelihood.maximise(best, scale);
  }

  /** The integral over direction, as the spreading's harmonics times Bessel functions. */
  private RealMatrix expected(double[][][] bessel, double direction, double s, double noise) {
    RealMatrix matrix = Hermitian.zero(gauges.size());
    for (int m = 0; m < gauges.size(); m++) {
      Hermitian.set(matrix, m, m, 1 + noise, 0);
      for (int n = m + 1; n < gauges.size(); n++) {
        double angle = direction - bearing(gauges.get(m), gauges.get(n));
        double[] byQuarterTurn = {bessel[m][n][0], 0, 0, 0};
        double harmonic = 2;
        for (int k = 1; k < bessel[m][n].length; k++) {
          harmonic *= (s - k + 1) / (s + k);
          byQuarterTurn[k % 4] += harmonic * bessel[m][n][k] * cos(k * angle);
        }
        Hermitian.set(
            matrix, m, n, byQuarterTurn[0] - byQuarterTurn[2], byQuarterTurn[3] - byQuarterTurn[1]);
      }
    }
    return matrix;
  }
}
