package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.taken.Comparison;
import org.circuitroots.scripts.taken.Taken;
import org.jspecify.annotations.Nullable;

/** The calls of solvers. The last one says what the script asks. */
final class Solvers {
    /** Those that take the two ends of a range. */
    static final Set<String> BRACKETING =
            Vocabulary.words("brentq brenth bisect ridder toms748 find_root find_zeros fzeros fzero find_zero");

    private static final String OF_PYTHON = """
        solve nsolve solveset nonlinsolve linsolve solve_poly_system real_roots nroots roots findroot
        fsolve root root_scalar newton broyden1 broyden2 newton_krylov anderson brentq brenth bisect ridder toms748""";

    private static final Map<Language, Set<String>> NAMES = Map.of(
            Language.PYTHON, Vocabulary.words(OF_PYTHON),
            Language.SAGE, Vocabulary.words(OF_PYTHON + " find_root"),
            Language.MATLAB, Vocabulary.words("solve vpasolve fsolve fzero roots"),
            Language.JULIA,
                    Vocabulary.words(
                            "solve nsolve nlsolve roots real_roots find_zero find_zeros fzero fzeros System NonlinearProblem NonlinearSystem"),
            Language.MATHEMATICA,
                    Vocabulary.words(
                            "Solve NSolve SolveValues NSolveValues Reduce FindRoot FindInstance Roots NRoots CountRoots"),
            Language.MAPLE, Vocabulary.words("solve fsolve Isolate Roots"),
            Language.MAXIMA, Vocabulary.words("solve linsolve algsys realroots allroots find_root newton mnewton"));

    private final Interpreter script;
    private final Terms terms;
    private @Nullable Request last;

    Solvers(Interpreter script) {
        this.script = script;
        this.terms = script.terms;
    }

    boolean has(String name) {
        return Objects.requireNonNull(NAMES.get(script.language)).contains(name);
    }

    Optional<Request> last() {
        return Optional.ofNullable(last);
    }

    Value call(String name, List<Value> arguments, int at) {
        if (arguments.isEmpty()) {
            throw script.limits.error(at, "this call of '" + name + "' has no equations", "");
        }
        Value first = arguments.get(0);
        SolverArguments rest = new SolverArguments(script, name, arguments.subList(1, arguments.size()), at);
        Supplier<Request> request =
                first instanceof Value.Posed posed ? posed.request() : () -> request(name, first, rest, at);
        last = request.get();
        return name.endsWith("System") || name.endsWith("Problem")
                ? new Value.Posed(request)
                : new Value.Unfollowed("the result of " + name, at);
    }

    private Request request(String name, Value subject, SolverArguments rest, int at) {
        List<String> unknowns = new ArrayList<>(rest.unknowns);
        List<Comparison> comparisons = new ArrayList<>();
        if (subject instanceof Value.Items list && list.items().stream().allMatch(terms::isConstant)) {
            if (!name.equals("roots") || script.language == Language.JULIA) {
                throw terms.unexpected(subject, "equations with an unknown", at);
            }
            comparisons.add(Comparison.isZero(polynomial(list.items(), at)));
        } else {
            for (Value part : terms.flatten(subject, at)) {
                Value value = part instanceof Value.Closure || part instanceof Value.Word
                        ? applied(name, part, rest, unknowns, at)
                        : part;
                if (value instanceof Value.Template template && rest.unknowns.isEmpty()) {
                    unknowns.addAll(template.parameters());
                }
                comparisons.addAll(terms.comparisons(value, at));
            }
        }
        comparisons.addAll(rest.comparisons);
        boolean open = unknowns.isEmpty();
        List<String> named = unknowns.stream().distinct().toList();
        List<String> all = open
                ? comparisons.stream()
                        .flatMap(each -> each.symbols().stream())
                        .distinct()
                        .toList()
                : named;
        comparisons.addAll(rest.ranges(
                all.stream()
                        .filter(each -> !Taken.isGiven(script.limits.source(), each))
                        .toList(),
                !open));
        return new Request(named, open, comparisons, List.copyOf(script.declarations.assumptions), at);
    }

    /** Takes the coefficients from the highest power down. */
    private Expression polynomial(List<Value> coefficients, int at) {
        Graph graph = terms.graph;
        return graph.apply(
                Operator.SUM,
                IntStream.range(0, coefficients.size())
                        .mapToObj(k -> {
                            int degree = coefficients.size() - 1 - k;
                            return graph.product(
                                    terms.scalar(coefficients.get(k), at),
                                    degree == 0 ? Nodes.ONE : graph.power(Expression.symbol("x"), Rational.of(degree)));
                        })
                        .toList(),
                at);
    }

    /** Calls a function as its solver would, and adds the unknowns that it takes. */
    private Value applied(String solver, Value function, SolverArguments rest, List<String> unknowns, int at) {
        if (!rest.unknowns.isEmpty() || !(function instanceof Value.Closure closure)) {
            unknowns.addAll(unknowns.isEmpty() ? List.of("x") : List.of());
            return script.calls.apply(
                    function,
                    unknowns.stream()
                            .<Value>map(name -> new Value.Scalar(Expression.symbol(name)))
                            .toList(),
                    at);
        }
        int required =
                closure.definition().parameters().size() - closure.defaults().size();
        boolean inPlace =
                script.language == Language.JULIA && required == 2 + rest.extra.size() && !BRACKETING.contains(solver);
        // Most solvers pass one argument, which may be a vector. mpmath and Maple pass each unknown apart.
        boolean apart = solver.equals("findroot") || script.language.has(Language.Rule.INDEXES_NAMES);
        Application application = new Application(script, closure, inPlace, apart ? required : 1, rest.extra, at);
        if (!apart) {
            application.expectLength(rest.guessLength(), at);
        }
        List<String> own = application.unknowns();
        if (!unknowns.isEmpty() && !unknowns.equals(own)) {
            throw script.limits.error(at, "these functions do not name their arguments alike", "");
        }
        unknowns.addAll(unknowns.isEmpty() ? own : List.of());
        return application.result;
    }
}
