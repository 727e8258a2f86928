package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.special.SpecialFunctions;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Derivative;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.PlainSigns;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.polynomial.FactoredFractions.Factored;
import org.circuitroots.expressions.polynomial.IndeterminateForms.Suspect;
import org.circuitroots.expressions.polynomial.RateLimits.Point;

/**
 * Rules out the steady states that a model would have only by a limit that {@link RateLimits} has not taken, as
 * sin 3u/sin u − 3 has at π. Each would be a root of the rates cleared of their divisors, and of a higher order than
 * those divisors. It is used once.
 */
public final class LimitStates {
    /** A denominator is not followed to a zero of higher order. */
    private static final int MOST_ORDER = 6;

    private final Problem model;
    private final List<String> parameters;
    private final List<Expression> equations;
    private final Set<Expression> inBranches;
    private final List<Problem.Relation> conditions;
    private final IndeterminateForms forms;
    private final Predicate<Problem> hasNoRoot;
    private final Budget budget;
    private final Graph graph = Graph.absorbing(Limits.withoutText());
    private final RemovablePoints lowestTerms;
    private final Map<String, Set<Sign>> signs = new HashMap<>();
    private final Map<Set<Problem.Relation>, Boolean> impossible = new HashMap<>();

    /** The nodes that may be 0/0 in a state that is counted. */
    private final Set<Expression> indeterminate = new HashSet<>();

    /** The tests of the branches that lead to those. */
    private final Set<Expression> guardingTests = new HashSet<>();

    /**
     * Takes a model whose equations have been derived.
     *
     * @param counted further conditions on the states and the parameters
     * @param hasNoRoot is true only for a problem that has no real root
     */
    public LimitStates(Problem model, List<Problem.Relation> counted, Predicate<Problem> hasNoRoot, Budget budget) {
        Substitution values = Substitution.of(Graph.literal(Limits.withoutText()), model.parameters());
        List<String> variables = model.variables();
        int states = model.changes().size();
        this.model = model;
        this.parameters = variables.subList(states, variables.size());
        this.conditions = values.apply(
                Stream.concat(model.conditions().stream(), counted.stream()).toList());
        this.hasNoRoot = hasNoRoot;
        this.budget = budget;
        this.lowestTerms = new RemovablePoints(graph, budget, true);
        for (Problem.Relation condition : conditions) {
            if (condition.expression().operator() == Operator.SYMBOL) {
                signs.computeIfAbsent(condition.expression().name(), name -> EnumSet.allOf(Sign.class))
                        .retainAll(condition.signs());
            }
        }
        this.forms = new IndeterminateForms(Set.copyOf(variables.subList(0, states)), new PlainSigns(signs), budget);
        this.equations = Nodes.of(model.equations()).stream()
                .map(values)
                .map(forms::withPolesShown)
                .toList();
        this.inBranches = Set.copyOf(Nodes.inOrder(Nodes.inOrder(equations).stream()
                .filter(node -> node.operator() == Operator.IF_POSITIVE)
                .toList()));
    }

    /** Returns a divisor at whose zeros such a state is not ruled out. */
    public Optional<Expression> doubtfulDivisor() {
        List<Suspect> suspects = new ArrayList<>();
        BitSet cancelled = null;
        for (Suspect suspect : forms.in(equations)) {
            // Division by a monomial may cancel, and the rate then has its value.
            boolean isVariable = isOnlyByVariable(suspect);
            if (isVariable && cancelled == null) {
                cancelled = cancelledVariables();
            }
            if (isVariable
                    && cancelled != null
                    && cancelled.get(model.variables().indexOf(suspect.divisor().name()))) {
                indeterminate.add(suspect.node());
            } else if (!isImpossible(locus(suspect, List.of()))) {
                indeterminate.add(suspect.node());
                suspect.guards().forEach(guard -> guardingTests.add(guard.expression()));
                suspects.add(suspect);
            }
        }
        return suspects.stream()
                .filter(suspect -> !hasNoSteadyState(suspect))
                .map(Suspect::divisor)
                .findFirst();
    }

