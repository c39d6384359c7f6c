package org.allot.optimizer;

import java.time.Duration;
import java.util.Optional;
import org.allot.timing.analysis.Analysis;

/**
 * The outcome of a run.
 *
 * @param best the cheapest allocation found, verified
 * @param lowerBound no allocation costs less; without meaning when infeasible
 */
public record Result(Status status, Optional<Analysis> best, long lowerBound, Duration elapsed) {}
