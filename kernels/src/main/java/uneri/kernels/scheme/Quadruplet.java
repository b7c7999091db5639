package uneri.kernels.scheme;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;

/** Where the two partners of the discrete interaction approximation fall on a spectral grid. */
public record Quadruplet(Partner upper, Partner lower) {
  /**
   * A place between bins, relative to the centre.
   *
   * @param offset whole frequencies to the bin at or below it
   * @param share how far it lies towards the next frequency
   * @param turn whole directions to the nearer bin
   * @param turnShare how far it lies towards the next direction
   * @param factor the inverse fourth power of its frequency ratio
   */
  public record Partner(int offset, float share, int turn, float turnShare, float factor) {
    private static Partner at(SpectralGrid spectrum, double ratio, double otherRatio) {
      int offset = (int) Math.floor(Math.log(ratio) / Math.log(spectrum.factor()));
      double share = (ratio / Math.pow(spectrum.factor(), offset) - 1) / (spectrum.factor() - 1);
      // Resonance in deep water: the partners' wavenumbers add up to twice the centre's.
      double cosine = (4 + Math.pow(ratio, 4) - Math.pow(otherRatio, 4)) / (4 * ratio * ratio);
      double turns = Math.acos(cosine) / spectrum.directionStep();
      return new Partner(
          offset, (float) share, (int) turns, (float) (turns % 1), (float) Math.pow(ratio, -4));
    }
  }

  public Quadruplet(SpectralGrid spectrum, Physics physics) {
    this(spectrum, physics.get(Constant.DIA_LAMBDA));
  }

  private Quadruplet(SpectralGrid spectrum, double lambda) {
    this(
        Partner.at(spectrum, 1 + lambda, 1 - lambda), Partner.at(spectrum, 1 - lambda, 1 + lambda));
  }

  /** How many frequencies above the grid take part in the transfer to its highest. */
  public int reach() {
    return upper.offset() + 1 - lower.offset();
  }
}