    /** A variable that one divisor keeps from being 0, as x·(1 + y²) does, is not 0 for any. */
    private BitSet cancelledVariables() {
        Expanded expanded = Expanded.asInMembers(model, parameters, Limits.withoutText(), budget);
        BitSet cancelled = new BitSet();
        expanded.cancelled().stream()
                .filter(v -> expanded.expander.naming.signsOf(v).contains(Sign.ZERO))
                .forEach(cancelled::set);
        return cancelled;
    }

    /**
     * Tells whether the divisor is a variable, and the node does not divide by its root or its absolute value too.
     * Nothing cancels in a branch or its test.
     */
    private boolean isOnlyByVariable(Suspect suspect) {
        if (!suspect.guards().isEmpty() || inBranches.contains(suspect.node())) {
            return false;
        }
        Map<Expression, Rational> others =
                new HashMap<>(forms.fractions.of(suspect.node()).below());
        others.remove(suspect.divisor());
        return suspect.divisor().operator() == Operator.SYMBOL
                && !forms.fractions.zeros(others).contains(suspect.divisor());
    }

    /** The numerator comes after some other equations, since a search needs the first few to be independent. */
    private static List<Problem.Relation> locus(Suspect suspect, List<Expression> zeros) {
        List<Problem.Relation> locus = Stream.of(List.of(suspect.divisor()), zeros, suspect.others())
                .flatMap(List::stream)
                .map(Nodes::equation)
                .collect(Collectors.toCollection(ArrayList::new));
        locus.addAll(suspect.guards());
        return locus;
    }

    /** Let a rate be N/D, with D = 0. If it tends to 0 and both are smooth, then N and its gradient are 0. */
    private boolean hasNoSteadyState(Suspect suspect) {
        List<Factored> singular = new ArrayList<>();
        List<Expression> zeros = new ArrayList<>();
        for (Expression equation : equations) {
            Expression rate = BranchGuards.taken(equation, suspect.guards());
            if (!hidesIndeterminate(rate, suspect.guards())) {
                Factored fraction = forms.fractions.of(lowestTerms.apply(rate));
                if (forms.fractions.zeros(fraction.below()).contains(suspect.divisor())) {
                    singular.add(fraction);
                } else {
                    zeros.add(forms.fractions.multiplied(fraction.above()));
                }
            }
        }
        List<Expression> numerators = singular.stream()
                .map(fraction -> forms.fractions.multiplied(fraction.above()))
                .toList();
        List<Expression> denominators = singular.stream()
                .map(fraction -> forms.fractions.multiplied(fraction.below()))
                .toList();
        List<Problem.Relation> cleared = locus(suspect, joined(zeros, numerators));
        // At the edge of a branch, a line may lie outside it.
        List<Expression> edges = suspect.guards().stream()
                .flatMap(BranchGuards::edges)
                .filter(edge -> !forms.variablesOf(edge).isEmpty())
                .toList();
        for (Expression corner : joined(corners(joined(numerators, denominators)), edges)) {
            if (!isImpossible(joined(cleared, List.of(Nodes.equation(corner))))) {
                return missesZeroOnRay(suspect, cleared);
            }
        }
        for (Expression numerator : numerators) {
            forms.variablesOf(numerator).forEach(symbol -> zeros.add(new Derivative(symbol.name()).apply(numerator)));
        }
        List<Problem.Relation> stationary = locus(suspect, joined(zeros, numerators));
        return isImpossible(stationary)
                || IntStream.range(0, singular.size())
                        .anyMatch(k -> directions(suspect.divisor()).stream()
                                .anyMatch(
                                        along -> missesZero(numerators.get(k), denominators.get(k), along, stationary)))
                || missesZeroOnRay(suspect, stationary);
    }

