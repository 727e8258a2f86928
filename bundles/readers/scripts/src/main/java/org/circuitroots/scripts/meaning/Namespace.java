package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.text.Words;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;

/** What a name means while the script has not assigned it: what its import says, or else its language. */
final class Namespace {
    private static final Set<String> WORDS = Words.of("""
        True False true false None nothing all Automatic Integers ZZ QQ Rationals integer PositiveReals \
        NonNegativeReals NegativeReals NonPositiveReals
        positive negative nonnegative nonpositive explicit Explicit allsolutions AllSolutions fulldigits""");

    private static final Set<String> NOT_REAL = Words.of("I im %i ⅈ NaN nan \\[ImaginaryI] \\[ImaginaryJ]");

    /** The constants of each language whose value is not read. */
    private static final Map<Language, Set<String>> CONSTANTS = Map.of(
            Language.PYTHON, Words.of("Catalan TribonacciConstant zoo euler_gamma"),
            Language.SAGE, Words.of("golden_ratio euler_gamma catalan khinchin glaisher mertens twinprime"),
            Language.MATLAB, Words.of("eps realmax realmin flintmax intmax eulergamma catalan ans rand randn"),
            Language.JULIA, Words.of("ans"),
            Language.MATHEMATICA, Words.of("Catalan GoldenAngle Glaisher Khinchin ComplexInfinity Indeterminate Null"),
            Language.MAPLE, Words.of("gamma γ Catalan Digits undefined NULL"),
            Language.MAXIMA, Words.of("und ind fpprec"));

    private static final Set<String> LETTERS = Words.of("""
        a b c d e f g h i j k l m n o p q r s t u v w x y z A B C D E F G H I J K L M N O P Q R S T U V W X Y Z
        alpha beta gamma delta epsilon zeta eta theta iota kappa lamda mu nu xi omicron pi rho sigma tau \
        upsilon phi chi psi omega""");

    /** The modules that people mean by these names, if the imports were not pasted. */
    private static final Map<String, String> CUSTOMARY = Spellings.synonyms(
            "numpy np jnp",
            "sympy sym smp sy",
            "mpmath mp",
            "math",
            "scipy",
            "scipy.optimize optimize opt spo sco",
            "matplotlib plt pyplot mpl",
            "scipy.constants constants const",
            "scipy.signal signal",
            "scipy.integrate integrate spi",
            "scipy.linalg linalg la",
            "numpy.polynomial.polynomial P poly");

    /** Starts the path of a module that was never imported, and has no customary name. */
    private static final String UNSPECIFIED = "?";

    private final Interpreter script;
    private final Language language;
    private final boolean isPython;

    /** The toolboxes of which every name was imported, the latest first. */
    private final List<Toolbox> starred = new ArrayList<>();

    private final Set<String> modules = new HashSet<>();

    /** A module of unknown contents from which every name was imported, or the empty string. */
    private String foreign = "";

    Namespace(Interpreter script) {
        this.script = script;
        this.language = script.language;
        this.isPython = language.has(Language.Rule.INDENTS);
    }

    /** Takes a package that Maple loads, and after it the names to load, unless that is all of them. */
    void load(List<String> names) {
        String module = names.get(0);
        modules.addAll(
                names.size() == 1
                        ? names
                        : names.stream()
                                .skip(1)
                                .map(name -> module + ":-" + name)
                                .toList());
    }

    /** Maple forgets its packages. */
    void restart() {
        modules.removeIf(module -> language == Language.MAPLE);
    }

    boolean hasLoaded(String module) {
        return modules.contains(module);
    }

    void add(Node.Import statement, Scope scope) {
        int at = statement.offset();
        String path = statement.path();
        modules.add(path);
        if (statement.name().equals(Node.Import.ALL)) {
            addAll(path, scope, at);
        } else if (script.limits.isGiven(statement.name())) {
            scope.own.remove(statement.name());
        } else {
            int point = path.lastIndexOf('.');
            scope.put(
                    statement.name(), member(path.substring(0, Math.max(0, point)), path.substring(point + 1), at), at);
        }
    }

