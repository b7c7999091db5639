package uneri.kernels.scheme;

/**
 * One propagation step of one band.
 *
 * @param axis 0 for x or 1 for y; the first-order scheme covers both at once and ignores it
 */
public record Pass(int band, float seconds, int axis) {}
