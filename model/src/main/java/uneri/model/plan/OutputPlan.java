package uneri.model.plan;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import uneri.model.output.Field;

/**
 * What a run writes.
 *
 * @param fields those that vary in time in the files of fields
 * @param recordSeconds the length of the record whose highest wave is Hmax
 * @param checkpoint the model time between checkpoints; null to go by the wall clock
 */
public record OutputPlan(
    List<Field> fields,
    double recordSeconds,
    boolean sourceTerms,
    boolean swan,
    @Nullable Duration checkpoint) {}
