package dev.hindcast.input.layout;

import static dev.hindcast.input.layout.HeaderWords.any;
import static dev.hindcast.input.layout.HeaderWords.ranked;
import static dev.hindcast.input.layout.HeaderWords.tokens;
import static dev.hindcast.input.layout.HeaderWords.words;

import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Set;

/** The usual headers of the columns that hold no counts, beyond those of {@link ColumnRole}. */
public final class ColumnWords {
    /** The day that a row is about, the most telling first. */
    static final List<String> DATES = ranked("""
            targetenddate timevalue referencedate weekendingdate weekenddate weekending weekend jour dia giorno dag tag
            meldedatum berichtsdatum submissiondate specimendate dateofpublication dateofstatistics datestatistics
            isoweekstartdate weekstartdate datainise truthdate 日付 日期 날짜 дата""");

    /** From the smallest kind of place to the largest, and a name before its code. */
    static final List<String> PLACES = ranked("""
            geovalue geography geoname georegion maillenom municipalityname municipality gemeentenaam gemeente municipio
            municipi comune commune gemeinde landkreis idlandkreis landkreisid kreis bezirk district comarca
            denominazioneprovincia provincia provinciaiso provincie departement libdep dep canton kanton prefecture
            bundesland bundeslandid idbundesland estado uf departamento entidad ccaa ccaaiso comunidadautonoma comunidad
            denominazioneregione regione libreg reg regiao regio regionname statename prname jurisdiction
            geographicaggregation reportingarea countryname countryareaterritory pais pays paese land stato
            都道府県名 都道府県 地域 省份 地区 지역 시도 регион""");

    static final List<String> POPULATIONS =
            ranked("bevoelkerung einwohner poblacion populacao populacaotcu2019 popolazione inwoners");
    static final List<String> MONTHS = ranked("month mes mois monat mese maand yearmonth");

    static final List<String> YEARS =
            ranked("year isoyear mmwryear epiyear yr ano anio annee jahr meldejahr anno jaar any");
    /** Columns whose values may say what a row's value counts. */
    static final List<String> LABELS = ranked("""
            target targetvariable indicator metric signal measure variable casetype outcome type status category
            indicador indicateur indikator tipo""");

    static final List<String> VALUES = ranked("""
            value count counts total observation metricvalue oraclevalue countvalue valor valeur wert valore waarde
            anzahl aantal entries inc n""");

    private static final Set<String> RELEASES = words("""
            asof issue issued release released version vintage snapshot updated update modified created published file
            extract extraction download downloaded retrieved forecast datenstand stand publikationsdatum
            actualizacion atualizacao aggiornamento""");
    private static final Set<String> REPORTS = words("reportdate datereported dateofreport");
    private static final Set<String> EVENTS = words("onset specimen episode event symptom symptoms diagnosis");
    private static final Set<String> WEEKS = words("""
            week weeks wk yearweek yearwk epiweek epiwk isoweek mmwrweek weekofyear weeknumber semana se semaine woche
            kw meldewoche kalenderwoche settimana setmana""");
    private static final Set<String> SEASONS = words("season fluseason saison temporada stagione seizoen");
    private static final Set<String> STARTS = words("""
            start starting begin beginning commencing weekof weekstart weekstartdate inicio datainise debut beginn
            wochenbeginn inizio inici""");
    private static final Set<String> ENDS =
            words("end ending ended weekend weekending weekendingdate weekenddate fin fim ende fine einde");
    private static final Set<String> GROUPS = words("""
            age ages agegroup agegrp sex gender race ethnicity stratum group edad sexo sexe age90 altersgruppe alter
            geschlecht eta sesso idade faixa leeftijd leeftijdsgroep geslacht edat""");
    private static final Set<String> DISEASES = words("""
            pathogen disease virus variant subtype serotype condition source unit survtype scale level
            illness syndrome diagnosis erkrankung krankheit erreger enfermedad evento maladie pathologie malattia doenca
            agravo ziekte malaltia""");
    private static final Set<String> BULLETINS = words("bulletin boletin boletim edition time hour report revision");
    private static final Set<String> IDENTIFIERS = words("""
            id uid unnamed code codigo codice cod fips zip lat latitude lon longitude""");
    private static final Set<String> NUMBERINGS =
            words("no nr index case caseno casenumber patient record long year month day weekday");

    private ColumnWords() {}

    /** Whether a date under this header is that on which figures came out. */
    public static boolean isRelease(String header) {
        return isReport(header) || has(header, RELEASES) || Wording.bare(header).contains("asof");
    }

    /** A report's date is the row's own, unless another column gives that. */
    static boolean isReport(String header) {
        return REPORTS.contains(Wording.bare(header));
    }

    static boolean isEvent(String header) {
        return has(header, EVENTS);
    }

    static boolean isWeek(String header) {
        return has(header, WEEKS);
    }

    static boolean isMonth(String header) {
        return has(header, Set.copyOf(MONTHS));
    }

    static boolean isPeriod(String header) {
        return isWeek(header) || isMonth(header) || Wording.bare(header).matches("(time)?period[eo]?");
    }

    static boolean isSeason(String header) {
        return has(header, SEASONS);
    }

    static boolean isStart(String header) {
        return has(header, STARTS);
    }

    static boolean isEnd(String header) {
        return has(header, ENDS);
    }

    /** Whether its values divide people into groups that add up. */
    public static boolean isGroup(String header) {
        return has(header, GROUPS);
    }

    /** Whether its values tell apart things that must not be added up. */
    public static boolean isSubject(String header) {
        return LABELS.contains(Wording.bare(header)) || has(header, DISEASES);
    }

    /** Whether its values tell apart the reports of one day. */
    public static boolean isBulletin(String header) {
        return has(header, BULLETINS) || isRelease(header);
    }

    public static boolean isPlace(String header) {
        String bare = Wording.bare(header);
        return PLACES.contains(bare) || ColumnRole.LOCATION.headers.contains(bare);
    }

    /** Whether numbers under this header describe a row, and measure nothing. */
    static boolean isDescriptive(String header) {
        String bare = Wording.bare(header);
        return header.isEmpty()
                || NUMBERINGS.contains(bare)
                || WEEKS.contains(bare)
                || bare.matches("case(id|code)")
                || (!HeaderWords.namesAMeasure(header)
                        && (has(header, IDENTIFIERS) || isGroup(header) || isPlace(header)));
    }

    private static boolean has(String header, Set<String> words) {
        return words.contains(Wording.bare(header)) || any(tokens(header), words);
    }
}
