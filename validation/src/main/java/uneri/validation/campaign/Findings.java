package uneri.validation.campaign;

import java.util.List;
import java.util.Map;

/**
 * What a campaign found.
 *
 * @param failures the storms whose hindcast broke down, and why; their pairs are not scored
 * @param settings those that all storms share
 */
public record Findings(
    List<ScoredPair> pairs,
    List<String> failures,
    List<String> warnings,
    Map<String, String> settings) {}
