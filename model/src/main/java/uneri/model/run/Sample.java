package uneri.model.run;

import java.util.Map;
import uneri.kernels.Term;
import uneri.model.spectra.StationSpectrum;

/**
 * All that is taken from the solver for one station at one time.
 *
 * @param terms empty unless the case asks for source terms
 */
record Sample(StationSpectrum spectrum, Map<Term, float[]> terms) {}
