package uneri.model.grid;

import org.jspecify.annotations.Nullable;

/**
 * What a case says of one grid.
 *
 * @param spherical degrees rather than metres; a grid without bounds follows its file in this too
 * @param bounds null for those of the bathymetry file
 * @param stepX null for that of the bathymetry
 * @param stepY null for the same as {@code stepX}
 */
public record GridSettings(
    boolean spherical,
    @Nullable Bounds bounds,
    @Nullable Double stepX,
    @Nullable Double stepY,
    BedSettings bed) {}
