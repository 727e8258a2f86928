package org.circuitroots.report.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ImplementationComparer;
import org.circuitroots.api.ImplementationComparer.Result;
import org.circuitroots.api.ImplementationComparer.Verdict;
import org.circuitroots.api.Provider;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.RootIsolator;
import org.circuitroots.api.SignCertifier;
import org.circuitroots.api.Stage;
import org.circuitroots.api.Stages;
import org.circuitroots.fixtures.Product;
import org.circuitroots.report.output.ComparisonReport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;

class ComparisonTest {
    private static final ImplementationComparer COMPARER = ImplementationComparer.load();
    private static final Set<Region> ALL = EnumSet.allOf(Region.class);
    private static final Stages GOOD = Product.COUNTER.stages();

    private static RootIsolator losingPoints() {
        RootIsolator isolator = mock(RootIsolator.class);
        when(isolator.name()).thenReturn("losing");
        when(isolator.criticalPoints(any(), any(), any()))
                .thenAnswer(
                        call -> GOOD
                                .rootIsolator()
                                .criticalPoints(call.getArgument(0), call.getArgument(1), call.getArgument(2))
                                .stream()
                                .map(points -> points.stream().limit(1).toList())
                                .toList());
        return isolator;
    }

    @Test
    @Tag("long")
    void aComparisonShowsWhatThePipelineCannotSee() {
        SignCertifier stuck = mock(SignCertifier.class, call -> {
            if (call.getMethod().getName().startsWith("sign")) {
                LockSupport.parkNanos(Duration.ofSeconds(5).toNanos());
            }
            return AdditionalAnswers.delegatesTo(GOOD.signCertifier()).answer(call);
        });
        Map<Stage, List<Provider>> installed = Map.of(
                Stage.ROOT_ISOLATOR,
                List.of(losingPoints(), GOOD.rootIsolator()),
                Stage.LOG_EVALUATOR,
                List.of(GOOD.logEvaluator()),
                Stage.LINEAR_ALGEBRA,
                List.of(GOOD.linearAlgebra()),
                Stage.SIGN_CERTIFIER,
                List.of(stuck));
        RootCounter counter = mock(RootCounter.class, AdditionalAnswers.delegatesTo(Product.COUNTER));
        doAnswer(call -> installed.get(call.<Stage>getArgument(0)))
                .when(counter)
                .implementations(any());
        Duration timeout = Duration.ofSeconds(1);
        List<Result> results = COMPARER.compareStages(
                List.of(Product.paper(20_730)), ALL, Set.of(), timeout, counter, Budget.standard());
        assertEquals(
                List.of(Verdict.AGREES, Verdict.NO_MAJORITY, Verdict.NO_MAJORITY, Verdict.AGREES, Verdict.UNDETERMINED),
                results.stream().map(Result::verdict).toList());
        assertEquals(1, results.get(4).timeouts());
        ComparisonReport comparison = new ComparisonReport(
                List.of("paper"),
                ALL,
                timeout,
                results.stream()
                        .collect(Collectors.groupingBy(
                                result -> result.stage().orElseThrow().id(), LinkedHashMap::new, Collectors.toList())));
        assertTrue(comparison.hasFault());
        assertEquals(
                List.of("agrees", "contradicts", "contradicts", "agrees", "undetermined"),
                Pattern.compile("\"agreement\":\"(\\w+)\"")
                        .matcher(comparison.json())
                        .results()
                        .map(match -> match.group(1))
                        .toList());
        assertTrue(
                comparison.text().contains("timed out after 1.00 s")
                        && comparison.text().contains("no majority"),
                comparison.text());
    }

    @Test
    void theMajorityTellsWhoIsWrongAndWhere() {
        RootCounter counter = mock(RootCounter.class, AdditionalAnswers.delegatesTo(Product.COUNTER));
        List<Provider> isolators = List.of(GOOD.rootIsolator(), losingPoints(), GOOD.rootIsolator());
        doAnswer(call -> call.getArgument(0) == Stage.ROOT_ISOLATOR ? isolators : List.of())
                .when(counter)
                .implementations(any());
        List<Result> results = COMPARER.compareStages(
                List.of(Product.PLAIN.read("x^2 - 2"), Product.paper(20_730)),
                Set.of(Region.POSITIVE),
                Set.of(),
                ChronoUnit.FOREVER.getDuration(),
                counter,
                Budget.standard());
        assertEquals(
                List.of(Verdict.AGREES, Verdict.CONTRADICTS, Verdict.AGREES),
                results.stream().map(Result::verdict).toList());
        assertEquals(List.of(1), results.get(1).contradictions());
        assertEquals(
                List.of(Count.of(1), Count.of(6)),
                results.get(0).answers().stream().map(Counts::positive).toList());
    }

    @Test
    void aSpentBudgetLeavesEveryMethodUndetermined() {
        Budget spent = Budget.standard();
        spent.cancel();
        List<Result> results = COMPARER.compareMethods(
                List.of(Product.paper(20_730)), ALL, Duration.ofSeconds(9), Product.COUNTER, spent);
        assertEquals(
                Product.COUNTER.methods().stream().map(Provider::name).toList(),
                results.stream().map(Result::name).toList());
        assertEquals(
                List.of(Verdict.UNDETERMINED),
                results.stream().map(Result::verdict).distinct().toList());
    }

    @Test
    void thereMustBeSomethingToCompare() {
        assertThrows(
                IllegalArgumentException.class,
                () -> COMPARER.compareMethods(
                        List.of(), ALL, Duration.ofSeconds(1), Product.COUNTER, Budget.standard()));
    }
}
