package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.scripts.meaning.Signature.Parameter;
import org.circuitroots.scripts.meaning.Signature.Role;
import org.circuitroots.scripts.syntax.Language;
import org.jspecify.annotations.Nullable;

/** The arguments of a solver's call, each with the role that a signature gives it. */
final class SolverArguments {
    final String solver;

    private final Interpreter script;
    private final Terms terms;
    private final Signature signature;
    private final int at;
    private final Map<Role, List<Value>> byRole = new EnumMap<>(Role.class);

    /** How many arguments have found their parameter. */
    private int placed;

    private @Nullable Supplier<InputException> misfit;

    private SolverArguments(Interpreter script, String solver, Signature signature, List<Value> arguments, int at) {
        this.script = script;
        this.terms = script.terms;
        this.solver = solver;
        this.signature = signature;
        this.at = at;
        List<Value> positional = new ArrayList<>();
        List<Value.Rule> options = new ArrayList<>();
        for (int k = 0; k < arguments.size(); k++) {
            Value argument = arguments.get(k);
            if (argument instanceof Value.Text
                    && script.language == Language.MATLAB
                    && k > 0
                    && k + 1 < arguments.size()) {
                options.add(new Value.Rule(argument, arguments.get(++k)));
            } else {
                asOption(argument, k == 0).ifPresentOrElse(options::add, () -> positional.add(argument));
            }
        }
        placeInOrder(positional);
        for (int k = 0; k < options.size() && misfit == null; k++) {
            placeByName(options.get(k));
        }
    }

    /** Takes the first signature that fits, or refuses the argument at which the best one failed. */
    static SolverArguments of(Interpreter script, Builtin solver, List<Value> arguments, int at) {
        Supplier<InputException> best = () -> script.error(at, "this call is not read");
        int most = -1;
        for (Signature signature : solver.signatures()) {
            SolverArguments tried = new SolverArguments(script, solver.name(), signature, arguments, at);
            if (tried.misfit == null) {
                return tried;
            }
            if (tried.placed >= most) {
                best = tried.misfit;
                most = tried.placed;
            }
        }
        throw best.get();
    }

