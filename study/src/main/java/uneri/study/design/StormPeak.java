package uneri.study.design;

import uneri.study.plan.Scenario;
import uneri.study.run.SeaState;

/** The highest sea that a storm raised at a station, from all directions or from one sector. */
public record StormPeak(Scenario storm, SeaState sea) {
  public double hs() {
    return sea.hs();
  }
}
