package uneri.waves.distribution;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Checks.between;

/** Runs of high waves if each were high, independently, with this chance (Goda 1970). */
public record IndependentRuns(double chance) {
  public IndependentRuns {
    between("probability", chance, 0, 1);
  }

  /** The share of runs that are this many waves long. */
  public double probability(int length) {
    return pow(chance, length - 1) * (1 - chance);
  }

  public double meanLength() {
    return 1 / (1 - chance);
  }

  public double standardDeviation() {
    return sqrt(chance) / (1 - chance);
  }

  /** The mean number of waves from the start of one run to the start of the next. */
  public double repetition() {
    return 1 / chance + meanLength();
  }
}
