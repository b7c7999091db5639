package uneri.kernels.point;

import static uneri.kernels.Nature.AIR_VISCOSITY;
import static uneri.kernels.Nature.DENSITY_RATIO;
import static uneri.kernels.Nature.GRAVITY;
import static uneri.kernels.Nature.KARMAN;
import static uneri.kernels.scheme.SourceStep.FLAT_VARIANCE;

import uneri.kernels.Constant;
import uneri.kernels.Physics;
import uneri.kernels.SpectralGrid;
import uneri.kernels.scheme.Definitions;
import uneri.kernels.scheme.DepthTables.Row;

/** Friction of the air on swell (Ardhuin et al. 2009, 2010), viscous or turbulent. */
final class SwellArdhuin implements SourceTerm {
  private static final double LOG_GRANT_MADSEN = Math.log(21.2 * KARMAN);
  private static final double EULER_GAMMA = 0.5772157;
  private static final double KEI_SQUARED = 0.617;

  private final float[] viscousScale;
  private final float[] turbulentScale;
  private final float criticalReynolds;
  private final float reynoldsWidth;
  private final float roughnessRatio;
  private final float windIsotropic;
  private final float windAligned;

  SwellArdhuin(SpectralGrid spectrum, Physics physics) {
    double viscous = physics.get(Constant.SWELL_VISCOUS) * DENSITY_RATIO * 2;
    double turbulent = physics.get(Constant.SWELL_FRICTION) * DENSITY_RATIO * 16 / GRAVITY;
    float[] sigma = Bins.table(spectrum.frequencies(), f -> 2 * Math.PI * spectrum.frequency(f));
    viscousScale = Bins.table(sigma.length, f -> viscous * Math.sqrt(2 * AIR_VISCOSITY * sigma[f]));
    turbulentScale = Bins.table(sigma.length, f -> turbulent * sigma[f] * sigma[f]);
    criticalReynolds = (float) physics.get(Constant.SWELL_REYNOLDS);
    reynoldsWidth = (float) physics.get(Constant.SWELL_REYNOLDS_WIDTH);
    roughnessRatio = (float) physics.get(Constant.SWELL_ROUGHNESS_RATIO);
    windIsotropic = (float) physics.get(Constant.SWELL_WIND_ISOTROPIC);
    windAligned = (float) physics.get(Constant.SWELL_WIND_ALIGNED);
  }

  @Override
  public void define(Definitions definitions) {
    definitions
        .number("LOG_GRANT_MADSEN", LOG_GRANT_MADSEN)
        .number("EULER_GAMMA", EULER_GAMMA)
        .number("KEI_SQUARED", KEI_SQUARED);
  }

  @Override
  public void add(Sea sea) {
    float variance = 0;
    float velocityVariance = 0;
    for (int f = 0; f < sea.frequencies; f++) {
      variance += sea.binArea[f] * sea.byFrequency[f];
      velocityVariance += sea.binArea[f] * sea.byFrequency[f] * sea.sigma[f] * sea.sigma[f];
    }
    float excursion = 2 * (float) Math.sqrt(variance + FLAT_VARIANCE);
    float orbital = 2 * (float) Math.sqrt(velocityVariance);
    float reynolds = 4 * orbital * excursion / AIR_VISCOSITY;
    float turbulent = 1 / (1 + (float) Math.exp(2 * (criticalReynolds - reynolds) / reynoldsWidth));
    float factor = frictionFactor(sea.logRoughness + Math.log(roughnessRatio / excursion));
    float[] isotropic = sea.scratch[0];
    float[] aligned = sea.scratch[1];
    for (int f = 0; f < sea.frequencies; f++) {
      float viscous = (1 - turbulent) * viscousScale[f] * sea.table(Row.WAVENUMBER, f);
      float drag = turbulent * turbulentScale[f];
      sea.bins.fill(
          isotropic, f, viscous + drag * (factor * orbital + windIsotropic * sea.frictionVelocity));
      sea.bins.fill(aligned, f, drag * windAligned * sea.frictionVelocity);
    }
    for (int i = 0; i < sea.rate.length; i++) {
      sea.rate[i] -= isotropic[i] + aligned[i] * sea.windCosine[i];
    }
  }

  /** Grant and Madsen's (1979) friction factor, with the Kelvin functions of a small argument. */
  private static float frictionFactor(double logRoughnessOverExcursion) {
    double logRatio = Math.min(logRoughnessOverExcursion, -1) - LOG_GRANT_MADSEN;
    double ker = 0.5 * (logRatio + 2.7) + EULER_GAMMA;
    for (int pass = 0; pass < 2; pass++) {
      ker = 0.5 * (logRatio + 0.5 * Math.log((ker * ker + KEI_SQUARED) / 0.08)) + EULER_GAMMA;
    }
    return (float) (0.08 / (ker * ker + KEI_SQUARED));
  }
}
