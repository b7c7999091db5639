package uneri.waves.signal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static uneri.waves.Checks.finite;
import static uneri.waves.Constants.GRAVITY;
import static uneri.waves.Constants.SEA_WATER_DENSITY;

import org.apache.commons.math3.complex.Complex;
import uneri.waves.linear.LinearWave;

/** What is measured and where: x east, y north and z up from still water, in m. */
public record Sensor(Kind kind, double x, double y, double z) {
  /** The quantities that linear theory gives. */
  public enum Kind {
    /** m. */
    ELEVATION,
    /** Dynamic pressure in sea water, Pa. */
    PRESSURE,
    /** m/s. */
    EAST_VELOCITY,
    NORTH_VELOCITY,
    UP_VELOCITY,
    /** Of a water particle or a buoy, m. */
    EAST_DISPLACEMENT,
    NORTH_DISPLACEMENT
  }

  public Sensor {
    finite("x", x);
    finite("y", y);
  }

  /** At the origin, at a level z. */
  public static Sensor at(Kind kind, double z) {
    return new Sensor(kind, 0, 0, z);
  }

  /** An elevation gauge. */
  public static Sensor gauge(double x, double y) {
    return new Sensor(Kind.ELEVATION, x, y, 0);
  }

  /** The complex amplitude here when the elevation at the origin is cos ωt. */
  Complex response(LinearWave wave, double direction) {
    double speed = kind == Kind.ELEVATION ? 0 : wave.horizontalVelocityResponse(z);
    Complex local =
        switch (kind) {
          case ELEVATION -> Complex.ONE;
          case PRESSURE -> new Complex(SEA_WATER_DENSITY * GRAVITY * wave.pressureResponse(z));
          case EAST_VELOCITY -> new Complex(speed * cos(direction));
          case NORTH_VELOCITY -> new Complex(speed * sin(direction));
          case UP_VELOCITY -> new Complex(0, wave.verticalVelocityResponse(z));
          case EAST_DISPLACEMENT ->
              new Complex(0, -speed * cos(direction) / wave.angularFrequency());
          case NORTH_DISPLACEMENT ->
              new Complex(0, -speed * sin(direction) / wave.angularFrequency());
        };
    double lag = wave.wavenumber() * (x * cos(direction) + y * sin(direction));
    return local.multiply(new Complex(cos(lag), -sin(lag)));
  }
}
