package dev.hindcast.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;

/** Times FastCSV alone on a file: the reference for reading, in {@code compare.py}. */
public final class CsvParsing {
    private CsvParsing() {}

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(Path.of(args[0]))) {
            System.out.println("cells "
                    + reader.stream().mapToLong(CsvRecord::getFieldCount).sum());
        }
        System.out.println("seconds " + (double) (System.nanoTime() - start) / 1e9);
    }
}
