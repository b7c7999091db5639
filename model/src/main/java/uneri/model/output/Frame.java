package uneri.model.output;

import java.time.Instant;

/** The waves and wind on the outer grid at one time: a value for each node, NaN on land. */
public record Frame(Instant time, float[] hs, float[] dir, float[] u10, float[] v10) {}
