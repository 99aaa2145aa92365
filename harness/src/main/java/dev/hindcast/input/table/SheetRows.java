package dev.hindcast.input.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, as the text that a CSV file would hold. */
final class SheetRows implements Rows {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private record Sheet(Path file, int index, String name) implements Reading {
        @Override
        public Rows open() throws IOException {
            return new SheetRows(file, index);
        }

        @Override
        public String describe() {
            return "workbook, sheet " + Wording.quote(name);
        }

        @Override
        public int mostRows() {
            return 0;
        }
    }

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private int line;

    static List<Reading> readings(Path file) throws IOException {
        checkUnpackedSize(file);
        try (ReadableWorkbook workbook = workbook(file)) {
            return workbook.getSheets()
                    .<Reading>map(sheet -> new Sheet(file, sheet.getIndex(), sheet.getName()))
                    .toList();
        }
    }

    /** Unpacks it for real, since the sizes that a zip file declares need not be true. */
    private static void checkUnpackedSize(Path file) throws IOException {
        long total = 0;
        long held = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                boolean keptInMemory =
                        entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read; (read = in.read(buffer)) > 0; ) {
                        total += read;
                        held += keptInMemory ? read : 0;
                        Limit.UNPACKED_BYTES.check(total, file);
                        Limit.WORKBOOK_TEXT_BYTES.check(held, file);
                    }
                }
            }
        }
    }

    private static ReadableWorkbook workbook(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (RuntimeException e) {
            throw new BadInputException(
                    file, "a zip file, but not a readable xlsx workbook; unpack it or save it anew");
        }
    }

    private SheetRows(Path file, int sheet) throws IOException {
        this.file = file;
        workbook = workbook(file);
        rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
    }

    @Override
    public @Nullable Row next() {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row next = rows.next();
                line = next.getRowNum();
                List<String> cells = new ArrayList<>(next.getCellCount());
                next.forEach(cell -> cells.add(text(cell)));
                Row row = new Row(line, cells);
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw new BadInputException(file, line + 1, "the workbook is damaged: " + e.getMessage());
        }
    }

    private String text(@Nullable Cell cell) {
        String raw = cell == null ? null : cell.getRawValue();
        if (cell == null || raw == null) {
            return "";
        }
        if (cell.getType() == CellType.STRING || !NUMBER.matcher(raw).matches()) {
            return raw;
        }
        String format = cell.getDataFormatString();
        if (format != null && dateFormats.computeIfAbsent(format, SheetRows::showsDate)) {
            LocalDate dayZero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : DateText.SPREADSHEET_DAY_ZERO;
            return dayZero.plusDays((long) Double.parseDouble(raw)).toString();
        }
        if (format != null && format.length() > raw.length() && format.chars().allMatch(c -> c == '0')) {
            return format.substring(raw.length()) + raw; // a code shown with leading zeros
        }
        return NumberText.unambiguous(raw);
    }

    private static boolean showsDate(String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return codes.contains("y") || (codes.contains("d") && codes.contains("m"));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
