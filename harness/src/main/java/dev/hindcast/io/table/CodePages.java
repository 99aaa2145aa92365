package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells the encoding of a table that is not Unicode, by how much its cells look like names in each. A detector made for
 * prose has too little to go on: a table is digits, and a few names over and over.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final int SAMPLE_BYTES = 1 << 15;
    private static final double PLAUSIBLE = 0.8;
    private static final double LEAST_FREQUENT_SHARE = 0.3;
    private static final int FEWEST_CHARACTERS = 5;
    /** An accented letter or a mark, or two, as Western words have them. */
    private static final Pattern WESTERN_RUN =
            Pattern.compile("(?<![^\\x00-\\x7f])[À-ÿŠšŽžŒœ\\u00a0‘’“”–—…•€£©®°ºª«»±µ·²³§´]{1,2}(?![^\\x00-\\x7f])");

    private static final Pattern CYRILLIC_WORD =
            Pattern.compile("(?<!\\p{L})(?:[А-ЯЁІЇЄҐЎЈЉЊЋЂ]?[а-яёіїєґўјљњћђ]+|[А-ЯЁІЇЄҐЎЈЉЊЋЂ]+)(?!\\p{L})");

    /** Each with the first bytes of its everyday characters, and those that its place names and headers most use. */
    private enum DoubleByte {
        KOREAN(
                "x-windows-949",
                "EUC-KR",
                0xb0,
                0xc8,
                0xa1,
                "수창포항안양성구동서영평정고화김해진여순천목춘릉속초용의파흥중노마송은한국미본리아스이서울부산대구인천광주전세종경기강원충청북남라상제도시군특별확진자사망일날짜지역합계누적"),
        CHINESE("GB18030", "GBK", 0xa1, 0xd7, 0xa1, "省市区县州北京上海天津重庆河山东西南江湖广川安福建浙苏宁云贵武汉日期地确诊病例死亡累计新增治愈国"),
        JAPANESE("windows-31j", "Shift-JIS", 0x81, 0x98, 0x40, "都道府県市区町村東京大阪北海神奈川愛知福岡山島日付年月感染者陽性数死亡累計全国"),
        JAPANESE_UNIX("EUC-JP", "EUC-JP", 0xa1, 0xcf, 0xa1, JAPANESE.frequent),
        TAIWANESE("Big5", "Big5", 0xa1, 0xc6, 0x40, "縣市區台臺北中南高雄新桃園日期確診病例死亡累計數");

        private final String charset;
        private final String usualName;
        private final int firstLead;
        private final int lastLead;
        private final int firstTrail;
        private final String frequent;

        DoubleByte(String charset, String usualName, int firstLead, int lastLead, int firstTrail, String frequent) {
            this.charset = charset;
            this.usualName = usualName;
            this.firstLead = firstLead;
            this.lastLead = lastLead;
            this.firstTrail = firstTrail;
            this.frequent = frequent;
        }

        /** The share of everyday characters plus that of frequent ones; 0 if the bytes do not decode. */
        double score(byte[] sample) {
            String text = new String(sample, Charset.forName(charset));
            int characters = 0;
            int everyday = 0;
            for (int i = 0; i + 1 < sample.length; i++) {
                int lead = sample[i] & 0xff;
                if (lead >= 0x80) {
                    int trail = sample[++i] & 0xff;
                    characters++;
                    everyday += lead >= firstLead && lead <= lastLead && trail >= firstTrail ? 1 : 0;
                }
            }
            long common = text.chars().filter(c -> frequent.indexOf(c) >= 0).count();
            // Chinese uses all the bytes of the others, so a few characters that merely fit one of them prove nothing.
            boolean unproven = this != CHINESE
                    && this != JAPANESE
                    && common < LEAST_FREQUENT_SHARE * characters
                    && (this != KOREAN
                            || text.chars().filter(c -> c > 0x7f).distinct().count() < FEWEST_CHARACTERS);
            return unproven || text.indexOf('\uFFFD') >= 0 ? 0 : (everyday + common) / Math.max(1.0, characters);
        }
    }

    private CodePages() {}

    static Charset detect(InputStream in) throws IOException {
        byte[] sample = sample(in);
        double western = share(WESTERN_RUN, new String(sample, WESTERN));
        double cyrillic = share(CYRILLIC_WORD, new String(sample, CYRILLIC));
        DoubleByte eastern = likeliest(sample);
        double best = Math.max(cyrillic, eastern.score(sample));
        if (western >= PLAUSIBLE || best < PLAUSIBLE) {
            return WESTERN;
        }
        return cyrillic == best ? CYRILLIC : Charset.forName(eastern.charset);
    }

    /** Whether some double-byte encoding reads it all, and finds frequent characters. */
    static boolean isPlainlyEastAsian(InputStream in) throws IOException {
        byte[] sample = sample(in);
        return likeliest(sample).score(sample) > 1.25;
    }

    static String name(Charset charset) {
        return Arrays.stream(DoubleByte.values())
                .filter(some -> some.charset.equals(charset.name()))
                .map(some -> some.usualName)
                .findFirst()
                .orElse(charset.name().replace("windows", "Windows"));
    }

    private static DoubleByte likeliest(byte[] sample) {
        return Arrays.stream(DoubleByte.values())
                .max(Comparator.comparingDouble(some -> some.score(sample)))
                .orElseThrow();
    }

    /** The share of the characters beyond ASCII that lie in matches of the pattern. */
    private static double share(Pattern pattern, String text) {
        long matched = pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToLong(String::length)
                .sum();
        return (double) matched / Math.max(1, text.chars().filter(c -> c > 0x7f).count());
    }

    /** The distinct words that are not ASCII. No second byte of a character is below '@'. */
    private static byte[] sample(InputStream in) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean ascii = true;
        int size = 0;
        byte[] buffer = new byte[SAMPLE_BYTES];
        // Only a stretch that holds such words counts towards the end of the search.
        for (int read, stretches = 0; size < SAMPLE_BYTES && stretches < 64 && (read = in.read(buffer)) > 0; ) {
            for (int i = 0; i < read; i++) {
                if (buffer[i] < 0 || buffer[i] >= '@') {
                    word.append((char) (buffer[i] & 0xff));
                    ascii &= buffer[i] > 0;
                } else {
                    size += !ascii && words.add(word.toString()) ? word.length() : 0;
                    word.setLength(0);
                    ascii = true;
                }
            }
            stretches += size > 0 ? 1 : 0;
        }
        if (!ascii && in.read() < 0) { // the last word, unless the search stopped in the middle of one
            words.add(word.toString());
        }
        return (String.join(" ", words) + " ").getBytes(ISO_8859_1);
    }
}
