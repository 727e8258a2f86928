package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Affine;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.PlainSigns;
import org.circuitroots.expressions.polynomial.FactoredFractions.Factored;
import org.circuitroots.expressions.polynomial.RateLimits.Point;

/**
 * Finds where the rates of a model may have a limit and no value: where a divisor is 0 together with a factor of its
 * numerator, or with the divisor of another term. It leaves out what is plainly impossible,
 * and the points that have poles arbitrarily near, as the origin has for x·y/(x + y). It is not thread-safe.
 */
final class IndeterminateForms {
    static final Set<Sign> NOT_ZERO = Set.of(Sign.NEGATIVE, Sign.POSITIVE);

    /** These are meromorphic in the whole complex plane. */
    private static final Set<Operator> MEROMORPHIC = EnumSet.of(
            Operator.EXP,
            Operator.SIN,
            Operator.COS,
            Operator.TAN,
            Operator.SINH,
            Operator.COSH,
            Operator.TANH,
            Operator.ERF,
            Operator.ERFC,
            Operator.EXPREL,
            Operator.SINC);

    final FactoredFractions fractions;

    private final Set<String> state;
    private final PlainSigns signs;
    private final Elementary functions;
    private final Set<Visit> visited = new HashSet<>();
    private final Map<Expression, Set<Expression>> outerBranches = new HashMap<>();
    private final Set<Suspect> suspects = new LinkedHashSet<>();

    /**
     * A set of points at which a node may be 0/0.
     *
     * @param divisor is 0 there
     * @param others are 0 there too
     * @param guards the tests of the branches that lead to the node
     */
    record Suspect(Expression node, Expression divisor, List<Expression> others, Set<Problem.Relation> guards) {}

    private record Visit(Expression node, Set<Problem.Relation> guards) {}

    /** Takes the variables that change, and the signs that the symbols have in the states that are counted. */
    IndeterminateForms(Set<String> state, PlainSigns signs, Budget budget) {
        this.state = state;
        this.signs = signs;
        this.functions = Elementary.withoutStages(128, budget);
        this.fractions = new FactoredFractions(
                factor -> mayVanish(factor) && hasState(factor),
                exponent -> isAlways(exponent, Set.of(Sign.NEGATIVE)),
                budget);
    }

    /** Writes a power that may have a pole, by the sign of its exponent, as a branch that is a quotient there. */
    Expression withPolesShown(Expression rate) {
        Map<Expression, Expression> shown = new HashMap<>();
        for (Expression node : Nodes.inOrder(List.of(rate))) {
            if (node.operator() == Operator.POWER
                    && hasState(node.arguments().get(0))
                    && !isAlways(node.arguments().get(1), Set.of(Sign.ZERO, Sign.POSITIVE))
                    && !fractions.hasNegativeExponent(node)
                    && mayVanish(node.arguments().get(0))) {
                Expression base = Nodes.replace(node.arguments().get(0), shown);
                Expression exponent = Nodes.replace(node.arguments().get(1), shown);
                Expression opposite = Nodes.of(Operator.PRODUCT, Nodes.MINUS_ONE, exponent);
                Expression inverse = Nodes.of(Operator.QUOTIENT, Nodes.ONE, Nodes.of(Operator.POWER, base, opposite));
                shown.put(
                        node,
                        Nodes.of(Operator.IF_POSITIVE, opposite, inverse, Nodes.of(Operator.POWER, base, exponent)));
            }
        }
        return shown.isEmpty() ? rate : Nodes.replace(rate, shown);
    }

    /** Returns none if some rate is plainly never 0. */
    Set<Suspect> in(List<Expression> rates) {
        if (rates.stream().anyMatch(this::hasDivisor) && rates.stream().allMatch(this::mayTendToZero)) {
            rates.forEach(rate -> visit(rate, Set.of()));
        }
        return suspects;
    }

    private boolean mayTendToZero(Expression rate) {
        return mayVanish(rate) || hasDivisor(rate);
    }

    private boolean hasDivisor(Expression rate) {
        return Nodes.inOrder(List.of(rate)).stream().anyMatch(this::mayDivideByZero);
    }

    private boolean mayDivideByZero(Expression node) {
        List<Expression> arguments = node.arguments();
        return switch (node.operator()) {
            case QUOTIENT -> mayVanish(arguments.get(1));
            case POWER -> fractions.hasNegativeExponent(node) && mayVanish(arguments.get(0));
            default -> false;
        };
    }

    private boolean mayVanish(Expression node) {
        return signs.of(node).contains(Sign.ZERO);
    }

