package uneri.model.plan;

import static uneri.model.plan.GridKeys.STEP;
import static uneri.waves.Earth.METRES_PER_DEGREE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uneri.io.settings.Section;
import uneri.io.settings.Settings;
import uneri.model.grid.BedFile.Coverage;
import uneri.model.shore.Box;
import uneri.storm.track.Position;

/** Chooses an outer grid that holds the stations and the storm's waves that can reach them. */
final class GridChoice {
  /** A typhoon's usual radius of maximum wind, m. */
  private static final double USUAL_RADIUS = 60e3;

  private static final double FINEST_FOR_A_STORM = 0.1;

  /** Station peaks on it are about 2 % off those at 1/8 degree (docs/performance.md). */
  private static final double COARSEST_FOR_A_STORM = 1.0 / 3;

  private static final double[] STEPS = {
    0.0125, 0.025, 0.05, 0.1, 0.125, 0.2, 0.25, COARSEST_FOR_A_STORM, 0.5, 1
  };
  private static final int FEWEST_CELLS_ACROSS = 40;
  private static final int MOST_NODES = 32_000;

  /** A step below the coarsest for a storm must be cheap: the wind's errors outweigh its gain. */
  private static final int MOST_FINE_NODES = 4_000;

  /** A file narrower than this many degrees was cut for one site, and its own nodes are wanted. */
  private static final double REGION = 3;

  private GridChoice() {}

  /** Eyes of a usual size, all over a box that reaches so many metres from each station. */
  static List<Eye> anyEyes(List<Position> stations, double reach) {
    List<Eye> eyes = new ArrayList<>();
    for (Position station : stations) {
      Box box = Box.around(station, reach);
      for (double lon : new double[] {box.west(), station.lon(), box.east()}) {
        for (double lat : new double[] {box.south(), station.lat(), box.north()}) {
          eyes.add(new Eye(Instant.EPOCH, new Position(lon, lat), USUAL_RADIUS, 0));
        }
      }
    }
    return eyes;
  }

  /** Whether a file is too wide and too fine for its own nodes to be the grid. */
  static boolean isRegional(Section grid, Coverage file) {
    Area area = Area.of(Area.of(file.box()).fill(grid));
    return Math.min(area.east() - area.west(), area.north() - area.south()) >= REGION
        && area.nodes(file.step()) > MOST_NODES;
  }

  /**
   * Fills in the bounds and the step that the grid lacks. There must be an eye.
   *
   * @param reaches one for each station
   * @param file the user's bathymetry, which limits the grid
   */
  static Section outer(
      Settings settings, List<Eye> allEyes, List<Reach> reaches, @Nullable Coverage file) {
    Section grid = settings.one(GridKeys.TABLE);
    List<Eye> eyes =
        allEyes.stream()
            .filter(
                eye -> reaches.isEmpty() || reaches.stream().anyMatch(r -> r.eyes().contains(eye)))
            .toList();
    double reference = eyes.get(eyes.size() / 2).position().lon();
    Stream<Area> waves =
        reaches.isEmpty()
            ? eyes.stream()
                .map(eye -> Area.around(eye.position().near(reference), Reach.STORM_MARGIN))
            : reaches.stream().map(reach -> reach.area(reference));
    Stream<Area> nests =
        settings.all(GridKeys.NESTS).stream()
            .flatMap(nest -> extent(nest).stream())
            .map(nest -> nest.near(reference).grown(1));
    double unit = grid.find(STEP).map(step -> step * Math.ceil(1 / step - 1e-9)).orElse(1.0);
    Area area = Stream.concat(waves, nests).reduce(Area::joined).orElseThrow().outward(unit);
    if (file != null) {
      Area covered = Area.of(file.box()).near(area.middle());
      covered =
          file.global()
              ? new Area(area.west(), area.east(), covered.south(), covered.north())
              : covered;
      Area shared = area.within(covered.grown(file.step() / 2).inward(unit / 2));
      // Stations outside the file are refused later, by name.
      area = shared.isEmpty() ? covered : shared;
    }
    Section bounded = area.normal().fill(grid);
    return bounded.withDefault(STEP, step(Area.of(bounded), eyes));
  }

  private static Optional<Area> extent(Section nest) {
    if (GridKeys.BOUNDS.stream().allMatch(nest::has)) {
      return Optional.of(Area.of(nest));
    }
    return GridKeys.coverage(nest).map(file -> Area.of(file.box()));
  }

  /** Two cells across the usual radius of maximum wind, if the grid can afford them. */
  private static double step(Area area, List<Eye> eyes) {
    double radius = eyes.stream().mapToDouble(Eye::radius).sorted().toArray()[eyes.size() / 2];
    double forStorm =
        Math.max(
            FINEST_FOR_A_STORM, Math.min(COARSEST_FOR_A_STORM, radius / 2 / METRES_PER_DEGREE));
    double side = Math.min(area.east() - area.west(), area.north() - area.south());
    double wanted = Math.min(forStorm, side / FEWEST_CELLS_ACROSS);
    int choice = 0;
    while (choice < STEPS.length - 1
        && (STEPS[choice + 1] <= wanted || !affords(area, STEPS[choice]))) {
      choice++;
    }
    return STEPS[choice];
  }

  private static boolean affords(Area area, double step) {
    return area.nodes(step) <= (step < COARSEST_FOR_A_STORM ? MOST_FINE_NODES : MOST_NODES);
  }
}
