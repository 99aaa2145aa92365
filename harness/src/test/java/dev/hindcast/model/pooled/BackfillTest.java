package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.Panels.WEEKLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BackfillTest {
    private static final Request FOUR = Request.of(4, 1, 0);

    /** The truth is 1,000 a week, of which these shares are known after so many weeks. */
    private static History reportedAs(String location, double... shares) {
        return Panels.published(
                location,
                WEEKLY,
                40,
                shares.length,
                (week, delay) -> delay < shares.length ? 1000 * shares[delay] : 1000);
    }

    private static Map<String, Forecast> fit(History... histories) {
        return new Pooled().forecast(List.of(histories), List.of(), FOUR);
    }

    @Test
    void completesValuesThatTakeWeeksToComeIn() {
        Map<String, Forecast> forecasts =
                fit(reportedAs("slow", 0.2, 0.4, 0.6, 0.8), reportedAs("silent", 0, 0, 0.1, 0.5));
        assertThat(forecasts.get("slow").point(1)).isCloseTo(1000, withinPercentage(15));
        assertThat(forecasts.get("silent").point(1)).isCloseTo(1000, withinPercentage(25));
    }

    @Test
    void completingOneLocationLeavesAPromptOneAsItWas() {
        List<History> histories = List.of(reportedAs("prompt", 1), reportedAs("slow", 0.2, 0.4, 0.6, 0.8));
        Panel uncompleted = Panel.own(histories, EarlierRelease.ofEach(histories, ModelPart.NOTHING));
        PanelFit before = new PanelFit(histories, uncompleted, List.of(), 4, ModelPart.NOTHING);
        Map<String, Forecast> after = new Pooled().forecast(histories, List.of(), FOUR);
        assertThat(after.get("prompt").quantiles(2))
                .containsExactly(before.forecast(0).quantiles(2));
        assertThat(after.get("slow").point(2))
                .isGreaterThan(2 * before.forecast(1).point(2));
    }
}
