package dev.hindcast.report.summary;

import dev.hindcast.score.Selection;
import dev.hindcast.score.SliceKey;
import dev.hindcast.score.SliceRow;
import dev.hindcast.text.Wording;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a reader must know to read a slice rightly, gathered as its rows pass. */
public final class SliceNotes {
    private final RunInfo info;
    private final String baseline;
    private final Selection selection;
    private final Set<String> scored = new HashSet<>();
    private boolean anyMissing;
    private boolean anySkill;
    private boolean anyWithoutSkill;

    /** {@code selection} must have been {@linkplain Selection#within spelled out}. */
    public SliceNotes(RunInfo info, String baseline, Selection selection) {
        this.info = info;
        this.baseline = baseline;
        this.selection = selection;
    }

    public void add(SliceRow row) {
        scored.add(row.group().model());
        anyMissing |= row.missing() > 0;
        anySkill |= !Double.isNaN(row.skill());
        anyWithoutSkill |= !Double.isNaN(row.shared()) && Double.isNaN(row.skill());
    }

    public boolean hasNoRows() {
        return scored.isEmpty();
    }

    public List<String> all() {
        List<String> notes = new ArrayList<>(dates());
        if (!selection.separatesModels()) {
            notes.add("Each row pools " + Wording.count(selection.models().size(), "model")
                    + ". To compare them, add model to --by.");
        }
        if (anySkill) {
            notes.add("Skill is by " + Wording.name(info.score()) + " against " + baseline
                    + ", on shared targets as in the ranking. Below 1 is better.");
        }
        if (anyMissing && selection.separatesModels()) {
            notes.add("The models answered different targets, so compare their skill and not their means. A row's"
                    + " missing targets are those that only other models answered, and its ratio is its score over"
                    + " the baseline's on the targets that the two shared.");
        }
        if (anyWithoutSkill) {
            notes.add("A row has no skill if its model has too few targets there to be ranked, or none to compare.");
        }
        addNamed(notes, "These models saw later data than the others: ", info.hindsight());
        if (selection.isBy(SliceKey.MODEL)) {
            addNamed(
                    notes,
                    "These models have no scored target in this slice: ",
                    selection.models().stream()
                            .filter(model -> !scored.contains(model))
                            .toList());
        }
        return notes;
    }

    private void addNamed(List<String> notes, String lead, List<String> models) {
        List<String> chosen =
                selection.models().stream().filter(models::contains).toList();
        if (!chosen.isEmpty()) {
            notes.add(lead + Evaluation.named(chosen) + ".");
        }
    }

    private List<String> dates() {
        Selection.Dates dates = selection.dates();
        List<String> notes = new ArrayList<>();
        if (dates.areLimited() || selection.isBy(SliceKey.MONTH) || selection.isBy(SliceKey.SEASON)) {
            notes.add((dates.dateOf() == Selection.DateOf.ORIGIN
                            ? "Each forecast is dated by its origin, the day on which it was made"
                            : "Each forecast is dated by its target, the period that it is for")
                    + dates.from().map(day -> ", from " + day).orElse("")
                    + dates.to().map(day -> ", up to " + day).orElse("")
                    + ".");
        }
        if (selection.isBy(SliceKey.SEASON)) {
            notes.add(
                    "A season begins on 1 " + dates.seasonStart().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ".");
        }
        return notes;
    }
}