    List<Value> all(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    Optional<Value> first(Role role) {
        return all(role).stream().findFirst();
    }

    boolean has(Role role) {
        return byRole.containsKey(role);
    }

    /** Returns the items of all the arguments in a role. */
    List<Value> flat(Role role) {
        return terms.flatten(all(role), at);
    }

    /** Returns the values of a function's further parameters. SciPy's solvers mostly spread a tuple alone. */
    List<Value> extra(Value function, int passed) {
        List<Value> extra = new ArrayList<>(all(Role.PARAMETER));
        for (Value args : all(Role.ARGS)) {
            boolean isSpread = args instanceof Value.Items list
                    && (list.layout() == ItemLayout.TUPLE
                            || list.layout() == ItemLayout.RECORD
                            || solver.matches("newton|solve_ivp")
                            || (function instanceof Value.Closure closure && closure.required() > passed + 1));
            extra.addAll(isSpread ? script.indexing.counted(args, at) : List.of(args));
        }
        if (extra.isEmpty() && solver.matches("\\w*(?:Nonlinear|ODE|SteadyState)Problem")) {
            extra.add(new Value.Unfollowed("parameters that are not given", at));
        }
        return extra;
    }

    /** Maple and Maxima write an option as a bare name or as an equation, and Maple writes a range as a rule. */
    private Optional<Value.Rule> asOption(Value argument, boolean isFirst) {
        if (argument instanceof Value.Rule rule) {
            return rule.value() instanceof Value.Interval && rule.key() instanceof Value.Scalar
                    ? Optional.empty()
                    : Optional.of(rule);
        }
        Value key = argument instanceof Value.Holds holds && holds.comparison().isEquation()
                ? new Value.Scalar(holds.comparison().left())
                : argument;
        Value.Rule flag = new Value.Rule(key, argument);
        return !isFirst && script.language.has(Language.Rule.FREE_LINES) && signature.hasOption(flag.name())
                ? Optional.of(flag)
                : Optional.empty();
    }

    private void placeInOrder(List<Value> arguments) {
        List<Parameter> parameters = signature.positional();
        for (int k = 0; k < parameters.size() && placed < arguments.size(); k++) {
            Parameter parameter = parameters.get(k);
            boolean isLast = k == parameters.size() - 1;
            boolean fitted = false;
            while (placed < arguments.size()
                    && (!fitted || parameter.isRepeated())
                    && fits(arguments.get(placed), parameter.role(), isLast)) {
                place(parameter.role(), arguments.get(placed));
                fitted = true;
            }
            if (!fitted && (k == 0 || !(parameter.isOptional() || parameter.isRepeated()))) {
                break;
            }
        }
        if (placed < arguments.size()) {
            Value stray = arguments.get(placed);
            int number = placed + 1;
            misfit = () -> refusal(stray, "argument " + number);
        }
    }

    private void placeByName(Value.Rule option) {
        Optional<Parameter> parameter = signature.named(option.name());
        String name = "the option '" + Printable.line(option.name()) + "'";
        if (parameter.isEmpty()) {
            misfit = () -> script.error(
                    at,
                    name + " of " + solver + " is not known, and might change which roots are meant",
                    "Remove it if it does not.");
        } else if (fits(option.value(), parameter.get().role(), true)) {
            place(parameter.get().role(), option.value());
        } else {
            misfit = () -> refusal(option.value(), name);
        }
    }

    private void place(Role role, Value argument) {
        placed++;
        if (!isNone(argument)) {
            byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(argument);
        }
    }

    private InputException refusal(Value argument, String which) {
        return Value.unfollowed(terms.flatten(argument, at))
                .map(unfollowed -> terms.unexpected(unfollowed, "an argument", at))
                .orElseGet(() -> script.error(
                        at,
                        which + " of " + solver + " is " + Terms.describe(argument)
                                + ", which is not read there, and might change which roots are meant",
                        "An unknown must be a name with no value. Remove the argument if it changes nothing."));
    }

    private static boolean isNone(Value value) {
        return value instanceof Value.Word word && word.id().equals("None");
    }

    static boolean isCallable(Value value) {
        return value instanceof Value.Closure || value instanceof Value.Template || value instanceof Value.Word;
    }

    static boolean isSymbol(Value value) {
        return value instanceof Value.Scalar scalar
                && scalar.node().operator() == Operator.SYMBOL
                && !ScriptConstants.isVaried(scalar.node().name());
    }

    private boolean isNumber(Value value) {
        return terms.isConstant(value) || Vocabulary.infinity(value) != 0 || value instanceof Value.Unfollowed;
    }

    private boolean each(Value value, Predicate<Value> test) {
        return terms.flatten(value, at).stream().allMatch(test);
    }

    /** Returns the name of one of Julia's methods, called or not, or the empty string. */
    static String algorithm(Value value) {
        String name = value instanceof Value.Unfollowed called ? called.what() : value.spelling();
        return Vocabulary.isMethod(name) ? name : "";
    }

    /** A symbol that the user varies is a number, unless only an unknown can stand in its place. */
    private boolean fits(Value value, Role role, boolean isLast) {
        return switch (role) {
            case EQUATIONS -> !has(role) || !(each(value, SolverArguments::isSymbol) || each(value, this::isNumber));
            case FUNCTION,
                    SCALAR,
                    ARGS,
                    PARAMETER,
                    ASSUMPTIONS,
                    TUNING,
                    RIGHT_SIDES,
                    INITIAL,
                    TIMED,
                    TIME,
                    CONDITIONS -> true;
            case DIFFERENTIAL ->
                script.language == Language.JULIA
                        ? terms.symbols(value, at).stream().anyMatch(terms.times::isDerivative)
                        : !has(role) || each(value, Value.Holds.class::isInstance);
            case TARGETS -> Grid.of(value).isPresent();
            case REPLACEMENTS -> each(value, Value.Rule.class::isInstance);
            case VALUES -> each(value, Value.Rule.class::isInstance) || each(value, terms::isConstant);
            case FUNCTIONS -> each(value, SolverArguments::isFunctionOrRange);
            case TFIRST -> value.spelling().matches("True|False");
            case BRACKETING -> value instanceof Value.Text;
            case SETTINGS ->
                isListOf(
                        value,
                        item -> item instanceof Value.Rule rule
                                && Vocabulary.TOLERANCES.contains(rule.name().toLowerCase(Locale.ROOT)));
            case CALLABLE, TIME_FIRST, STATE_FIRST, TIME_LAST -> isCallable(value);
            case COEFFICIENTS ->
                value instanceof Value.Items list
                        && (list.items().size() > 1 || script.language == Language.MATLAB)
                        && each(value, Value.Scalar.class::isInstance);
            case RISING -> Grid.of(value).isPresent();
            case POSED -> value instanceof Value.Posed;
            case UNKNOWNS ->
                each(value, SolverArguments::isSymbol)
                        && (isLast || terms.flatten(value, at).isEmpty() || !each(value, terms::isConstant));
            case PARAMETERS -> each(value, item -> isSymbol(item) || terms.isConstant(item));
            case DERIVATIVE ->
                isCallable(value) || (script.language != Language.JULIA && value instanceof Value.Unfollowed);
            case GUESS ->
                isNone(value)
                        || value instanceof Value.Interval
                        || each(value, item -> isNumber(item) || isSymbol(item));
            case START, STARTS -> isNone(value) || value instanceof Value.Interval || each(value, this::isNumber);
            case LOW, HIGH, NUMBER -> isNumber(value);
            case BRACKET ->
                isNone(value)
                        || value instanceof Value.Interval
                        || (value instanceof Value.Items list
                                && list.items().size() == 2
                                && each(list, this::isNumber));
            case REGION -> each(value, Value.Interval.class::isInstance);
            case DOMAIN ->
                value instanceof Value.Word || value instanceof Value.Interval || value instanceof Value.Text;
            case SEARCH ->
                isNamedNumbers(value, 1, 3)
                        || isListOf(value, item -> isNamedNumbers(item, 1, 3))
                        || (isListOf(value, terms::isConstant)
                                && all(Role.FUNCTION).stream().allMatch(SolverArguments::isCallable));
            case SPAN -> isSymbol(value) || isNamedNumbers(value, 2, 2);
            case PLACE -> each(value, this::isPlace);
            case ALGORITHM -> !algorithm(value).isEmpty();
        };
    }

    private static boolean isFunctionOrRange(Value item) {
        return item instanceof Value.Template
                || item instanceof Value.Scalar
                || (item instanceof Value.Rule rule && rule.name().equals("range"));
    }

    private static boolean isListOf(Value value, Predicate<Value> test) {
        return value instanceof Value.Items list && list.items().stream().allMatch(test);
    }

    private boolean isNamedNumbers(Value value, int least, int most) {
        return value instanceof Value.Items list
                && list.items().size() > least
                && list.items().size() <= most + 1
                && isSymbol(list.items().get(0))
                && list.items().stream().skip(1).allMatch(this::isNumber);
    }

    private boolean isPlace(Value value) {
        return isSymbol(value)
                || terms.isConstant(value)
                || value instanceof Value.Interval
                || (value instanceof Value.Rule rule && isSymbol(rule.key()) && rule.value() instanceof Value.Interval)
                || (value instanceof Value.Holds guess
                        && guess.comparison().isEquation()
                        && isSymbol(new Value.Scalar(guess.comparison().left())));
    }
}
