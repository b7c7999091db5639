package uneri.study.plan;

/** The years that a study covers, with or without a storm. Both ends count. */
public record Seasons(int first, int last) {
  public int count() {
    return last - first + 1;
  }

  boolean contains(int year) {
    return year >= first && year <= last;
  }

  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + " to " + last;
  }
}
