package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the words of a header, or of a label such as "cum death", say about the values. They are English, Spanish, French,
 * German, Italian, Portuguese, Dutch and Catalan, as {@link Wording#bare} writes them, with the commonest of a few others.
 */
public final class HeaderWords {
    /** Either part may be unsaid. */
    record Meaning(Optional<Measure> measure, Optional<Kind> kind) {}

    private static final Set<String> CASES = words("""
            cases case confirmed conf infections infected positives casos caso confirmados positivos contagios
            cas confirmes faelle falle fall fallzahl infektionen infizierte casi confermati gevallen besmettingen
            confirmats 感染者 陽性者 确诊 確診 확진자 случаи заражений""");
    private static final Set<String> DEATHS = words("""
            deaths death deceased fatalities dead muertes muertos fallecidos defunciones def deces morts todesfaelle
            todesfalle todesfall verstorbene tote deceduti decessi morti obitos mortes overleden sterfgevallen
            defuncions 死亡者 死者 死亡 사망자 смертей""");
    private static final Set<String> RECOVERED = words("""
            recovered recoveries recuperados curados gueris genesene genesen geheilt guariti dimessiguariti genezen
            recuperats 治愈""");
    private static final Set<String> CUMULATIVE = words("""
            cum cumul cumulative cumulated acumulado acumulados acumuladas acumulats cumules kumuliert kumulativ
            cumulati cumulatief 累計 累计 누적""");
    private static final Set<String> TOTAL = words("total totals tot totale totali totales totaal gesamt sum summe");
    private static final Set<String> NEW = words("""
            new newly daily weekly inc incid incident increase nuevos nuevas diarios nouveaux neu neue taeglich nuovi
            novos novas nieuwe nous 新規 新增 신규""");
    /** Words that leave a count what it is. */
    private static final Set<String> NEUTRAL = words("""
            num number count counts of by date reported lab covid covid19 specimen publish publication 28days due to
            numero de nombre nb anzahl zahl aantal 数 病例""");

    private static final Set<String> RATES = words("""
            rate rates percent percentage pct share prop proportion per ratio positivity avg average mean smoothed 7dav
            wili prevalence inzidenz anteil quote tasa taxa taux tx tasso porcentaje percentuale""");
    private static final Set<String> STOCKS =
            words("occupancy occupied beds bed current currently active activos ativos");
    private static final Set<String> EVENTS = words("admissions admission admitted ingresos ingressi aufnahmen");
    private static final Set<String> OTHER_MEASURES = words("""
            hosp hospital hospitalized hospitalised hospitalizations hospitalisations hospitalizados hospitalises
            hospitalisierung ricoverati icu uci intensiva patients tests tested testing pruebas tamponi doses vaccinated
            vaccinations incidence incidencia positive positivi negative ili flu influenza dengue visits""");

    private static final Pattern ONE_CASE = Pattern.compile("(case|caso|fall|cas)(num|number|numero)?");
    static final Pattern BOUNDARY = Pattern.compile("[^\\p{L}\\p{M}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final List<Set<String>> OF_PLAIN_COUNTS =
            List.of(CASES, DEATHS, RECOVERED, CUMULATIVE, TOTAL, NEW, NEUTRAL);
    private static final int LONGEST = 60;

    private HeaderWords() {}

    static Set<String> words(String text) {
        return Set.copyOf(ranked(text));
    }

    static List<String> ranked(String text) {
        return Arrays.stream(text.split("\\s+"))
                .map(word -> word.chars().allMatch(c -> c < 0x80) ? word : Wording.bare(word))
                .toList();
    }

    /** Present if every word is known, so that the header names a plain count: not a rate, an average or a subgroup. */
    static Optional<Meaning> ofPlainCount(String header) {
        String bare = Wording.bare(header);
        if (bare.isEmpty()
                || bare.length() > LONGEST
                || header.contains("%")
                || ONE_CASE.matcher(bare).matches()) {
            return Optional.empty();
        }
        List<String> found = new ArrayList<>();
        if (!split(bare, found)) {
            return Optional.empty();
        }
        boolean total = any(found, CUMULATIVE) || any(found, TOTAL);
        Optional<Kind> kind = any(found, CUMULATIVE) || total != any(found, NEW)
                ? Optional.of(total ? Kind.TOTAL : Kind.NEW)
                : Optional.empty();
        return Optional.of(new Meaning(measure(found), kind));
    }

    /** Into known words, the longest first, since headers often run them together. */
    private static boolean split(String text, List<String> into) {
        for (int end = text.length(); end > 0; end--) {
            String word = text.substring(0, end);
            if (OF_PLAIN_COUNTS.stream().anyMatch(known -> known.contains(word)) && split(text.substring(end), into)) {
                return into.add(word);
            }
        }
        return text.isEmpty();
    }

    /** Present if any word is one for what is measured. */
    static Optional<Meaning> ofAnyMeasure(String text) {
        List<String> found = tokens(text);
        boolean level = namesARate(text) || any(found, STOCKS);
        boolean measures = level || namesAnIllness(text);
        Optional<Meaning> plain =
                ofPlainCount(text).filter(meaning -> meaning.measure().isPresent());
        if (plain.isPresent() || !measures) {
            return plain;
        }
        Kind kind = any(found, CUMULATIVE)
                ? Kind.TOTAL
                : level ? Kind.LEVEL : any(found, NEW) || (any(found, EVENTS) && !any(found, TOTAL)) ? Kind.NEW : null;
        boolean other = level || any(found, EVENTS) || found.stream().anyMatch(word -> word.startsWith("hosp"));
        return Optional.of(new Meaning(other ? Optional.empty() : measure(found), Optional.ofNullable(kind)));
    }

    /** Whether a header is that of a measurement, and so of no place and no group. */
    public static boolean namesAMeasure(String header) {
        return ofAnyMeasure(header).isPresent();
    }

    public static boolean namesCasesOrDeaths(String header) {
        return ofAnyMeasure(header)
                .flatMap(Meaning::measure)
                .filter(measure -> measure != Measure.RECOVERED)
                .isPresent();
    }

    /** Whether values under this header cannot be added up. */
    public static boolean namesARate(String header) {
        return header.contains("%") || any(tokens(header), RATES);
    }

    /** Whether a header speaks of the ill or their care, unlike mean_temperature. */
    static boolean namesAnIllness(String header) {
        List<String> found = tokens(header);
        return Stream.of(CASES, DEATHS, RECOVERED, EVENTS, OTHER_MEASURES).anyMatch(some -> any(found, some));
    }

    static boolean namesALevel(String header) {
        return ofAnyMeasure(header).flatMap(Meaning::kind).equals(Optional.of(Kind.LEVEL));
    }

    static List<String> tokens(String text) {
        return BOUNDARY.splitAsStream(text).map(Wording::bare).collect(Collectors.toList());
    }

    /** In "confirmed deaths" and "casos recuperados" the other word decides. */
    private static Optional<Measure> measure(List<String> found) {
        return any(found, DEATHS)
                ? Optional.of(Measure.DEATHS)
                : any(found, RECOVERED)
                        ? Optional.of(Measure.RECOVERED)
                        : Optional.of(Measure.CASES).filter(cases -> any(found, CASES));
    }

    static boolean any(List<String> found, Set<String> among) {
        return !Collections.disjoint(among, found);
    }
}
