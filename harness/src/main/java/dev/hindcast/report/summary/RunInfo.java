package dev.hindcast.report.summary;

import dev.hindcast.result.Loss;
import dev.hindcast.series.Quantity;
import java.util.List;

/**
 * What the pages say about a run besides its scores.
 *
 * @param data the names of the data files
 * @param notes what a reader should know about the study's design
 * @param warnings what a reader should know about the data
 */
public record RunInfo(
        String name,
        Quantity quantity,
        Loss score,
        long seed,
        List<String> data,
        List<String> notes,
        List<String> warnings) {}
