package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a table whose headers each name a measure and a place, as Cases_Alder and "Alder deaths" do. */
final class MeasureHeaders {
    /** Words that divide cases, and name no place. */
    private static final Set<String> QUALIFIERS = HeaderWords.words("""
            male female males females men women m f child children adult adults probable suspected suspect possible
            imported local severe mild pcr antigen unknown other low high min max""");

    /** In Cases_New_York the "new" belongs to the place. */
    private static final Pattern AFTER_NEW =
            Pattern.compile("(?i)york|jersey|mexico|hampshire|zealand|south|brunswick|caledonia|england|delhi|taipei");

    private record Split(String words, Measure measure, Optional<Kind> kind, String place, int column) {}

    private MeasureHeaders() {}

    static Optional<Layout> find(FreeColumns free, RequestedValues wanted) {
        Table table = free.table();
        List<Split> splits = free.indices().stream()
                .filter(table::mayHoldNumbers)
                .flatMap(column -> split(table.header.name(column), column).stream())
                .toList();
        List<Split> targets = wanted.kindsInOrder().stream()
                .map(kind -> of(splits, wanted.measure(), kind))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (free.location() >= 0 || targets.size() < 2) {
            return Optional.empty();
        }
        List<List<Split>> measures = Stream.concat(
                        Stream.of(targets),
                        Stream.of(Measure.values())
                                .filter(other -> other != wanted.measure())
                                .map(other -> of(splits, other, targets.get(0).kind())))
                .filter(some -> !some.isEmpty())
                .toList();
        List<LocationsAcross.Place> places = targets.stream()
                .map(target -> new LocationsAcross.Place(
                        target.place(),
                        measures.stream()
                                .map(some -> columnOf(target.place(), some))
                                .toList()))
                .toList();
        List<Contents.Column> columns = measures.stream()
                .map(some -> some.get(0))
                .map(first -> new Contents.Column(first.measure(), -1, first.words(), first.kind()))
                .toList();
        String name = columns.stream().map(Contents.Column::name).collect(Collectors.joining(" and "));
        return Optional.of(new LocationsAcross(
                table,
                free.time(),
                places,
                PlaceColumns.of(table, -1),
                new Contents(columns, Contents.Subject.MEASURE, name)));
    }

    /** The columns of a measure and kind; none if they are worded in two ways, and so may count two things. */
    private static List<Split> of(List<Split> splits, Measure measure, Optional<Kind> kind) {
        List<Split> own = splits.stream()
                .filter(split -> split.measure() == measure && split.kind().equals(kind))
                .toList();
        return own.stream().map(split -> Wording.bare(split.words())).distinct().count() == 1 ? own : List.of();
    }

    private static int columnOf(String place, List<Split> splits) {
        return splits.stream()
                .filter(split -> split.place().equals(place))
                .mapToInt(Split::column)
                .findFirst()
                .orElse(-1);
    }

    /** Gives the measure as many words as it can take, at either end of the header. */
    private static Optional<Split> split(String header, int column) {
        return HeaderWords.BOUNDARY
                .matcher(header)
                .results()
                .flatMap(cut -> {
                    String before = header.substring(0, cut.start());
                    String after = header.substring(cut.end());
                    boolean beginsAName = before.matches("(?i).*new")
                            && AFTER_NEW.matcher(after).lookingAt();
                    return Stream.concat(
                            beginsAName ? Stream.empty() : split(before, after, column).stream(),
                            split(after, before, column).stream());
                })
                .max(Comparator.comparingInt(split -> split.words().length()))
                .filter(split -> split.place().matches("\\p{L}\\D*")
                        && !HeaderWords.namesAMeasure(split.place())
                        && !ColumnWords.isGroup(split.place())
                        && !HeaderWords.any(HeaderWords.tokens(split.place()), QUALIFIERS));
    }

    private static Optional<Split> split(String words, String place, int column) {
        String name = place.contains("(") ? place : place.replace(")", "");
        return HeaderWords.ofPlainCount(words)
                .filter(any -> !name.isEmpty())
                .flatMap(meaning ->
                        meaning.measure().map(measure -> new Split(words, measure, meaning.kind(), name, column)));
    }
}
