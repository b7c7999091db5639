package uneri.model.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import uneri.kernels.Boundary;

/** Collects prescribed points with their donors. */
final class BoundaryBuilder {
  private final List<Integer> points = new ArrayList<>();
  private final List<Map<Integer, Double>> mixtures = new ArrayList<>();

  /** Adds a point with the weight of each of its donors; one that has none stays free. */
  void add(int point, Map<Integer, Double> weights) {
    if (!weights.isEmpty()) {
      points.add(point);
      mixtures.add(new TreeMap<>(weights));
    }
  }

  Boundary build() {
    int[] donors = new int[points.size() * Boundary.DONORS];
    float[] weights = new float[donors.length];
    for (int i = 0; i < points.size(); i++) {
      int slot = i * Boundary.DONORS;
      for (Map.Entry<Integer, Double> donor : mixtures.get(i).entrySet()) {
        donors[slot] = donor.getKey();
        weights[slot++] = donor.getValue().floatValue();
      }
    }
    return new Boundary(points.stream().mapToInt(Integer::intValue).toArray(), donors, weights);
  }
}
