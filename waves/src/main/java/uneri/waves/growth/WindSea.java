package uneri.waves.growth;

/**
 * The sea that a steady wind raises.
 *
 * @param effectiveFetch m; shorter than the real fetch when duration limits growth
 * @param minimumDuration s that the wind needs to make use of the whole fetch
 */
public record WindSea(
    SignificantWave wave, Limit limitedBy, double effectiveFetch, double minimumDuration) {
  /** What stops the waves from being higher. */
  public enum Limit {
    FETCH,
    DURATION,
    DEPTH
  }
}
