package uneri.model.wind;

/** Fills missing values, such as those over land, ring by ring from the nearest known ones. */
final class Gaps {
  private final float[] values;
  private final int width;
  private final int[] distance;
  private final int[] neighbours = new int[8];

  private Gaps(float[] values, int width) {
    this.values = values;
    this.width = width;
    distance = new int[values.length];
  }

  /**
   * Replaces each NaN by the mean of its neighbours that are nearer to a known value.
   *
   * @return each node's distance from one, in nodes; empty if nothing was missing
   */
  static int[] fill(float[] values, int width) {
    for (float value : values) {
      if (Float.isNaN(value)) {
        return new Gaps(values, width).spread();
      }
    }
    return new int[0];
  }

  private int[] spread() {
    int[] queue = new int[values.length];
    int queued = 0;
    for (int node = 0; node < values.length; node++) {
      if (Float.isNaN(values[node])) {
        distance[node] = Integer.MAX_VALUE;
      } else {
        queue[queued++] = node;
      }
    }
    for (int next = 0; next < queued; next++) {
      int node = queue[next];
      double sum = 0;
      int nearer = 0;
      for (int i = findNeighbours(node) - 1; i >= 0; i--) {
        int neighbour = neighbours[i];
        if (distance[neighbour] < distance[node]) {
          sum += values[neighbour];
          nearer++;
        } else if (distance[neighbour] == Integer.MAX_VALUE) {
          distance[neighbour] = distance[node] + 1;
          queue[queued++] = neighbour;
        }
      }
      if (nearer > 0) {
        values[node] = (float) (sum / nearer);
      }
    }
    return distance;
  }

  private int findNeighbours(int node) {
    int count = 0;
    for (int i = 0; i < 9; i++) {
      int column = node % width + i % 3 - 1;
      int other = node + (i / 3 - 1) * width + i % 3 - 1;
      if (column >= 0 && column < width && other >= 0 && other < values.length && other != node) {
        neighbours[count++] = other;
      }
    }
    return count;
  }
}
