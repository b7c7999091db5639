package uneri.waves.spectrum;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static uneri.waves.Calculus.square;
import static uneri.waves.Checks.require;

import uneri.waves.Calculus;

/** How the energy at each frequency is shared among directions. */
@FunctionalInterface
public interface Spreading {
  /** G in 1/rad at a frequency in Hz and an angle in radians from the main direction. */
  double density(double frequency, double angle);

  /** (2/π) cos²θ over the forward half plane (Pierson, Neumann and James 1955). */
  static Spreading cosineSquared() {
    return (frequency, angle) -> 2 / PI * square(max(0, cos(angle)));
  }

  /** The circular standard deviation (Kuik et al. 1988), in radians. */
  default double spread(double frequency) {
    return sqrt(2 * max(0, 1 - Calculus.integrate(a -> cos(a) * density(frequency, a), -PI, PI)));
  }

  /** The same shape cut to the sector between two angles, and scaled to integrate to 1 again. */
  default Spreading restrictedTo(double from, double to) {
    require(
        -PI <= from && from < to && to <= PI,
        "a sector must lie within half a turn of the main direction");
    return (frequency, angle) -> {
      double wrapped = Math.IEEEremainder(angle, 2 * PI);
      return wrapped < from || wrapped > to
          ? 0
          : density(frequency, wrapped) / Calculus.integrate(a -> density(frequency, a), from, to);
    };
  }
}
