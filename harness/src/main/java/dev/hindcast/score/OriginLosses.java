package dev.hindcast.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Skill pairwise sums} of one origin date, over one location or several. Most models forecast every
 * target, and a model's loss is the same against all of those, so only the other opponents take room.
 */
final class OriginLosses {
    /** Each model's loss on all its targets. */
    private final double[] own;
    /** By opponent, each model's loss on the targets that they share; null where that is {@link #own}. */
    private final double[] @Nullable [] against;

    /** The losses from the attempts with this index, in one location. */
    OriginLosses(List<TargetLosses> models, int index) {
        own = new double[models.size()];
        Arrays.setAll(own, i -> models.get(i).fromOrigin(index, models.get(i)));
        against = new double[models.size()][];
        BitSet lacking = lacking(models, index);
        for (int j = 0; j < models.size(); j++) {
            TargetLosses opponent = models.get(j);
            if (lacking.get(j)) {
                against[j] = new double[models.size()];
                if (own[j] > 0) {
                    Arrays.setAll(against[j], i -> models.get(i).fromOrigin(index, opponent));
                }
            }
        }
    }

    /** Returns the models that lack a target or a part that another has, from the attempts with this index. */
    private static BitSet lacking(List<TargetLosses> models, int index) {
        BitSet lacking = new BitSet();
        for (int horizon = 1; horizon <= models.get(0).horizons(); horizon++) {
            int target = models.get(0).target(index, horizon);
            int ofAny = 0;
            for (TargetLosses model : models) {
                ofAny |= model.scoredParts(target);
            }
            for (int i = 0; i < models.size(); i++) {
                if (models.get(i).scoredParts(target) != ofAny) {
                    lacking.set(i);
                }
            }
        }
        return lacking;
    }

    private double[] against(int opponent) {
        double[] losses = against[opponent];
        return losses == null ? own : losses;
    }

    OriginLosses add(OriginLosses other) {
        for (int j = 0; j < own.length; j++) {
            if (against[j] == null && other.against[j] != null) {
                against[j] = own.clone();
            }
            double[] losses = against[j];
            if (losses != null) {
                Skill.accumulate(losses, 1, other.against(j));
            }
        }
        Skill.accumulate(own, 1, other.own);
        return this;
    }

    /** Returns the pairwise sums of the models with these indices. */
    double[] among(int[] models) {
        double[] sums = new double[models.length * models.length];
        Arrays.setAll(sums, pair -> against(models[pair % models.length])[models[pair / models.length]]);
        return sums;
    }
}
