package dev.hindcast.longrange;

import java.util.Arrays;

/** How far a wave had come at an origin, as could be seen then. The weeks to its real peak could not. */
public enum WaveStage {
    RISING(0.9, "while new counts were at their highest so far"),
    TURNING(0.5, "while new counts were at 50% to 90% of their highest"),
    FALLING(0.2, "while new counts were at 20% to 50% of their highest"),
    ENDING(0, "once new counts were below 20% of their highest");

    private final double leastShare;
    private final String description;

    WaveStage(double leastShare, String description) {
        this.leastShare = leastShare;
        this.description = description;
    }

    static WaveStage of(double lastWeek, double highestWeek) {
        return Arrays.stream(values())
                .filter(stage -> lastWeek >= stage.leastShare * highestWeek)
                .findFirst()
                .orElse(ENDING);
    }

    public String description() {
        return description;
    }
}
