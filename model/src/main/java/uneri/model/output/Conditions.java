package uneri.model.output;

import uneri.kernels.Parameter;
import uneri.kernels.SeaStates;

/**
 * The waves, wind and depth at some points at one time.
 *
 * @param recordSeconds the length of the record whose highest wave is Hmax
 */
public record Conditions(
    SeaStates sea, float[] windEast, float[] windNorth, float[] depth, double recordSeconds) {

  double get(Parameter parameter, int point) {
    return sea.get(parameter, point);
  }
}
