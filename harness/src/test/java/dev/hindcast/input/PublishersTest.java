package dev.hindcast.input;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Publishers' headers above invented rows, which are repeated for 20 periods. In them @d is the day, @w the week's
 * Saturday and @k its number; @3n is three times the new count, and @3t three times its running total.
 */
class PublishersTest {
    /** They end at 9 and add up to 100. */
    private static final int[] NEW = {3, 7, 2, 8, 4, 6, 1, 9, 5, 5, 3, 7, 2, 8, 4, 6, 5, 5, 1, 9};

    private static final LocalDate FIRST = LocalDate.of(2021, 3, 6);

    @TempDir
    Path folder;

    static Stream<Arguments> unaided() {
        return Stream.of(
                arguments(
                        "Berichtsdatum,Faelle_gesamt,Todesfaelle_gesamt,Todesfaelle_neu,Fall-Verstorbenen-Anteil\n@d,@50t,@1t,@1n,0.02",
                        "--target deaths",
                        "100, in all"),
                arguments(
                        "data,stato,codice_regione,denominazione_regione,lat,totale_positivi,nuovi_positivi,dimessi_guariti,deceduti,totale_casi\n@dT17:00:00,ITA,12,Lazio,41.9,@2t,@4n,@1t,@1t,@4t\n@dT17:00:00,ITA,14,Molise,41.5,@1t,@3n,@1t,@1t,@3t",
                        "",
                        "400, in Lazio"),
                arguments(
                        "data,stato,denominazione_regione,denominazione_provincia,totale_casi\n@d,ITA,Lazio,Roma,@5t\n@d,ITA,Lazio,Fuori,@1t\n@d,ITA,Molise,Fuori,@2t",
                        "",
                        "500, in Roma"),
                arguments(
                        "ccaa_iso,fecha,num_casos,num_casos_prueba_pcr\nNA,@d,@3n,@1n\nMD,@d,@2n,@1n",
                        "",
                        "300, in NA"),
                arguments(
                        "dep;jour;incid_hosp;incid_rea;incid_dc;incid_rad\n01;@d;@5n;@2n;@1n;@3n",
                        "--target deaths",
                        "100, in 01"),
                arguments(
                        "dep;jour;incid_hosp;incid_rea;incid_dc;incid_rad\n01;@d;@5n;@2n;@1n;@3n",
                        "--column incid_hosp",
                        "45, in 01"),
                arguments(
                        "areaCode,areaName,areaType,date,newCasesBySpecimenDate,cumCasesBySpecimenDate\nE1,Leeds,utla,@d,@2n,@2t",
                        "",
                        "200, in Leeds"),
                arguments(
                        "theme,topic,geography_type,geography,metric,sex,age,year,month,epiweek,date,metric_value\ninf,COVID-19,Nation,England,COVID-19_cases_casesByDay,all,all,2021,3,9,@d,@2n.0",
                        "",
                        "200, in England"),
                arguments(
                        "submission_date,state,tot_cases,conf_cases,prob_cases,new_case,pnew_case,tot_death,new_death,created_at\n@d,NY,@3t,@2t,@1t,@3n,@1n,@1t,@1n,@d",
                        "",
                        "300, in NY"),
                arguments(
                        "date_updated,state,start_date,end_date,tot_cases,new_cases\n2021-12-01,NY,@w,@w,@3t,@3n",
                        "--target new-cases",
                        "27, in NY"),
                arguments(
                        "Week Ending Date,Geographic aggregation,Number of Inpatient Beds,Total Influenza Admissions\n@w,NY,900,@3n",
                        "--column 'Total Influenza Admissions' --kind new",
                        "27, in NY"),
                arguments(
                        "country,country_code,continent,population,indicator,weekly_count,year_week,rate_14_day,cumulative_count\nMalta,MLT,Europe,5000,cases,@9n,2021-@k,1.5,@9t\nMalta,MLT,Europe,5000,deaths,@1n,2021-@k,0.5,@1t",
                        "--target deaths",
                        "100, in Malta"),
                arguments(
                        "Date_reported,Country_code,Country,WHO_region,New_cases,Cumulative_cases,New_deaths,Cumulative_deaths\n@d,NA,Namibia,AFRO,@4n,@4t,@1n,@1t",
                        "",
                        "400, in Namibia"),
                arguments(
                        "Entity,Code,Day,Daily new confirmed deaths due to COVID-19\nPeru,PER,@d,@2n",
                        "",
                        "200, in Peru"),
                arguments("Entity,Code,Day,Daily ICU occupancy\nPeru,PER,@d,@2n", "", "18, in Peru"),
                arguments(
                        "epi_week,date,country,state,city,newDeaths,deaths,newCases,totalCases\n10,@d,Brazil,SP,TOTAL,0,0,@2n,@2t\n10,@d,Brazil,RJ,TOTAL,0,0,@1n,@1t\n10,@d,Brazil,TOTAL,TOTAL,0,0,@3n,@3t",
                        "",
                        "300, in Brazil"),
                arguments(
                        "regiao;estado;municipio;data;semanaEpi;populacaoTCU2019;casosAcumulado;casosNovos;obitosAcumulado\nSul;PR;Bom Jesus;@d;10;900;@2t;@2n;0\nSul;RS;Bom Jesus;@d;10;800;@1t;@1n;0",
                        "",
                        "200, in Bom Jesus, PR"),
                arguments("Date,ALL,Hokkaido,Aomori,Iwate\n@d,@6n,@1n,@2n,@3n", "", "600, in ALL"),
                arguments("日付,都道府県コード,都道府県名,各地の感染者数_1日ごとの発表数,各地の感染者数_累計\n@d,13,東京都,@2n,@2t", "", "200, in 東京都"),
                arguments(
                        ",geo_value,signal,time_value,issue,lag,value,stderr\n0,ca,confirmed_incidence_num,@d,2021-05-01,3,@2n,\n1,ca,confirmed_incidence_num,@d,2021-05-08,9,@3n,",
                        "",
                        "300, in ca"),
                arguments("geo_value,signal,time_value,value\nca,smoothed_cli,@d,@1n.25", "", "9.25, in ca"),
                arguments(
                        "release_date,region,issue,epiweek,lag,num_ili,wili\n2021-10-08,nat,202139,2021@k,5,@9n,@1n.5",
                        "--column wili",
                        "9.5, in nat"),
                arguments(
                        "week,indicator,inc,inc_low,inc100,geo_insee,geo_name\n2021@k,3,@7n,@1n,@2n,FR,France",
                        "",
                        "63, in France"),
                arguments("date,location,location_name,value,weekly_rate\n@w,06,California,@4n,0.25", "", "36, in 06"),
                arguments(
                        "as_of,target,target_end_date,location,observation\n@w,wk inc flu hosp,@w,06,@4n",
                        "",
                        "36, in 06"),
                arguments(
                        "reference_date,report_date,location,confirm\n@d,2021-05-01,DE,@1n\n@d,2021-05-02,DE,@2n",
                        "--column confirm --kind new",
                        "18, in DE"),
                arguments("city,year,weekofyear,week_start_date,total_cases\nsj,2021,@k,@w,@2n", "", "18, in sj"),
                arguments("date,AL,DC,ID,NY\n@d,@1t,@2t,@3t,@4t", "", "400, in NY"),
                arguments("Year,Week,North,South\n2021,@k,@1n,@2n", "", "18, in South"),
                arguments("date,positivity\n@d,@1n.5%", "", "9.5, in all"),
                arguments(
                        "Date_file;Date_statistics;Agegroup;Sex;Province;Deceased\n2021-12-01;@d;10-19;Male;Utrecht;No\n2021-12-01;@d;10-19;Male;Utrecht;No\n2021-12-01;@d;80-89;Male;Utrecht;Yes",
                        "",
                        "60, in Utrecht"),
                arguments("id,onset,age,sex\n@1t,@d,@9n,f\n@9t,@d,@8n,m", "", "40, in all"),
                arguments(
                        "dep;sexe;jour;hosp;rea;rad;dc\n01;0;@d;@9n;@3n;@6t;@3t\n01;1;@d;@4n;@1n;@3t;@1t\n01;2;@d;@5n;@2n;@3t;@2t",
                        "--target deaths --repeats sum",
                        "300, in 01"),
                arguments(
                        "date,location,age,sex,new_cases\n@d,A,all,all,@10n\n@d,A,all,f,@4n\n@d,A,all,m,@6n\n@d,A,young,all,@3n\n@d,A,old,all,@7n\n@d,A,young,f,@1n",
                        "--repeats sum",
                        "1000, in A"),
                arguments(
                        "date,level,name,cases\n@d,state,A,@1t\n@d,nation,B,@2t\n@d,county,C,@3t",
                        "--where level=state,nation",
                        "200, in B"));
    }

