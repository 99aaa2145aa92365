package dev.hindcast.input.assembly;

import dev.hindcast.series.History;
import dev.hindcast.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the locations that are sums of others, and whose errors would so be counted twice. */
final class Aggregates {
    private static final Pattern ALWAYS = Pattern.compile("world(excl.*)?|global|worldwide|national|nacional|nat|africa"
            + "|asia(excl.*)?|europe|europeanunion\\d*|eueea(total)?|northamerica|southamerica|oceania|.*income(countries)?"
            + "|owid(wrl|afr|asi|eur|eun|nam|sam|oce)|bundesgebiet|totalnacional|全国|全國");
    private static final Pattern UNITED_STATES = Pattern.compile("us|usa|unitedstates");
    private static final Pattern STATE = Pattern.compile("\\d\\d|california|texas|newyork|florida|alabama|tx|ny|fl");
    private static final int FEWEST_PARTS = 3;
    private static final double TOLERANCE = 0.02;

    private Aggregates() {}

    static List<String> among(List<History> all) {
        List<String> bare =
                all.stream().map(history -> Wording.bare(history.location())).toList();
        boolean states = bare.stream().anyMatch(name -> STATE.matcher(name).matches());
        List<String> named = IntStream.range(0, all.size())
                .filter(i -> ALWAYS.matcher(bare.get(i)).matches()
                        || TotalLabels.isTotal(all.get(i).location())
                        || (states && UNITED_STATES.matcher(bare.get(i)).matches()))
                .mapToObj(i -> all.get(i).location())
                .toList();
        if (!named.isEmpty() || all.size() <= FEWEST_PARTS) {
            return named.size() < all.size() ? named : List.of();
        }
        History largest =
                all.stream().max(Comparator.comparingDouble(Aggregates::sum)).orElseThrow();
        boolean isSum = matches(
                        sum(largest), all.stream().mapToDouble(Aggregates::sum).sum())
                && matches(
                        largest.last(), all.stream().mapToDouble(History::last).sum());
        return isSum && sum(largest) > 0 ? List.of(largest.location()) : List.of();
    }

    private static boolean matches(double one, double all) {
        return Math.abs(all - 2 * one) <= TOLERANCE * one;
    }

    private static double sum(History history) {
        double sum = 0;
        for (int day = 0; day < history.days(); day++) {
            sum += history.value(day);
        }
        return sum;
    }
}
