package org.circuitroots.integration;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Region;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.RootCheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CorpusTest {
    @Test
    void theCorpusWithTheDefaultStages() {
        Case.all().parallelStream()
                .forEach(known -> known.check(
                        Product.COUNTER.count(known.system()), known.family().equals("beyond")));
    }

    @Test
    @Tag("long")
    void theCorpusWithTheReferenceStages() {
        Set<String> decided = Set.of(
                "small", "shifted", "nonsquare", "disguised", "special", "simplex", "extremal", "paper", "field");
        Case.all().parallelStream()
                .forEach(known -> known.check(
                        Product.REFERENCE.count(
                                known.system(),
                                decided.contains(known.family())
                                        ? Budget.standard()
                                        : Budget.standard().withTimeout(Duration.ofMillis(200))),
                        !decided.contains(known.family())));
    }

    @Test
    void everyCorpusRootSatisfiesItsEquations() {
        Case.all().parallelStream()
                .forEach(known -> Arrays.stream(Region.values())
                        .forEach(region -> RootCheck.verify(known.id(), known.system(), region)));
    }
}
