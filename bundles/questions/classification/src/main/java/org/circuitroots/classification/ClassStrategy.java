package org.circuitroots.classification;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.chambers.ChamberProof;
import org.circuitroots.classification.circuits.CircuitWalls;
import org.circuitroots.classification.conditions.ClassConditions;
import org.circuitroots.classification.conditions.CompleteAnswer;
import org.circuitroots.classification.discriminant.AlgebraicFamily;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.classification.search.ClassSearch;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.portfolio.Portfolio;
import org.circuitroots.spi.portfolio.WorkLimit;
import org.jspecify.annotations.Nullable;

/**
 * The order of work for one question. The complete answer is tried first. The search joins it if that is slow, or takes
 * over if it fails, and the classes that either finds are kept.
 */
final class ClassStrategy {
    /** Above this exponent, the numbers in a trinomial's discriminant have more than ten digits. */
    private static final BigInteger HIGH_DEGREE = BigInteger.TEN;

    private final ClassQuestion question;
    private final Budget budget;
    private final boolean searchesToTheEnd;

    /** It is cancelled when the caller has had enough. */
    private final Budget work;

    private final FoundClasses found;

    /** Tables that hold once each of their counts has been found. */
    private final List<ClassTable> bounds = new CopyOnWriteArrayList<>();

    private final WorkLimit proofLimit = new WorkLimit(Long.MAX_VALUE);

    private volatile @Nullable ClassTable proved;
    private volatile Budget searching = Budget.standard();

    /** Why the first proof that was tried has failed. */
    private volatile @Nullable String obstacle;

    /** Takes whether the search is to use the whole budget, even if it has long found nothing new. */
    ClassStrategy(ClassQuestion question, Predicate<CountClass> isEnough, boolean searchesToTheEnd, Budget budget) {
        this.question = question;
        this.searchesToTheEnd = searchesToTheEnd;
        this.budget = budget;
        this.work = budget.fork();
        this.found = new FoundClasses(
                question,
                each -> {
                    review();
                    return isEnough.test(each);
                },
                work);
    }

    Classification run() {
        Portfolio.run(this::prove, Allowance.BEFORE_CLASS_SEARCH, this::search, work);
        Optional<ClassTable> table = Optional.ofNullable(proved).or(this::attainedBound);
        if (found.isStopped()) {
            obstacle = "it stopped at the class that was sought";
        } else if (table.isPresent()) {
            try {
                // A proof that has just used up the time is still worth writing out.
                Budget last = Allowance.isSpent(budget) ? Allowance.LISTING.besides(budget) : budget;
                return CompleteAnswer.of(question, table.get(), found.list(), last);
            } catch (UndeterminedException e) {
                obstacle = e.reason();
            }
        }
        return new Classification(
                false,
                found.list(),
                Optional.empty(),
                "The list may lack a class: "
                        + Objects.requireNonNullElse(obstacle, "the complete answer took too long") + ".");
    }

    /** Elimination writes its walls out in full, which is plainer to read until the degree is high. */
    private boolean prove(Budget own) {
        Budget limited = own.withMeter(proofLimit);
        Runnable elimination = () -> ChamberProof.run(question, found, this::addBound, this::setProved, limited);
        Runnable closedForm = () ->
                CircuitWalls.prove(question, found, this::addBound, limited).ifPresent(this::setProved);
        for (Runnable way : hasHighDegree() ? List.of(closedForm, elimination) : List.of(elimination, closedForm)) {
            try {
                way.run();
            } catch (UndeterminedException e) {
                if (Allowance.isSpent(limited)) {
                    break;
                }
                obstacle = Objects.requireNonNullElse(obstacle, e.reason());
            }
            ClassTable table = proved;
            if (table != null) {
                if (table.walls().stream().allMatch(WallFunction::hasText)) {
                    break;
                }
                limitProof();
            }
        }
        return proved != null || found.isStopped();
    }

    private boolean hasHighDegree() {
        return question.family()
                .algebraic()
                .flatMap(system -> Form.of(system).polynomials())
                .filter(system -> AlgebraicFamily.highestExponent(system).compareTo(HIGH_DEGREE) > 0)
                .isPresent();
    }

    /** Once every class is known, the proof gets only a little more work, for the sake of its conditions. */
    private void limitProof() {
        proofLimit.endAfter(Allowance.BEFORE_CLASS_SEARCH.work());
    }

    private void addBound(ClassTable table) {
        bounds.add(table);
        review();
    }

    private void setProved(ClassTable table) {
        proved = table;
        review();
    }

    /** If it ends because the proof has every class, the proof goes on to the conditions. */
    private boolean search(Budget own) {
        searching = own.fork();
        review();
        if (searchesToTheEnd) {
            ClassSearch.hunt(question, found, searching);
        } else {
            ClassSearch.run(question, found, searching);
        }
        if (proved != null || attainedBound().isEmpty()) {
            return found.isStopped();
        }
        limitProof();
        return ClassConditions.areKnown(attainedBound().get());
    }

    /** Ends the search once no class can be missing. */
    private void review() {
        if (proved != null || attainedBound().isPresent()) {
            searching.cancel();
        }
    }

    private Optional<ClassTable> attainedBound() {
        return bounds.stream()
                .filter(table -> table.rows().stream().allMatch(row -> found.has(row.count())))
                .findFirst();
    }
}
