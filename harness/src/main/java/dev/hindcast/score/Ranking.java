package dev.hindcast.score;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders the models that have enough targets by their skill, and tests each against the baseline and the leader's lead. */
final class Ranking {
    private final List<String> models;
    private final Skill skill;
    private final LocationBootstrap locations;
    private final CosineEstimator time;
    /** The indices of the models without hindsight that share a target with another, best first. */
    private final List<Integer> contenders;
    /** Those, then the models with hindsight, and then the rest. */
    private final List<Integer> order;

    Ranking(
            List<String> models,
            Set<String> hindsight,
            Skill skill,
            LocationBootstrap locations,
            CosineEstimator time) {
        this.models = models;
        this.skill = skill;
        this.locations = locations;
        this.time = time;
        List<Integer> bySkill = IntStream.range(0, models.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> skill.logTheta()[i]))
                .toList();
        contenders = bySkill.stream()
                .filter(i -> !hindsight.contains(models.get(i)) && !Double.isNaN(skill.logTheta()[i]))
                .toList();
        order = Stream.concat(contenders.stream(), bySkill.stream()).distinct().toList();
    }

    Stream<Comparison.Standing> standings(
            String baselineId, Skill byWis, Skill byLogWis, ToLongFunction<String> sharedTargets) {
        int baseline = models.indexOf(baselineId);
        List<Comparison.Evidence> acrossLocations = IntStream.range(0, models.size())
                .mapToObj(i -> evidence(locations.contrast(i, baseline), i, baseline))
                .toList();
        double[] adjusted = Significance.holm(acrossLocations.stream()
                .mapToDouble(Comparison.Evidence::pValue)
                .toArray());
        return order.stream().map(i -> {
            long n = sharedTargets.applyAsLong(models.get(i));
            if (Double.isNaN(skill.logRelative(i, baseline))) {
                return Comparison.Standing.unranked(
                        models.get(i), n, "it or the baseline shares no scored target with another ranked model");
            }
            return new Comparison.Standing(
                    models.get(i),
                    contenders.contains(i)
                            ? 1
                                    + (int) contenders.stream()
                                            .filter(other -> skill.logRelative(other, i) < 0)
                                            .count()
                            : 0,
                    skill.relative(i, baseline),
                    new Comparison.Evidence(
                            acrossLocations.get(i).lower(),
                            acrossLocations.get(i).upper(),
                            adjusted[i]),
                    evidence(time.contrast(i, baseline), i, baseline),
                    n,
                    byWis.relative(i, baseline),
                    byLogWis.relative(i, baseline),
                    Optional.empty());
        });
    }

    /** The baseline is not tested against itself, and a skill of 0 or infinity has no interval. */
    private Comparison.Evidence evidence(Contrast contrast, int model, int baseline) {
        Comparison.Evidence evidence = skill.isCapped(model, baseline) ? Comparison.Evidence.NONE : contrast.evidence();
        return model == baseline ? new Comparison.Evidence(evidence.lower(), evidence.upper(), Double.NaN) : evidence;
    }

    /** Empty unless two models could be compared. */
    Optional<Comparison.Lead> lead(String baseline) {
        if (contenders.size() < 2 || Double.isNaN(skill.logRelative(contenders.get(1), models.indexOf(baseline)))) {
            return Optional.empty();
        }
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int i = 0; i < contenders.size(); i++) {
            for (int j = i + 1; j < contenders.size(); j++) {
                pairs.add(
                        locations.contrast(contenders.get(i), contenders.get(j)).pValue());
            }
        }
        int leader = contenders.get(0);
        int runnerUp = contenders.get(1);
        return Optional.of(new Comparison.Lead(
                models.get(leader),
                models.get(runnerUp),
                skill.relative(leader, runnerUp),
                Significance.holm(pairs.build().toArray())[0],
                time.contrast(leader, runnerUp).pValue()));
    }
}
