package dev.hindcast.io.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook, as the text that a CSV file would hold. */
final class SheetRows implements Rows {
    /** Cells of one column that are merged, down to a line. */
    private record Merge(int column, int lastLine) {}

    private record MergedText(String text, int lastLine) {}

    private final Workbook workbook;
    private final ZipFile zip;
    private final XmlPart xml;
    private final Map<Integer, List<Merge>> mergesByFirstLine = new HashMap<>();
    private final Map<Integer, MergedText> mergedByColumn = new TreeMap<>();
    private int line;

    SheetRows(Workbook workbook, String part, boolean hasMergedCells) throws IOException {
        this.workbook = workbook;
        zip = new ZipFile(workbook.file.toFile());
        try {
            if (hasMergedCells) {
                readMerges(part);
            }
            xml = new XmlPart(zip, part);
        } catch (XMLStreamException | IllegalArgumentException e) {
            zip.close();
            throw damaged(e);
        }
    }

    /** They are listed after the cells, and so need a pass of their own. */
    private void readMerges(String part) throws IOException, XMLStreamException {
        try (XmlPart merges = new XmlPart(zip, part)) {
            for (int count = 1; merges.find("mergeCell"); count++) {
                Limit.PARTS.check(count, workbook.file);
                String[] corners = merges.attribute("ref").split(":", -1);
                mergesByFirstLine
                        .computeIfAbsent(lineOf(corners[0]), first -> new ArrayList<>())
                        .add(new Merge(columnOf(corners[0]), lineOf(corners[corners.length - 1])));
            }
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            while (xml.find("row")) {
                String number = xml.attribute("r");
                line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
                Limit.ROWS.check(line, workbook.file);
                Row row = new Row(line, cells());
                if (row.width() > 0) {
                    fillMerged(row);
                    return row;
                }
            }
            return null;
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        while (xml.nextWithin("row")) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                set(cells, reference.isEmpty() ? cells.size() : columnOf(reference), text(reference));
            }
        }
        return cells;
    }

    private String text(String reference) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        while (xml.nextWithin("c")) {
            formula |= xml.is("f");
            value = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : value;
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? Row.UNSAVED_FORMULA + reference : "";
        }
        return switch (type) {
            case "s" -> workbook.sharedText(Integer.parseInt(value.strip()));
            case "n", "" -> workbook.number(value, style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> value;
        };
    }

    /**
     * A merged cell holds for all its rows. A merged number does so only at the start of the row, where it is a year or
     * a code: elsewhere it is one count for several days.
     */
    private void fillMerged(Row row) {
        mergedByColumn.values().removeIf(merged -> merged.lastLine() < line);
        int firstOwn = 0;
        while (!mergedByColumn.isEmpty() && row.cell(firstOwn).isEmpty()) {
            firstOwn++;
        }
        for (Map.Entry<Integer, MergedText> merged : mergedByColumn.entrySet()) {
            String text = merged.getValue().text();
            if (merged.getKey() < firstOwn || NumberText.parse(text) == null) {
                set(row.cells(), merged.getKey(), text);
            }
        }
        for (Merge merge : mergesByFirstLine.getOrDefault(line, List.of())) {
            mergedByColumn.put(merge.column(), new MergedText(row.cell(merge.column()), merge.lastLine()));
        }
    }

    private static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** From 0, for a reference such as AB12. */
    private int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
            Limit.COLUMNS.check(column, workbook.file, line);
        }
        return column - 1;
    }

    private static int lineOf(String reference) {
        return Integer.parseInt(reference.replaceFirst("^[A-Z]+", ""));
    }

    private BadInputException damaged(Exception e) {
        String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new BadInputException(
                workbook.file, Math.max(line, 1), "the workbook is damaged (" + detail + "); save it anew");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
