package uneri.study.run;

import uneri.study.plan.Scenario;

/** A storm of a study, and its waves. */
public record StormHindcast(Scenario scenario, StormWaves waves) {}
