package uneri.kernels;

/** A published set of wind input, whitecapping and constants. */
public enum PhysicsPackage {
  /** WAM cycle 3 (WAMDI Group 1988). */
  WAM3,
  /** WAM cycle 4 (Janssen 1991) with the constants of Bidlot, Janssen and Abdalla (2007). */
  WAM4,
  /** Ardhuin et al. (2010), test 471. */
  ST4
}