    /** A rate must tend to 0 along each ray on which it has values. The rays start at the zeros of the divisor. */
    private boolean missesZeroOnRay(Suspect suspect, List<Problem.Relation> locus) {
        Expression divisor = suspect.divisor();
        // A ray may leave a branch at once, if it starts on its edge.
        Set<Problem.Relation> lasting = suspect.guards().stream()
                .filter(guard -> BranchGuards.edges(guard).noneMatch(edge -> forms.shareState(edge, divisor)))
                .collect(Collectors.toSet());
        List<Expression> rates = equations.stream()
                .map(rate -> BranchGuards.taken(rate, lasting))
                .toList();
        return forms.variablesOf(divisor).stream()
                        .flatMap(variable -> forms.solved(divisor, variable).stream())
                        .anyMatch(point -> missesZeroFrom(List.of(point), rates, locus))
                || missesZeroFrom(onlyPoint(divisor, locus), rates, locus);
    }

    /** Moves each variable that has a value at the start, to each side that its signs allow. */
    private boolean missesZeroFrom(List<Point> start, List<Expression> rates, List<Problem.Relation> locus) {
        List<Problem.Relation> limits = new ArrayList<>();
        OneSidedLimits oneSided = new OneSidedLimits(forms);
        for (Point moving : start) {
            Map<Expression, Expression> ray = new HashMap<>();
            start.forEach(point -> ray.put(point.symbol(), point.value()));
            for (Sign side : List.of(Sign.POSITIVE, Sign.NEGATIVE)) {
                Set<Sign> allowed = signs.getOrDefault(moving.symbol().name(), Set.of(side));
                if (allowed.contains(side) || !forms.mayBeZero(moving.value())) {
                    Expression step = side == Sign.POSITIVE ? OneSidedLimits.STEP : graph.negative(OneSidedLimits.STEP);
                    ray.put(moving.symbol(), graph.sum(moving.value(), step));
                    rates.stream()
                            .flatMap(rate -> oneSided.zeroIfItVanishes(Nodes.replace(rate, ray)).stream())
                            .forEach(zero -> limits.add(Nodes.equation(zero)));
                }
            }
        }
        return limits.stream().anyMatch(limit -> !forms.mayBeZero(limit.expression()))
                || (!limits.isEmpty() && isImpossible(joined(limits, locus)));
    }

    /** Returns the values of all variables of a divisor on a locus, or none if they are not proved. */
    private List<Point> onlyPoint(Expression divisor, List<Problem.Relation> locus) {
        List<Point> values = new ArrayList<>();
        for (Expression variable : forms.variablesOf(divisor)) {
            // The guess is the centre of a sum of squares, or else 0.
            Point point = forms.solved(new Derivative(variable.name()).apply(divisor), variable)
                    .filter(centre -> forms.variablesOf(centre.value()).isEmpty())
                    .orElse(new Point(variable, Nodes.ZERO));
            List<Problem.Relation> elsewhere = List.of(
                    new Problem.Relation(graph.difference(variable, point.value()), IndeterminateForms.NOT_ZERO, ""));
            if (!isImpossible(joined(List.of(Nodes.equation(divisor)), elsewhere))
                    && !isImpossible(joined(locus, elsewhere))) {
                return List.of();
            }
            values.add(point);
        }
        return values;
    }

    /** Returns the derivatives along each variable of a divisor, and along their diagonal. */
    private List<Derivative> directions(Expression divisor) {
        List<String> names =
                forms.variablesOf(divisor).stream().map(Expression::name).toList();
        List<Derivative> directions =
                new ArrayList<>(names.stream().map(Derivative::new).toList());
        if (names.size() > 1) {
            directions.add(Derivative.along(names, Collections.nCopies(names.size(), Nodes.ONE)));
        }
        return directions;
    }

    /** L'Hôpital's rule along a line: N/D tends to 0 only if N has a zero of higher order than D. */
    private boolean missesZero(
            Expression above, Expression below, Derivative derivative, List<Problem.Relation> locus) {
        List<Problem.Relation> left = locus;
        Expression numerator = derivative.apply(above);
        Expression denominator = below;
        for (int order = 1; order < MOST_ORDER; order++) {
            denominator = derivative.apply(denominator);
            if (!isImpossible(
                    joined(left, List.of(new Problem.Relation(denominator, IndeterminateForms.NOT_ZERO, ""))))) {
                return false;
            }
            numerator = derivative.apply(numerator);
            left = joined(left, List.of(Nodes.equation(denominator), Nodes.equation(numerator)));
            if (isImpossible(left)) {
                return true;
            }
        }
        return false;
    }