    private void addAll(String path, Scope scope, int at) {
        StarImport star = new StarImport(path);
        if (path.equals("sympy.abc")) {
            LETTERS.forEach(name -> scope.put(name, script.declarations.plain(name), at));
        } else if (isPython) {
            Toolbox toolbox = Toolbox.ofModule(path);
            if (toolbox != Toolbox.FOREIGN || star.mayBringAnyValue()) {
                starred.remove(toolbox);
                starred.add(0, toolbox);
            }
            if (star.mayBringAnyValue()) {
                foreign = path;
            }
            script.terms.spend(scope.own.size(), at);
            scope.own
                    .values()
                    .removeIf(binding -> star.mayBringAnyValue()
                            ? script.terms.isConstant(binding.value)
                            : star.replaces(binding.name));
        }
        for (String name : star.peculiarNames()) {
            if (script.limits.isGiven(name)) {
                scope.own.remove(name);
            } else {
                scope.put(name, member(path, name, at), at);
            }
        }
    }

    /** Returns what a module has under a name. */
    Value member(String module, String name, int at) {
        if (module.equals("sympy.abc")) {
            return script.declarations.symbol(name, List.of(), at);
        }
        if (module.isEmpty()) {
            return new Value.Word(name, Value.Word.TOP);
        }
        if (module.equals("ModelingToolkit") && name.matches("[tD](?:_nounits)?")) {
            Value time = script.declarations.symbol("t", List.of(), at);
            return name.startsWith("t") ? time : script.calculus.differential(time, at);
        }
        boolean isKnown = !isPython
                || module.startsWith(UNSPECIFIED)
                || module.equals("scipy.constants")
                || Toolbox.ofModule(module) != Toolbox.FOREIGN;
        if (isKnown && language.constant(name).filter(Nodes.PI::equals).isPresent()) {
            return new Value.Scalar(Nodes.PI);
        }
        boolean isEuler = isPython
                ? name.matches("[eE]")
                        && (Toolbox.ofModule(module).lists(name) || (module + name).equals(UNSPECIFIED + "spE"))
                : name.matches("[eℯ]") && module.endsWith("MathConstants");
        if (isEuler) {
            return new Value.Scalar(Nodes.E);
        }
        return isKnown && name.equals("Half") ? new Value.Scalar(Nodes.HALF) : new Value.Word(name, module);
    }

    /** Returns the path of the module that a node names, such as np or scipy.optimize. */
    Optional<String> module(Node node, Scope scope) {
        if (node instanceof Node.Member member) {
            return module(member.owner(), scope)
                    .filter(outer -> !(member(outer, member.id(), node.offset()) instanceof Value.Scalar))
                    .map(outer -> outer.startsWith(UNSPECIFIED) && CUSTOMARY.containsKey(member.id())
                            ? CUSTOMARY.get(member.id())
                            : outer + "." + member.id());
        }
        if (!(node instanceof Node.Name name)
                || language == Language.MATLAB
                || (language == Language.SAGE && name.id().equals("x"))) {
            return Optional.empty();
        }
        Optional<Scope.Binding> binding = scope.find(name.id());
        if (binding.isEmpty()) {
            return Optional.of(isPython ? CUSTOMARY.getOrDefault(name.id(), UNSPECIFIED + name.id()) : name.id());
        }
        return binding.get().value instanceof Value.Word word ? Optional.of(word.path()) : Optional.empty();
    }

    /** Returns the function that a word stands for. */
    Builtin builtin(Value.Word word) {
        String module = word.module();
        if (!isPython) {
            return new Builtin(word.id(), List.of(Toolbox.of(language)), module);
        }
        if (!module.isEmpty() && !module.startsWith(UNSPECIFIED)) {
            Toolbox toolbox = Toolbox.ofModule(module);
            // The solve of linear algebra asks nothing, and only gives a value.
            boolean isLinear = toolbox == Toolbox.LINEAR_ALGEBRA && word.id().equals("solve");
            return new Builtin(isLinear ? "linalg.solve" : word.id(), List.of(toolbox), module);
        }
        // Without an import, a script that declares symbols is taken to use SymPy. Names that are often something else
        // are left out.
        Stream<Toolbox> likely = word.id().matches("square|nthroot|fmin")
                ? Stream.empty()
                : Stream.of(
                        language == Language.SAGE ? Toolbox.SAGE : Toolbox.SCIPY_OPTIMIZE,
                        Toolbox.SCIPY_OPTIMIZE,
                        script.declarations.order.isEmpty() ? Toolbox.NUMPY : Toolbox.SYMPY,
                        Toolbox.SYMPY,
                        Toolbox.NUMPY,
                        Toolbox.MPMATH,
                        Toolbox.SCIPY_INTEGRATE,
                        Toolbox.LINEAR_ALGEBRA);
        Stream<Toolbox> imported =
                module.isEmpty() ? starred.stream().filter(each -> each != Toolbox.PLOTS) : Stream.empty();
        return new Builtin(word.id(), Stream.concat(imported, likely).distinct().toList(), module);
    }

