package dev.hindcast.hub.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.model.Levels;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A submission as bytes, so that a resumed run need not read its file again. */
public final class SubmissionCodec {
    private static final int PREDICTION_BYTES = 4 * Integer.BYTES + (1 + Levels.COUNT) * Double.BYTES;
    /** The most bytes that UTF-8 takes for a {@code char}. */
    private static final int CHAR_BYTES = 3;

    private SubmissionCodec() {}

    public static byte[] encode(Submission submission) {
        ByteBuffer out = ByteBuffer.allocate(mostBytes(submission)).order(ByteOrder.LITTLE_ENDIAN);
        put(submission.problem().orElse(""), out);
        for (Findings.Kind kind : Findings.Kind.values()) {
            out.putInt(submission.findings().of(kind).size());
            submission.findings().of(kind).forEach((subject, count) -> put(subject, out.putLong(count)));
        }
        for (Prediction prediction : submission.predictions()) {
            Prediction.Key key = prediction.key();
            put(key.place(), out);
            out.putInt(key.origin()).putInt(key.horizon()).putInt(key.end()).putDouble(prediction.statedPoint());
            out.asDoubleBuffer().put(prediction.quantiles());
            out.position(out.position() + Levels.COUNT * Double.BYTES);
        }
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    private static int mostBytes(Submission submission) {
        int bytes = Integer.BYTES + CHAR_BYTES * submission.problem().orElse("").length();
        for (Findings.Kind kind : Findings.Kind.values()) {
            bytes += Integer.BYTES;
            for (String subject : submission.findings().of(kind).keySet()) {
                bytes += Long.BYTES + Integer.BYTES + CHAR_BYTES * subject.length();
            }
        }
        for (Prediction prediction : submission.predictions()) {
            bytes += PREDICTION_BYTES + CHAR_BYTES * prediction.key().place().length();
        }
        return bytes;
    }

    public static Submission decode(ByteBuffer bytes) {
        ByteBuffer in = bytes.order(ByteOrder.LITTLE_ENDIAN);
        Optional<String> problem = Optional.of(text(in)).filter(text -> !text.isEmpty());
        Findings findings = new Findings();
        for (Findings.Kind kind : Findings.Kind.values()) {
            for (int subjects = in.getInt(); subjects > 0; subjects--) {
                long count = in.getLong();
                findings.add(kind, text(in), count);
            }
        }
        List<Prediction> predictions = new ArrayList<>();
        while (in.hasRemaining()) {
            Prediction.Key key = new Prediction.Key(text(in), in.getInt(), in.getInt(), in.getInt());
            double point = in.getDouble();
            double[] quantiles = new double[Levels.COUNT];
            in.asDoubleBuffer().get(quantiles);
            in.position(in.position() + Levels.COUNT * Double.BYTES);
            predictions.add(new Prediction(key, point, quantiles));
        }
        return new Submission(predictions, findings, problem);
    }

    private static void put(String text, ByteBuffer out) {
        byte[] bytes = text.getBytes(UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
