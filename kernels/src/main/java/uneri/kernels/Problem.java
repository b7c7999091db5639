package uneri.kernels;

/** All that a back end needs to advance the waves on one grid. */
public record Problem(Mesh mesh, SpectralGrid spectrum, Physics physics, Numerics numerics) {}
