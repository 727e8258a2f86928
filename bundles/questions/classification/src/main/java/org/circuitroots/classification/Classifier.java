package org.circuitroots.classification;

import java.util.List;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.ParameterClassifier;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.classification.constants.FamilyReading;
import org.circuitroots.classification.constants.FreeParameters;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.provider.Snapshots;
import org.osgi.service.component.annotations.Component;

/** Classifies the members of a family by their counts. */
@Component(service = ParameterClassifier.class)
public final class Classifier implements ParameterClassifier {
    /** For the service registries. */
    public Classifier() {}

    @Override
    public List<String> parameters(SystemReader reader, Source source, Budget budget) {
        return FreeParameters.of(reader, source, budget);
    }

    @Override
    public Classification classify(
            SystemReader reader,
            Source source,
            List<Range> ranges,
            Region region,
            RootCounter counter,
            Predicate<CountClass> isEnough,
            Budget budget) {
        Budget limited = Allowance.DEFAULT.unlessTimed(budget);
        Family family = FamilyReading.of(reader, source, ranges, limited);
        return new Snapshots(counter)
                .run(fixed -> new ClassStrategy(
                                new ClassQuestion(family, ranges, region, fixed),
                                isEnough,
                                budget.hasDeadline(),
                                limited)
                        .run());
    }
}
