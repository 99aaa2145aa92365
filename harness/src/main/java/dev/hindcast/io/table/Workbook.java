package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the sheets of an xlsx workbook (ECMA-376) share: their list, the texts, the number formats, the date system. */
final class Workbook {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]");
    private static final int LAST_SERIAL_DATE = 2_958_465;

    /** {@code digits} is the length of a code that is shown with leading zeros. */
    private record Format(boolean date, int digits) {}

    private record Sheet(Workbook workbook, String name, String part, boolean hidden) implements Rows.Reading {
        @Override
        public Rows open() throws IOException {
            return new SheetRows(workbook, part, workbook.withMergedCells.contains(part));
        }

        @Override
        public String describe() {
            return "workbook, sheet " + Wording.quote(name);
        }

        @Override
        public Optional<String> sheet() {
            return Optional.of(name);
        }

        @Override
        public LocalDate dayZero() {
            return workbook.dayZero;
        }

        @Override
        public int mostRows() {
            return 0;
        }
    }

    final Path file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private final Set<String> withMergedCells = new HashSet<>();
    private LocalDate dayZero = DateText.SPREADSHEET_DAY_ZERO;

    /** The sheet that is asked for, by name or number, or else those that are not hidden. */
    static List<Rows.Reading> readings(Path file, Optional<String> asked) throws IOException {
        List<Sheet> sheets = new Workbook(file).sheets;
        if (asked.isEmpty()) {
            return List.copyOf(sheets.stream().filter(sheet -> !sheet.hidden()).toList());
        }
        String name = asked.get();
        return List.of(sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(String.valueOf(sheets.indexOf(sheet) + 1)))
                        .findFirst())
                .orElseThrow(() -> new BadInputException(
                        file,
                        Wording.unknown(
                                "sheet", name, sheets.stream().map(Sheet::name).toList()))));
    }

    private Workbook(Path file) throws IOException {
        this.file = file;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            scan(zip);
            Map<String, String> parts = related(zip, "");
            String main = parts.getOrDefault("officeDocument", "xl/workbook.xml");
            parts = related(zip, main);
            readSheets(zip, main, parts);
            readTexts(zip, parts.getOrDefault("sharedStrings", ""));
            readFormats(zip, parts.getOrDefault("styles", ""));
        } catch (XMLStreamException | ZipException | IllegalArgumentException e) {
            sheets.clear();
        }
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    file,
                    "a zip file, but not a readable xlsx workbook, and with no table in it; unpack it or save it anew");
        }
    }

    /** Unpacks it for real, since the sizes that a zip file declares need not be true. */
    private void scan(ZipFile zip) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            String tail = "";
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read; (read = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
                    total += read;
                    Limit.UNPACKED_BYTES.check(total, file);
                    String text = tail + new String(buffer, 0, read, ISO_8859_1);
                    if (text.contains("mergeCell")) {
                        withMergedCells.add(entry.getName());
                    }
                    tail = text.substring(Math.max(0, text.length() - "mergeCell".length()));
                }
            }
        }
    }

    /** Opens a part whose content is kept in memory. */
    private XmlPart small(ZipFile zip, String name) throws IOException, XMLStreamException {
        if (zip.getEntry(name) != null) {
            try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
                Limit.WORKBOOK_TEXT_BYTES.check(in.skip(Limit.WORKBOOK_TEXT_BYTES.most + 1L), file);
            }
        }
        return new XmlPart(zip, name);
    }

    /** The parts that one refers to, both by their id and by their type. */
    private Map<String, String> related(ZipFile zip, String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> parts = new HashMap<>();
        try (XmlPart xml = small(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.find("Relationship")) {
                String target = xml.attribute("Target");
                String name = target.startsWith("/") ? target.substring(1) : folder + target;
                parts.put(xml.attribute("Id"), name);
                parts.put(xml.attribute("Type").replaceFirst(".*/", ""), name);
            }
        }
        return parts;
    }

    private void readSheets(ZipFile zip, String main, Map<String, String> parts)
            throws IOException, XMLStreamException {
        try (XmlPart xml = small(zip, main)) {
            while (xml.nextWithin("sheets")) {
                if (xml.is("workbookPr") && xml.attribute("date1904").matches("1|true")) {
                    dayZero = LocalDate.of(1904, 1, 1);
                } else if (xml.is("sheet")) {
                    boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                    sheets.add(new Sheet(
                            this, xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), ""), hidden));
                }
            }
        }
    }

    private void readTexts(ZipFile zip, String part) throws IOException, XMLStreamException {
        if (zip.getEntry(part) != null) {
            try (XmlPart xml = small(zip, part)) {
                while (xml.find("si")) {
                    texts.add(xml.richText());
                }
            }
        }
    }

    private void readFormats(ZipFile zip, String part) throws IOException, XMLStreamException {
        if (zip.getEntry(part) == null) {
            return;
        }
        Map<String, String> codes = new HashMap<>();
        boolean ofCells = false;
        try (XmlPart xml = small(zip, part)) {
            while (xml.nextWithin("cellXfs")) {
                String id = xml.attribute("numFmtId");
                ofCells |= xml.is("cellXfs");
                if (xml.is("numFmt")) {
                    codes.put(id, xml.attribute("formatCode"));
                } else if (ofCells && xml.is("xf")) {
                    String code =
                            codes.getOrDefault(id, BUILT_IN_DATES.matcher(id).matches() ? "yyyy" : "");
                    formats.add(new Format(showsDate(code), code.matches("0+") ? code.length() : 0));
                }
            }
        }
    }

    private static boolean showsDate(String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return codes.contains("y") || (codes.contains("d") && codes.contains("m"));
    }

    String sharedText(int index) {
        return texts.get(index);
    }

    /** A numeric cell as the text that a CSV file would hold. */
    String number(String stored, int style) {
        Format format = style >= 0 && style < formats.size() ? formats.get(style) : new Format(false, 0);
        if (format.date() && NUMBER.matcher(stored).matches()) {
            double serial = Double.parseDouble(stored);
            if (Math.abs(serial) <= LAST_SERIAL_DATE) {
                long seconds = Math.round(serial * 86_400);
                var moment = dayZero.atStartOfDay().plusSeconds(seconds);
                return (seconds % 86_400 == 0 ? moment.toLocalDate() : moment).toString();
            }
        }
        return format.digits() > stored.length() && stored.matches("\\d+")
                ? "0".repeat(format.digits() - stored.length()) + stored
                : NumberText.unambiguous(stored);
    }
}
