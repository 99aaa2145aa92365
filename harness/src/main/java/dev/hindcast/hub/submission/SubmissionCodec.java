package dev.hindcast.hub.submission;

import dev.hindcast.model.Levels;
import dev.hindcast.store.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A submission as bytes, so that a resumed run need not read its file again. */
public final class SubmissionCodec {
    private static final int PREDICTION_BYTES = 3 * Integer.BYTES + (1 + Levels.COUNT) * Double.BYTES;

    private SubmissionCodec() {}

    public static byte[] encode(Submission submission) {
        boolean hasExtras =
                submission.predictions().stream().anyMatch(own -> !own.extras().isEmpty());
        ByteBuffer out = Bytes.buffer(mostBytes(submission, hasExtras));
        Bytes.put(submission.problem().orElse(""), out);
        for (Findings.Kind kind : Findings.Kind.values()) {
            out.putShort((short) submission.findings().of(kind).size());
            submission.findings().of(kind).forEach((subject, count) -> Bytes.put(subject, out.putLong(count)));
        }
        out.put((byte) (hasExtras ? 1 : 0));
        for (Prediction prediction : submission.predictions()) {
            Prediction.Key key = prediction.key();
            Bytes.put(key.place(), out);
            out.putInt(key.origin()).putInt(key.horizon()).putInt(key.end()).putDouble(prediction.statedPoint());
            Bytes.put(prediction.quantiles(), out);
            if (hasExtras) {
                Prediction.Extras extras = prediction.extras();
                Bytes.put(extras.otherQuantiles(), out);
                Bytes.putCounted(extras.samples(), out);
                Bytes.putCounted(extras.probabilities(), out.putInt(extras.sampleIds()));
            }
        }
        return Bytes.written(out);
    }

    private static int mostBytes(Submission submission, boolean hasExtras) {
        int bytes = Bytes.mostOf(submission.problem().orElse("")) + 1;
        for (Findings.Kind kind : Findings.Kind.values()) {
            bytes += Short.BYTES;
            for (String subject : submission.findings().of(kind).keySet()) {
                bytes += Long.BYTES + Bytes.mostOf(subject);
            }
        }
        for (Prediction prediction : submission.predictions()) {
            bytes += PREDICTION_BYTES
                    + Bytes.mostOf(prediction.key().place())
                    + (hasExtras ? bytesOf(prediction.extras()) : 0);
        }
        return bytes;
    }

    private static int bytesOf(Prediction.Extras extras) {
        return Bytes.of(extras.otherQuantiles())
                + Bytes.ofCounted(extras.samples().length)
                + Integer.BYTES
                + Bytes.ofCounted(extras.probabilities().length);
    }

    public static Submission decode(ByteBuffer in) {
        Optional<String> problem = Optional.of(Bytes.text(in)).filter(text -> !text.isEmpty());
        Findings findings = new Findings();
        for (Findings.Kind kind : Findings.Kind.values()) {
            for (int subjects = in.getShort(); subjects > 0; subjects--) {
                long count = in.getLong();
                findings.add(kind, Bytes.text(in), count);
            }
        }
        boolean hasExtras = in.get() != 0;
        List<Prediction> predictions = new ArrayList<>();
        while (in.hasRemaining()) {
            predictions.add(new Prediction(
                    new Prediction.Key(Bytes.text(in), in.getInt(), in.getInt(), in.getInt()),
                    in.getDouble(),
                    Bytes.fill(new double[Levels.COUNT], in),
                    hasExtras
                            ? new Prediction.Extras(Bytes.pairs(in), Bytes.counted(in), in.getInt(), Bytes.counted(in))
                            : Prediction.Extras.NONE));
        }
        return new Submission(predictions, findings, problem);
    }
}
