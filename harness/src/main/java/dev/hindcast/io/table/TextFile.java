package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.input.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A text file, gzipped or not, whose encoding has been worked out and whose size has been checked. */
public final class TextFile {
    private static final int BUFFER = 1 << 16;
    /** Marks bytes that do not decode. The usual U+FFFD cannot, since a publisher may have saved it in the file. */
    private static final char UNDECODABLE = '\uFFFF';

    private final Path path;
    private final boolean gzipped;
    private final Charset charset;
    private final boolean guessed;
    private int lines = 1;
    private boolean ascii = true;
    private boolean hasNul;
    private boolean lostLetters;

    public static TextFile open(Path path) throws IOException {
        return open(path, Optional.empty());
    }

    static TextFile open(Path path, Optional<Charset> encoding) throws IOException {
        return new TextFile(path, head(path), encoding);
    }

    /** The first bytes of a file, which show what kind it is. */
    static byte[] head(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path, Files.exists(path) ? "not a file" : "no such file");
        }
        Limit.FILE_BYTES.check(Files.size(path), path);
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(4);
        }
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    private TextFile(Path path, byte[] head, Optional<Charset> encoding) throws IOException {
        this.path = path;
        gzipped = startsWith(head, 0x1f, 0x8b);
        Charset wide;
        try (InputStream in = bytes()) {
            wide = wideCharset(in.readNBytes(4));
        }
        scan();
        if (wide == null && hasNul && encoding.isEmpty()) {
            throw new BadInputException(path, "not a text file; save it as CSV or xlsx");
        }
        guessed = encoding.isEmpty() && wide == null && !ascii && !isUtf8();
        try (InputStream in = bytes()) {
            charset = guessed ? CodePages.detect(in) : encoding.orElse(wide != null ? wide : UTF_8);
        }
        if (encoding.isPresent() || (guessed && !charset.equals(CodePages.WESTERN))) {
            requireDecodable();
        }
    }

    private void requireDecodable() throws IOException {
        try (BufferedReader reader = new BufferedReader(marking(charset))) {
            int line = 1;
            for (String text; (text = reader.readLine()) != null; line++) {
                if (text.indexOf(UNDECODABLE) >= 0) {
                    throw new BadInputException(
                            path,
                            line,
                            "this line is not " + charset.name() + "; give the file's own encoding to --encoding,"
                                    + " or save it as UTF-8");
                }
            }
        }
    }

    private static @Nullable Charset wideCharset(byte[] head) {
        if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows as a zero beside each Latin letter.
        if (head.length == 4 && (head[0] == 0) != (head[1] == 0) && (head[0] == 0) == (head[2] == 0)) {
            return head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    /** Counts lines and holds the file to its limits, in constant memory. */
    private void scan() throws IOException {
        byte[] buffer = new byte[BUFFER];
        long position = 0;
        long lineStart = 0;
        int feeds = 0;
        int returns = 0;
        try (InputStream in = bytes()) {
            for (int read; (read = in.read(buffer)) > 0; position += read) {
                for (int i = 0; i < read; i++) {
                    byte b = buffer[i];
                    if (b > '\r') {
                        continue;
                    }
                    ascii &= b >= 0;
                    hasNul |= b == 0;
                    if (b == '\n' || b == '\r') {
                        feeds += b == '\n' ? 1 : 0;
                        returns += b == '\r' ? 1 : 0;
                        lineStart = position + i;
                    }
                }
                lines = Math.max(feeds, returns) + 1;
                Limit.UNPACKED_BYTES.check(position + read, path);
                Limit.ROWS.check(lines - 2L, path);
                Limit.LINE_BYTES.check(position + read - lineStart, path, lines);
            }
        }
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance, so a file that mostly is has been damaged. */
    private boolean isUtf8() throws IOException {
        long valid = 0;
        long invalid = 0;
        int line = 1;
        char[] buffer = new char[BUFFER];
        try (Reader reader = marking(UTF_8)) {
            for (int read; (read = reader.read(buffer)) > 0; ) {
                for (int i = 0; i < read; i++) {
                    invalid += buffer[i] == UNDECODABLE ? 1 : 0;
                    valid += buffer[i] > 0x7f && buffer[i] != UNDECODABLE ? 1 : 0;
                    lostLetters |= buffer[i] == '\uFFFD';
                    line += buffer[i] == '\n' && invalid == 0 ? 1 : 0;
                }
            }
        }
        if (invalid > 0 && valid >= invalid && !isEastAsian()) {
            throw new BadInputException(
                    path, line, "a character is damaged or in another encoding; save the whole file as UTF-8");
        }
        return invalid == 0;
    }

    /** A few Chinese or Korean names can be mostly valid UTF-8 by chance. */
    private boolean isEastAsian() throws IOException {
        try (InputStream in = bytes()) {
            return CodePages.isPlainlyEastAsian(in);
        }
    }

    private Reader marking(Charset encoding) throws IOException {
        return new InputStreamReader(
                bytes(),
                encoding.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    private InputStream bytes() throws IOException {
        InputStream in = Files.newInputStream(path);
        try {
            return gzipped ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The text, after any byte-order mark. */
    public BufferedReader reader() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), charset));
        do {
            reader.mark(1);
        } while (reader.read() == '\uFEFF');
        reader.reset();
        return reader;
    }

    Path path() {
        return path;
    }

    int lines() {
        return lines;
    }

    List<String> warnings() {
        if (guessed) {
            return List.of("it is not UTF-8, and was read as " + CodePages.name(charset)
                    + "; if names look wrong, name another with encoding, as in --encoding windows-1250");
        }
        return lostLetters
                ? List.of(
                        "some letters were lost before it was saved, and stand as \uFFFD; mend a name with --rename OLD=NEW")
                : List.of();
    }

    String describe() {
        return (gzipped ? "gzipped " : "") + charset.name() + " text";
    }
}