    /** A rate with a 0/0 under a function or a branch has no value there even when cleared, so it says nothing. */
    private boolean hidesIndeterminate(Expression rate, Set<Problem.Relation> guards) {
        List<Expression> calls = Nodes.inOrder(List.of(rate)).stream()
                .filter(node -> !RateLimits.isArithmetic(node))
                .toList();
        Set<Expression> hidden = Set.copyOf(Nodes.inOrder(calls));
        return indeterminate.stream().anyMatch(node -> hidden.contains(BranchGuards.taken(node, guards)))
                || calls.stream()
                        .anyMatch(call -> call.operator() == Operator.IF_POSITIVE
                                && guardingTests.contains(call.arguments().get(0)));
    }

    /** Returns expressions of which one is 0 wherever some others have values and are not smooth. */
    private List<Expression> corners(List<Expression> expressions) {
        return Nodes.inOrder(expressions).stream()
                .filter(node -> !RateLimits.isArithmetic(node))
                .flatMap(call -> corner(call).stream())
                .filter(corner -> !forms.variablesOf(corner).isEmpty() && forms.mayBeZero(corner))
                .distinct()
                .toList();
    }

    private Optional<Expression> corner(Expression call) {
        Expression u = call.arguments().get(0);
        return switch (call.operator()) {
            case POWER, ODD_ROOT, ABS, IF_POSITIVE, ATAN2 -> Optional.of(u);
            case MIN, MAX -> Optional.of(graph.difference(u, call.arguments().get(1)));
            case ASIN, ACOS -> Optional.of(graph.difference(graph.product(u, u), Nodes.ONE));
            default ->
                Optional.of(call)
                        .filter(node -> SpecialFunctions.has(node.operator()))
                        .map(node -> SpecialFunctions.of(node).domain())
                        .filter(domain -> domain.signs().contains(Sign.ZERO))
                        .map(domain -> domain.margin(u));
        };
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Puts the value that an equation gives its one symbol into the other relations. That drops those which say the
     * same, and would make the system singular.
     */
    private List<Problem.Relation> pinned(List<Problem.Relation> relations) {
        for (Problem.Relation relation : relations) {
            Optional<Point> point = forms.onlyZero(relation);
            if (point.isPresent()) {
                List<Problem.Relation> others = new ArrayList<>();
                for (Problem.Relation other : relations) {
                    Expression value =
                            RateLimits.valueAt(other.expression(), point.get()).orElse(other.expression());
                    if (!other.signs().contains(Sign.ZERO) || !forms.isZero(value)) {
                        others.add(new Problem.Relation(value, other.signs(), ""));
                    }
                }
                others.remove(relation);
                return joined(List.of(relation), pinned(others));
            }
        }
        return relations;
    }

    /** Tells whether it is proved that no state that is counted meets some relations. */
    private boolean isImpossible(List<Problem.Relation> relations) {
        return impossible.computeIfAbsent(Set.copyOf(relations), key -> {
            Set<String> symbols = Nodes.symbols(Expression.of(Operator.SUM, Nodes.of(relations)));
            Map<Boolean, List<Problem.Relation>> byKind = joined(pinned(relations), conditions).stream()
                    .distinct()
                    .filter(relation -> symbols.containsAll(Nodes.symbols(relation.expression())))
                    .collect(Collectors.partitioningBy(
                            relation -> relation.signs().equals(Set.of(Sign.ZERO))));
            return hasNoRoot.test(new Problem(
                    List.copyOf(symbols),
                    Map.of(),
                    Objects.requireNonNull(byKind.get(true)),
                    Objects.requireNonNull(byKind.get(false)),
                    List.of(),
                    List.of()));
        });
    }
}