    private boolean hasState(Expression node) {
        return !Collections.disjoint(Nodes.symbols(node), state);
    }

    private void visit(Expression node, Set<Problem.Relation> guards) {
        List<Expression> arguments = node.arguments();
        if (arguments.isEmpty() || !visited.add(new Visit(node, guards))) {
            return;
        }
        functions.budget().check();
        for (int k = 0; k < arguments.size(); k++) {
            if (node.operator() == Operator.IF_POSITIVE && k > 0) {
                Set<Problem.Relation> own = BranchGuards.with(guards, node, k);
                visit(BranchGuards.taken(arguments.get(k), own), own);
            } else {
                visit(arguments.get(k), guards);
            }
        }
        if (node.operator() == Operator.IF_POSITIVE) {
            examineZeroLimit(node, guards);
        } else if (RateLimits.isArithmetic(node)) {
            examineParts(node, guards, divisor -> true);
            examineCases(node, guards, Set.of());
        }
    }

    /** Where {@link RateLimits} finds the limit 0/d, it writes 0, and keeps d in the test of two equal branches. */
    private void examineZeroLimit(Expression branch, Set<Problem.Relation> guards) {
        List<Expression> arguments = branch.arguments();
        if (arguments.get(1).equals(Nodes.ZERO) && arguments.get(2).equals(Nodes.ZERO)) {
            divisorsOf(arguments.get(0))
                    .forEach(divisor -> suspects.add(new Suspect(branch, divisor, List.of(), guards)));
        }
    }

    private Set<Expression> divisorsOf(Expression node) {
        return fractions.zeros(fractions.of(node).below());
    }

    /**
     * A pole in a branch may cancel against what is outside, so the node is examined in each case.
     *
     * @param opened the divisors of the branches that have been taken in it
     */
    private void examineCases(Expression node, Set<Problem.Relation> guards, Set<Expression> opened) {
        functions.budget().check();
        Optional<Expression> branch = outerBranches(node).stream()
                .filter(outer -> hasPole(outer, guards))
                .findFirst();
        if (branch.isEmpty() && !opened.isEmpty()) {
            examineParts(node, guards, opened::contains);
        }
        for (int k = 1; branch.isPresent() && k <= 2; k++) {
            Set<Problem.Relation> own = BranchGuards.with(guards, branch.get(), k);
            Set<Expression> divisors = new HashSet<>(opened);
            divisors.addAll(divisorsOf(BranchGuards.taken(branch.get(), own)));
            examineCases(BranchGuards.taken(node, own), own, divisors);
        }
    }

    /** Returns the branches that are under no function. */
    private Set<Expression> outerBranches(Expression node) {
        Set<Expression> branches = outerBranches.get(node);
        if (branches == null) {
            branches = new LinkedHashSet<>();
            if (node.operator() == Operator.IF_POSITIVE) {
                branches.add(node);
            } else if (RateLimits.isArithmetic(node)) {
                for (Expression argument : node.arguments()) {
                    branches.addAll(outerBranches(argument));
                }
            }
            outerBranches.put(node, branches);
        }
        return branches;
    }

    private boolean hasPole(Expression branch, Set<Problem.Relation> guards) {
        return IntStream.of(1, 2).anyMatch(k -> {
            Set<Problem.Relation> own = BranchGuards.with(guards, branch, k);
            Expression value = BranchGuards.taken(branch, own);
            return divisorsOf(value).stream().anyMatch(divisor -> !excludes(divisor, Nodes.ZERO, own))
                    || outerBranches(value).stream().anyMatch(inner -> hasPole(inner, own));
        });
    }

    private void examineParts(Expression node, Set<Problem.Relation> guards, Predicate<Expression> isWanted) {
        switch (node.operator()) {
            case PRODUCT, QUOTIENT -> examineFactors(node, guards, isWanted);
            case SUM -> examineTerms(node, guards, isWanted);
            default -> {}
        }
    }

    private void examineFactors(Expression product, Set<Problem.Relation> guards, Predicate<Expression> isWanted) {
        List<Factored> parts = fractions.parts(product);
        for (int i = 0; i < parts.size(); i++) {
            for (Expression divisor : fractions.zeros(parts.get(i).below())) {
                for (int j = 0; j < parts.size(); j++) {
                    if (j != i && isWanted.test(divisor)) {
                        zerosAbove(parts.get(j)).forEach(zero -> examine(product, divisor, zero, guards));
                    }
                }
            }
        }
    }

