package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SkillTest {
    /** Each entry is the mean, over a model's opponents and itself, of its share of its loss less the opponent's share. */
    @Test
    void twoModelsThatShareNoTargetAddNothingToAnInfluence() {
        Skill skill = new Skill(3, new double[] {4, 2, 2, 1, 1, 0, 4, 0, 4});

        assertThat(skill.influence(new double[] {2, 1, 1, 1, 1, 0, 1, 0, 1}))
                .containsExactly(new double[] {(-0.5 + 0.25) / 3, 0.5 / 2, -0.25 / 2}, within(1e-15));
    }
}
