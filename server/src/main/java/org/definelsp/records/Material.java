package org.definelsp.records;

import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;

/**
 * All that one run of the engine is about.
 *
 * @param datasets those of one folder
 * @param references datasets of other folders that rules may look into, as ADaM's do into DM
 * @param define empty where there is no define.xml
 */
@Internal
public record Material(
    List<Input> datasets,
    List<Input> references,
    Optional<List<Described>> define,
    Library library) {}