    /** A constant may be 0 in disguise, as sin π is. */
    private Stream<Expression> zerosAbove(Factored part) {
        return Stream.concat(
                fractions.zeros(part.above()).stream(),
                part.above().keySet().stream().filter(factor -> !hasState(factor) && mayBeZero(factor)));
    }

    /** The terms that have a divisor may cancel their poles among themselves, or against those of another divisor. */
    private void examineTerms(Expression sum, Set<Problem.Relation> guards, Predicate<Expression> isWanted) {
        Map<Expression, List<Factored>> byDivisor = new LinkedHashMap<>();
        for (Factored term : fractions.parts(sum)) {
            fractions
                    .zeros(term.below())
                    .forEach(divisor -> byDivisor
                            .computeIfAbsent(divisor, key -> new ArrayList<>())
                            .add(term));
        }
        byDivisor.forEach((divisor, terms) -> {
            if (!isWanted.test(divisor)) {
                return;
            }
            if (terms.size() > 1) {
                examine(sum, divisor, fractions.multiplied(fractions.sum(terms).above()), guards);
            }
            byDivisor.forEach((other, own) -> {
                if (!other.equals(divisor) && (terms.size() > 1 || !own.equals(terms))) {
                    examine(sum, divisor, other, guards);
                }
            });
        });
    }

    boolean shareState(Expression a, Expression b) {
        return Nodes.symbols(a).stream().filter(state::contains).anyMatch(Nodes.symbols(b)::contains);
    }

    /**
     * Where a divisor a + b·x has b ≠ 0, its zeros are a graph. A numerator that is not 0 all along that leaves poles
     * near each of them, so only b = 0 is left. A polynomial of degree 1 in each of its symbols is harmonic, so it
     * changes sign at every zero, and one of its graphs passes there.
     */
    private void examine(Expression node, Expression divisor, Expression numerator, Set<Problem.Relation> guards) {
        if (!mayBeZero(Nodes.replace(numerator, Map.of(divisor, Nodes.ZERO)))
                || excludes(divisor, numerator, guards)
                || excludes(numerator, divisor, guards)) {
            return;
        }
        Suspect anywhere = new Suspect(node, divisor, List.of(numerator), guards);
        examine(anywhere, List.of());
        List<Expression> edges = suspects.contains(anywhere) ? List.of() : edges(node, guards);
        for (Expression edge : edges) {
            examine(new Suspect(node, divisor, List.of(numerator, edge), guards), edges);
        }
    }

    /** Takes the edges that may pass through the points. A variable of an edge is not free to reach the poles. */
    private void examine(Suspect suspect, List<Expression> edges) {
        Expression divisor = suspect.divisor;
        Expression numerator = suspect.others.get(0);
        List<Expression> variables = variablesOf(divisor);
        if (!shareState(divisor, numerator)
                && isNowhereFlat(numerator)
                && edges.stream()
                        .allMatch(edge -> !shareState(edge, divisor) || variables.containsAll(variablesOf(edge)))) {
            return;
        }
        List<Expression> slopes = variables.stream()
                .filter(symbol -> edges.stream().noneMatch(edge -> shareState(edge, symbol)))
                .flatMap(symbol ->
                        Affine.in(divisor, symbol).filter(line -> leavesPoles(numerator, symbol, line)).stream())
                .map(Affine::slope)
                .toList();
        if (slopes.size() < variables.size() && slopes.stream().allMatch(this::mayBeZero)) {
            List<Expression> others =
                    Stream.concat(suspect.others.stream(), slopes.stream()).toList();
            suspects.add(new Suspect(suspect.node, divisor, others, suspect.guards));
        }
    }

    /** Returns expressions of which one is 0 wherever a node's domain ends, so that poles may lie beyond it. */
    private List<Expression> edges(Expression node, Set<Problem.Relation> guards) {
        Stream<Expression> ofDomain = NaturalDomain.of(List.of(node)).conditions().stream()
                .filter(condition -> condition.signs().contains(Sign.ZERO))
                .map(Problem.Relation::expression);
        return Stream.concat(ofDomain, guards.stream().flatMap(BranchGuards::edges))
                .filter(edge -> hasState(edge) && mayBeZero(edge))
                .distinct()
                .toList();
    }

    List<Expression> variablesOf(Expression node) {
        return Nodes.symbols(node).stream()
                .filter(state::contains)
                .map(Expression::symbol)
                .toList();
    }

