package org.circuitroots.classification.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.approximate.ApproximateFamily;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * Looks for a member of each class, by moves that share the fruitless work equally. Every class that it adds has a
 * proved count, but it may miss some. It is seeded, and reads no clock.
 */
public final class ClassSearch {
    /** A move is charged at least this for an attempt, so that one with nothing to do lets the others go on. */
    private static final long LEAST_WORK = 50;

    /** Planting finds most of the thin classes, and gets this many shares. */
    private static final int PLANTING_SHARES = 3;

    /** With nothing new it goes on for this much work for each parameter, up to some number of them. */
    private static final long PATIENCE = 10_000_000;

    private static final int MOST_PATIENT = 4;

    /** It also goes on for this many times the work that it took to find the last class. */
    private static final int LATE_FIND_FACTOR = 4;

    private ClassSearch() {}

    /** Searches until the budget ends, or until it has found nothing new for long. */
    public static void run(ClassQuestion question, FoundClasses found, Budget budget) {
        search(
                question,
                found,
                PATIENCE * Math.min(MOST_PATIENT, question.ranges().size()),
                budget);
    }

    /** Searches until the budget ends, for a caller who has said how long it may take or what is sought. */
    public static void hunt(ClassQuestion question, FoundClasses found, Budget budget) {
        search(question, found, Long.MAX_VALUE, budget);
    }

    static void search(ClassQuestion question, FoundClasses found, long patience, Budget budget) {
        AtomicLong spent = new AtomicLong();
        Budget metered = budget.withMeter(spent::addAndGet);
        List<SearchMove> moves = moves(question, found, metered);
        long[] shares = new long[moves.size()];
        int classes = 0;
        long lastFind = 0;
        try {
            while (spent.get() - (1 + LATE_FIND_FACTOR) * lastFind < patience) {
                int next = least(shares);
                long before = spent.get();
                metered.spend(LEAST_WORK);
                moves.get(next).attempt();
                if (found.list().size() > classes) {
                    classes = found.list().size();
                    lastFind = spent.get();
                } else {
                    shares[next] += spent.get() - before;
                }
            }
        } catch (UndeterminedException e) {
            // The budget has ended, and what was found is kept.
        }
    }

    private static List<SearchMove> moves(ClassQuestion question, FoundClasses found, Budget budget) {
        Random random = new Random(1);
        ParameterCharts charts = ParameterCharts.of(question.ranges());
        ClassProver prover = new ClassProver(question, charts, found, random, budget);
        List<SearchMove> moves = new ArrayList<>();
        moves.add(new RandomDraws(prover, charts, random));
        ApproximateFamily.of(question, charts, Allowance.MEMBER.of(budget)).ifPresent(family -> {
            MemberPool pool = new MemberPool(family, charts, prover, random, budget);
            moves.addAll(Collections.nCopies(PLANTING_SHARES, new RootPlanting(pool, random, budget)));
            moves.add(new WallDescent(pool, random, budget));
        });
        moves.add(new WallBisection(prover, charts, random));
        return moves;
    }

    private static int least(long[] shares) {
        return IntStream.range(0, shares.length)
                .boxed()
                .min(Comparator.comparingLong(k -> shares[k]))
                .orElseThrow();
    }
}