    @ParameterizedTest(name = "[{index}] {2}")
    @MethodSource("unaided")
    void isRead(String table, String flags, String end) {
        Reading.of(write(table), flags).says("the largest last value is " + end + System.lineSeparator());
    }

    static Stream<Arguments> advised() {
        return Stream.of(
                arguments(
                        "IdLandkreis,Altersgruppe,Geschlecht,Meldedatum,Refdatum,NeuerFall,NeuGenesen,AnzahlFall,AnzahlTodesfall,AnzahlGenesen\n1001,A15-A34,M,@d,@d,0,0,@1n,0,@1n\n1001,A15-A34,W,@d,2021-03-01,0,-9,@2n,0,0\n1001,A15-A34,W,@d,@d,0,0,1,0,1",
                        "",
                        "Geschlecht",
                        "320, in 1001"),
                arguments(
                        "Meldedatum,Bundesland_id,Altersgruppe,Bevoelkerung,Faelle_gesamt,Faelle_neu,Faelle_7-Tage\n@d,01,00+,900,@3t,@3n,5\n@d,01,00-04,300,@1t,@1n,2\n@d,01,05-14,600,@2t,@2n,3",
                        "",
                        "Altersgruppe",
                        "300, in 01"),
                arguments(
                        "Meldewoche\tRegion\tRegion_Id\tAltersgruppe\tFallzahl\tInzidenz\n2021-W@k\tBayern\t09\t00+\t@3n\t1.5\n2021-W@k\tBayern\t09\t00-14\t@1n\t0.5\n2021-W@k\tBayern\t09\t15+\t@2n\t1.1",
                        "",
                        "Altersgruppe",
                        "27, in Bayern"),
                arguments(
                        "dep;jour;P;T;cl_age90;pop\n01;@d;@1n;@9n;09;100\n01;@d;@2n;@8n;19;200\n01;@d;@3n;@17n;0;300",
                        "",
                        "cl_age90",
                        "300, in 01"),
                arguments(
                        "provincia_iso,sexo,grupo_edad,fecha,num_casos,num_hosp,num_uci,num_def\nM,H,0-9,@d,@5n,@2n,0,@1n\nM,M,80+,@d,@7n,@3n,0,@2n\nNA,H,0-9,@d,@1n,0,0,0",
                        "--target deaths",
                        "sexo and grupo_edad",
                        "300, in M"),
                arguments(
                        "DATE,PROVINCE,REGION,AGEGROUP,SEX,CASES\n@d,Namur,Wallonia,10-19,F,@1n\n@d,Namur,Wallonia,NA,M,@2n\n@d,NA,NA,10-19,F,@9n\nNA,Namur,Wallonia,10-19,F,1",
                        "",
                        "AGEGROUP and SEX",
                        "300, in Namur"),
                arguments(
                        "Version;Date_of_report;Date_of_publication;Municipality_code;Municipality_name;Province;Total_reported;Deceased\n2;2021-12-01 10:00:00;@d;GM1;Zeist;Utrecht;@1n;0\n2;2021-12-01 10:00:00;@d;GM2;Baarn;Utrecht;@2n;0",
                        "",
                        "Municipality",
                        "300, in Utrecht"),
                arguments(
                        "date,state,city,place_type,confirmed,deaths\n@d,SP,,state,@6t,0\n@d,SP,Santos,city,@2t,0\n@d,SP,Itu,city,@4t,0",
                        "",
                        "city",
                        "600, in SP"),
                arguments(
                        "survtype,countryname,yearweek,pathogen,indicator,age,value\ns,Malta,2021-W@k,RSV,detections,total,@2n\ns,Malta,2021-W@k,Influenza,detections,total,@5n",
                        "",
                        "pathogen",
                        "18, in Malta"),
                arguments(
                        "date,location,cases\n@d 18:00,A,@2t\n@d 09:00,A,@1t", "", "more than one value", "200, in A"),
                arguments("date,bulletin,location,new_cases\n@d,am,A,@2n\n@d,pm,A,@1n", "", "bulletin", "300, in A"),
                arguments(
                        "date,location,bmi,weight\n@d,A,@9n,@8n\n@d,A,@7n,@6n",
                        "",
                        "If each row is one case",
                        "40, in A"),
                arguments("date,Okres,cases\n@d,Brno,@2t\n@d,Zlin,@1t", "", "Okres", "200, in Brno"),
                arguments(
                        "date,location,target,value\n@w,06,wk inc flu hosp,@4n\n@w,06,wk inc flu prop ed visits,0.5",
                        "",
                        "count different things",
                        "36, in 06"),
                arguments(
                        "onset_date,report_date,location,new_cases\n@d,2021-05-01,A,@2n",
                        "",
                        "more than one column could be the date",
                        "200, in A"),
                arguments(
                        "date,areaName,cumCasesByPublishDate,cumCasesBySpecimenDate\n@d,Leeds,@2t,@3t",
                        "",
                        "more than one column could hold",
                        "200, in Leeds"),
                arguments("date,hospitalized,icu,tests\n@d,@5t,@1t,@9t", "", "no column of cases", "500, in all"),
                arguments("date,location,tests\n@d,A,@5n", "--column tests", "cannot be running totals", "45, in A"),
                arguments(
                        "Date_statistics;Sex;Province;Deceased\n@d;Male;Utrecht;No\n@d;Male;Utrecht;Yes\n@d;Female;Utrecht;Yes",
                        "--target deaths",
                        "a row is a case",
                        "40, in Utrecht"));
    }

    @ParameterizedTest(name = "[{index}] {2}")
    @MethodSource("advised")
    void isReadAsItsRefusalAdvises(String table, String flags, String cause, String end) {
        Reading first = Reading.of(write(table), flags);
        first.result().refuses(cause);
        first.advised(cause).says("the largest last value is " + end + System.lineSeparator());
    }

    private Path write(String table) {
        StringBuilder text = new StringBuilder(table.substring(0, table.indexOf('\n')));
        int total = 0;
        for (int i = 0; i < NEW.length; i++) {
            int count = NEW[i];
            int sum = total += count;
            LocalDate saturday = FIRST.plusWeeks(i);
            String rows = table.substring(table.indexOf('\n'))
                    .replace("@d", FIRST.plusDays(i).toString())
                    .replace("@w", saturday.toString())
                    .replace("@k", "%02d".formatted(saturday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)));
            text.append(Pattern.compile("@(\\d+)([nt])")
                    .matcher(rows)
                    .replaceAll(
                            m -> "" + Integer.parseInt(m.group(1)) * (m.group(2).equals("n") ? count : sum)));
        }
        return Fixtures.write(folder, "data.csv", text.toString());
    }
}