    /** Tells whether an expression that gives one variable is 0 only where another is not, or where a guard fails. */
    private boolean excludes(Expression zero, Expression other, Set<Problem.Relation> guards) {
        for (Expression symbol : variablesOf(zero)) {
            Optional<Point> point = solved(zero, symbol);
            if (point.isPresent()
                    && (RateLimits.valueAt(other, point.get())
                                    .filter(value -> !mayBeZero(value))
                                    .isPresent()
                            || guards.stream().anyMatch(guard -> fails(guard, point.get())))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the root of an equation that has degree 1 in its one symbol. */
    Optional<Point> onlyZero(Problem.Relation relation) {
        Set<String> symbols = Nodes.symbols(relation.expression());
        if (symbols.size() != 1 || !relation.signs().equals(Set.of(Sign.ZERO))) {
            return Optional.empty();
        }
        return solved(
                relation.expression(), Expression.symbol(symbols.iterator().next()));
    }

    /** Solves for a symbol in which an expression has degree 1, with a slope that is never 0. */
    Optional<Point> solved(Expression zero, Expression symbol) {
        return Affine.in(zero, symbol).filter(line -> !mayBeZero(line.slope())).map(line -> zeroOf(line, symbol));
    }

    boolean isZero(Expression value) {
        return new NormalForm(List.copyOf(Nodes.symbols(value)), Set.of(), functions.budget()).isZero(value);
    }

    private static Point zeroOf(Affine line, Expression symbol) {
        Expression opposite = Nodes.of(Operator.PRODUCT, Nodes.MINUS_ONE, line.offset());
        return new Point(symbol, Nodes.of(Operator.QUOTIENT, opposite, line.slope()));
    }

    private boolean fails(Problem.Relation guard, Point point) {
        Expression test = guard.expression();
        return !guard.signs().contains(Sign.ZERO)
                && RateLimits.valueAt(
                                test.operator() == Operator.ABS
                                        ? test.arguments().get(0)
                                        : test,
                                point)
                        .filter(this::isZero)
                        .isPresent();
    }

    boolean mayBeZero(Expression value) {
        return !isAlways(value, NOT_ZERO);
    }

    boolean isAlways(Expression value, Set<Sign> allowed) {
        return allowed.containsAll(signs.of(value)) || anywhere(value).isAlways(allowed);
    }

    IntervalEvaluator.Value anywhere(Expression value) {
        return IntervalEvaluator.on(functions, List.of(), List.of()).of(value);
    }

    /** Tells whether it is 0 on no open set, as max(x, 0) and √(x²) − x are. */
    private boolean isNowhereFlat(Expression node) {
        return variablesOf(node).stream()
                        .anyMatch(symbol -> solved(node, symbol).isPresent())
                || (Nodes.inOrder(List.of(node)).stream().allMatch(this::hasOneBranch) && isNotZeroAtSample(node));
    }

    /** By the identity theorem, one point of the graph at which the numerator is not 0 shows it for a dense set. */
    private boolean leavesPoles(Expression numerator, Expression symbol, Affine line) {
        if (!Nodes.inOrder(List.of(numerator, line.offset(), line.slope())).stream()
                .allMatch(part -> hasOneBranch(part) && (isMeromorphic(part) || !shareState(part, symbol)))) {
            return false;
        }
        return isNotZeroAtSample(
                Nodes.replace(numerator, Map.of(symbol, zeroOf(line, symbol).value())));
    }

    private boolean isNotZeroAtSample(Expression node) {
        Random random = new Random(1);
        IntervalEvaluator sample = new IntervalEvaluator(functions, name -> {
            double value = 1 + random.nextDouble();
            return Enclosure.of(value, value);
        });
        return sample.of(node).isAlways(NOT_ZERO);
    }

    private static boolean isMeromorphic(Expression node) {
        return RateLimits.isArithmetic(node) || MEROMORPHIC.contains(node.operator());
    }

    /** A power or a logarithm is one function if its argument is a variable, or has no negative part. */
    private boolean hasOneBranch(Expression node) {
        if (isMeromorphic(node) || Nodes.symbols(node).isEmpty()) {
            return true;
        }
        Expression argument = node.arguments().get(0);
        return (node.operator() == Operator.POWER || node.operator() == Operator.LOG)
                && (argument.operator() == Operator.SYMBOL
                        || Nodes.inOrder(List.of(argument)).stream()
                                .allMatch(part -> Nodes.symbols(part).isEmpty()
                                        || (RateLimits.isArithmetic(part)
                                                && !signs.of(part).contains(Sign.NEGATIVE))));
    }
}
