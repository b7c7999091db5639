package uneri.waves.growth;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.nonNegative;
import static uneri.waves.Checks.positive;
import static uneri.waves.Constants.GRAVITY;

/** A wave that has left its fetch, and the seconds it took to arrive. */
public record Swell(SignificantWave wave, double travelTime) {
  /** Sverdrup and Munk (1947): decay over a distance in m of calm, deep water. */
  public static Swell sverdrupMunk(SignificantWave source, double distance) {
    double period = positive("period", source.period());
    double stretch =
        sqrt(1 + 5.95e-4 * nonNegative("distance", distance) / (GRAVITY * square(period)));
    return new Swell(
        new SignificantWave(source.height() * pow(stretch, -2.65), period * stretch),
        42200 * period * (stretch - 1));
  }

  /** Bretschneider (1968). The fetch, in m, is the effective one if duration limited the sea. */
  public static Swell bretschneider(SignificantWave source, double fetch, double distance) {
    double reach = 0.4 * positive("fetch", fetch);
    double decay = sqrt(reach / (reach + nonNegative("distance", distance)));
    double period = positive("period", source.period()) * sqrt(2 - decay);
    return new Swell(
        new SignificantWave(source.height() * decay, period),
        4 * PI * distance / (GRAVITY * period));
  }
}