    /** Returns the value of a name that is not called. As the base of an exponential, Python's e needs no import. */
    Value meaning(String name, boolean isBase, int at) {
        if (script.limits.isGiven(name)) {
            return Value.symbol(name);
        }
        Optional<Expression> constant = language.constant(name);
        if (constant.isPresent()) {
            if (isPython && constant.get().equals(Nodes.E) && !isEuler(name, isBase)) {
                throw withoutValue(name, "may be Euler's number, or a constant whose value is missing", at);
            }
            return new Value.Scalar(constant.get());
        }
        if (language == Language.MATHEMATICA && name.equals("\\[Infinity]")) {
            return new Value.Word("Infinity");
        }
        if (language == Language.MATHEMATICA && (name.equals("Degree") || name.equals("\\[Degree]"))) {
            return new Value.Scalar(Nodes.of(Operator.QUOTIENT, Nodes.PI, Nodes.number(180)));
        }
        if (language == Language.JULIA && name.equals("I")) {
            return new Value.Scaling(Nodes.ONE);
        }
        refuseOtherConstants(name, at);
        if (WORDS.contains(name)
                || Vocabulary.REAL.contains(name)
                || Spellings.isInfinity(name)
                || name.equals("minf")
                || Spellings.isFunction(name)) {
            return new Value.Word(name.equals("minf") ? "-" + name : name);
        }
        if (!foreign.isEmpty() && !(language == Language.SAGE && name.equals("x"))) {
            throw withoutValue(name, "may come from " + foreign + ", whose values are not read", at);
        }
        return Value.symbol(name);
    }

    private boolean isEuler(String name, boolean isBase) {
        Optional<Toolbox> source = starred.stream()
                .filter(each -> each == Toolbox.FOREIGN || each.lists(name))
                .findFirst();
        return source.map(toolbox -> toolbox != Toolbox.FOREIGN)
                .orElse(isBase
                        || language == Language.SAGE
                        || (name.equals("E") && modules.isEmpty() && !script.declarations.order.isEmpty()));
    }

    private void refuseOtherConstants(String name, int at) {
        boolean imaginary = NOT_REAL.contains(name)
                || (name.equals("i") && language == Language.SAGE)
                || (name.matches("[ij]") && language == Language.MATLAB);
        if (imaginary) {
            throw script.error(
                    at,
                    "'" + name + "' is not a real number",
                    "If it is a variable, declare it or give it another name.");
        }
        boolean otherConstant = Spellings.constant(name).isPresent()
                || name.startsWith("%")
                || (isPython && name.matches("_{1,3}|_\\d+|Out\\[.*"))
                || (name.startsWith("$") && !name.equals("$Assumptions"))
                || CONSTANTS.getOrDefault(language, Set.of()).contains(name)
                || name.equals("EulerGamma")
                || name.equals("GoldenRatio");
        if (otherConstant) {
            throw script.error(
                    at,
                    "'" + name + "' is not a constant that is read in " + language.title,
                    "Write π as that language does: pi, Pi or %pi. Give any other constant its value, and a variable"
                            + " another name.");
        }
    }

    private InputException withoutValue(String name, String doubt, int at) {
        return script.error(
                        at,
                        "'" + name + "' " + doubt,
                        "Give it a value in the script, or as in: " + Posed.settings(List.of(name)))
                .withMissingValues(List.of(name), "");
    }
}
