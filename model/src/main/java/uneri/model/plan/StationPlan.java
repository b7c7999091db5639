package uneri.model.plan;

import uneri.model.grid.Site;
import uneri.model.output.Station;

/** A station, the index of the grid that it reads from, and its points there. */
public record StationPlan(Station station, int grid, Site site) {}
