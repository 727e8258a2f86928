package org.circuitroots.scripts.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.circuitroots.algebra.graph.Limits;

/** Reads the statements of a script. Imports are dropped, and a command such as "syms x y" becomes a call. */
public final class Statements {
    private static final Set<String> CONTROL = Set.of(
            "for",
            "while",
            "if",
            "elif",
            "else",
            "elseif",
            "switch",
            "try",
            "class",
            "parfor",
            "global",
            "nonlocal",
            "do");
    private static final Set<String> MATLAB_COMMANDS = Set.of(
            "syms",
            "clear",
            "clearvars",
            "clc",
            "clf",
            "close",
            "format",
            "hold",
            "grid",
            "figure",
            "pkg",
            "warning",
            "tic",
            "toc",
            "axis");
    private static final Set<String> JULIA_DECLARATIONS =
            Set.of("var", "variables", "polyvar", "syms", "vars", "parameters");

    private final Tokens tokens;
    private final Language language;
    private final Phrases phrases;

    /** Whether MATLAB's functions end with "end", which they may all do without. */
    private final boolean hasEnds;

    private Statements(Tokens tokens) {
        this.tokens = tokens;
        this.language = tokens.language;
        this.phrases = new Phrases(tokens);
        this.hasEnds = tokens.hasWord("end") || tokens.hasWord("endfunction");
    }

    /** Reads a whole script, or throws an {@link InputException}. */
    public static List<Node> of(Language language, Limits limits) {
        return new Statements(new Tokens(language, limits)).block(() -> false);
    }

    static boolean isControl(String word, Language language) {
        return CONTROL.contains(word) && language != Language.MATHEMATICA;
    }

    /** Reads statements until the text ends, or a test says that the block has. */
    private List<Node> block(BooleanSupplier hasEnded) {
        List<Node> statements = new ArrayList<>();
        for (boolean open = false; ; ) {
            while (tokens.is(Tokens.BREAK) || tokens.is(";")) {
                open &= tokens.take().text().equals(Tokens.BREAK);
            }
            if (tokens.isAtEnd() || hasEnded.getAsBoolean()) {
                return statements;
            }
            if (open && (tokens.is("+") || tokens.is("-"))) {
                throw tokens.limits.error(
                        tokens.offset(),
                        "in " + language.title
                                + " this line is a statement of its own, and does not go on from the one before",
                        "Put brackets around the whole expression.");
            }
            statements.addAll(phrases.nested(this::statement));
            open = true;
            boolean ended =
                    tokens.endsStatement() || tokens.operatorAt(-1).equals(Tokens.BREAK) || hasEnded.getAsBoolean();
            if (!ended && !(language == Language.MATLAB && tokens.accept(","))) {
                throw tokens.expected("an operator or the end of the statement");
            }
        }
    }

    private List<Node> statement() {
        String word = tokens.operatorAt(1).equals("assign") ? "" : tokens.nameAt(0);
        int at = tokens.offset();
        boolean python = language.has(Language.Rule.INDENTS);
        if ((python && (word.equals("import") || word.equals("from")))
                || (language == Language.JULIA && (word.equals("using") || word.equals("import")))) {
            return imports();
        }
        if (python
                && word.equals("if")
                && tokens.nameAt(1).equals("__name__")
                && tokens.operatorAt(2).equals("same")
                && tokens.peek(3).text().contains("__main__")) {
            int indentation = tokens.indentation();
            IntStream.range(0, 4).forEach(k -> tokens.take());
            return indented(indentation);
        }
        if (python && word.equals("def")) {
            return List.of(def());
        }
        if (word.equals("function") && language.has(Language.Rule.SPACES_SEPARATE)) {
            return List.of(language == Language.MATLAB ? matlabFunction() : juliaFunction());
        }
        if (word.equals("local") && language == Language.MAPLE) {
            tokens.take();
            do {
                tokens.name();
            } while (tokens.accept(","));
            return List.of();
        }
        if (language == Language.MATLAB
                && MATLAB_COMMANDS.contains(word)
                && !tokens.operatorAt(1).equals("(")) {
            return List.of(new Node.Call(new Node.Name(tokens.name(), at), words(at), at));
        }
        if (language == Language.JULIA && tokens.is("@") && JULIA_DECLARATIONS.contains(tokens.nameAt(1))) {
            tokens.take();
            tokens.take();
            return List.of(new Node.Call(new Node.Name("syms", at), words(at), at));
        }
        if (language == Language.SAGE
                && tokens.operatorAt(1).equals(".")
                && tokens.operatorAt(2).equals("<")) {
            return List.of(ring(at));
        }
        if (python && word.equals("print") && !tokens.operatorAt(1).equals("(")) {
            return List.of(Phrases.call(tokens.name(), at, sequence()));
        }
        if (word.equals("restart") && language == Language.MAPLE) {
            return List.of(Phrases.call(tokens.name(), at));
        }
        if (word.equals("return") && language != Language.MAXIMA) {
            tokens.take();
            return List.of(
                    new Node.Compound(Node.Kind.RETURN, tokens.endsStatement() ? List.of() : List.of(sequence()), at));
        }
        if (language == Language.JULIA) {
            tokens.acceptWord("const");
        }
        return List.of(assignment());
    }

    /** A function that is imported under another name is assigned to it, and the letters of sympy.abc are declared. */
    private List<Node> imports() {
        if (tokens.nameAt(3).equals("abc")
                && tokens.nameAt(4).equals("import")
                && !tokens.operatorAt(5).equals("*")) {
            int start = tokens.offset();
            IntStream.range(0, 5).forEach(k -> tokens.take());
            return List.of(new Node.Call(new Node.Name("syms", start), words(start), start));
        }
        boolean from = tokens.nameAt(0).equals("from");
        List<Node> aliases = new ArrayList<>();
        while (!tokens.endsStatement()) {
            int at = tokens.offset();
            if (from
                    && tokens.nameAt(1).equals("as")
                    && !tokens.nameAt(0).equals("optimize")
                    && !tokens.nameAt(0).equals("pyplot")) {
                aliases.add(new Node.Assignment(
                        new Node.Name(tokens.nameAt(2), at),
                        new Node.Member(new Node.Name("the module", at), tokens.nameAt(0), at),
                        false,
                        at));
            }
            tokens.take();
        }
        return aliases;
    }

    /** Reads the words of a command. What has no blank in it is one word, as x[1:3] is. */
    private List<Node> words(int at) {
        List<StringBuilder> words = new ArrayList<>();
        boolean inWord = false;
        while (!tokens.endsStatement() && !(language == Language.MATLAB && tokens.is(","))) {
            if (tokens.accept(",")) {
                inWord = false;
                continue;
            }
            if (!inWord || !tokens.touches(0)) {
                words.add(new StringBuilder());
            }
            words.get(words.size() - 1).append(tokens.take().text());
            inWord = true;
        }
        return words.stream()
                .<Node>map(word -> new Node.Text(word.toString(), at))
                .toList();
    }

    /** Reads Sage's R.&lt;x, y&gt; = QQ[], whose numbers must be real. */
    private Node ring(int at) {
        IntStream.range(0, 3).forEach(k -> tokens.take());
        List<Node> names = new ArrayList<>();
        do {
            names.add(new Node.Text(tokens.name(), at));
        } while (tokens.accept(","));
        if (!tokens.accept(">=")) {
            tokens.expect(">");
            tokens.expect("assign");
        }
        if (tokens.acceptWord("PolynomialRing")) {
            tokens.expect("(");
        }
        if (!Set.of("QQ", "RR", "ZZ", "RDF", "AA", "CC", "QQbar").contains(tokens.nameAt(0))) {
            throw tokens.expected("QQ or RR");
        }
        words(at);
        return new Node.Call(new Node.Name("syms", at), names, at);
    }

    private Node assignment() {
        Node target = sequence();
        int at = target.offset();
        if (language.has(Language.Rule.INDENTS) && tokens.accept(":")) {
            phrases.item();
        }
        if (phrases.goesOn("+=", "-=", "*=", "/=")) {
            char operator = phrases.takeOperator().charAt(0);
            Node value = operator == '-' ? Formulas.negative(sequence(), at) : sequence();
            Node.Kind kind = operator == '*' ? Node.Kind.PRODUCT : operator == '/' ? Node.Kind.QUOTIENT : Node.Kind.SUM;
            return new Node.Assignment(target, new Node.Compound(kind, List.of(target, value), at), false, at);
        }
        if (!phrases.goesOn("assign", "define")) {
            return language == Language.MAPLE && tokens.acceptWord("assuming")
                    ? Phrases.call("Assuming", at, sequence(), target)
                    : target;
        }
        boolean delayed = phrases.takeOperator().equals("define");
        return new Node.Assignment(
                target,
                language == Language.MAPLE && tokens.acceptWord("proc")
                        ? procedure(at)
                        : phrases.nested(this::assignment),
                delayed,
                at);
    }

    /** Reads one expression, or several with commas between them. In MATLAB a comma ends the statement. */
    private Node sequence() {
        List<Node> items = new ArrayList<>(List.of(phrases.item()));
        boolean several = false;
        while (language != Language.MATLAB && tokens.is(",")) {
            if (language == Language.MAXIMA || language == Language.MATHEMATICA) {
                throw tokens.expected("the end of the statement");
            }
            several = true;
            tokens.take();
            if (!language.has(Language.Rule.INDENTS)) {
                tokens.skipBreaks();
            }
            if (!tokens.endsStatement() && !tokens.is("assign")) {
                items.add(phrases.item());
            }
        }
        return several ? new Node.Compound(Node.Kind.LIST, items, items.get(0).offset()) : items.get(0);
    }

    private static Node definition(String name, List<Node> parameters, List<Node> body, int at) {
        return new Node.Assignment(new Node.Name(name, at), new Node.Function(parameters, body, false, at), false, at);
    }

    private List<Node> parameters() {
        return tokens.accept("(") ? phrases.list(")") : List.of();
    }

    private Node def() {
        int indentation = tokens.indentation();
        int at = tokens.take().offset();
        String name = tokens.name();
        List<Node> parameters = parameters();
        if (tokens.accept("->")) {
            phrases.item();
        }
        List<Node> body = new ArrayList<>(indented(indentation));
        body.add(new Node.Compound(Node.Kind.RETURN, List.of(), at));
        return definition(name, parameters, body, at);
    }

    /** Reads the block after a colon. If the text has lost its indentation, the block ends with its "return". */
    private List<Node> indented(int outer) {
        tokens.expect(":");
        if (!tokens.is(Tokens.BREAK)) {
            return block(() -> tokens.operatorAt(-1).equals(Tokens.BREAK));
        }
        tokens.skipBreaks();
        if (tokens.indentation() > outer) {
            return block(() -> tokens.operatorAt(-1).equals(Tokens.BREAK) && tokens.indentation() <= outer);
        }
        List<Node> body = new ArrayList<>(block(() -> tokens.nameAt(0).equals("return")));
        if (!tokens.isAtEnd()) {
            body.addAll(statement());
        }
        return body;
    }

    private List<Node> untilEnd() {
        List<Node> body =
                block(() -> tokens.nameAt(0).equals("end") || tokens.nameAt(0).equals("endfunction"));
        if (!tokens.acceptWord("end") && !tokens.acceptWord("endfunction")) {
            throw tokens.expected("'end'");
        }
        return body;
    }

    private Node juliaFunction() {
        int at = tokens.take().offset();
        return definition(tokens.name(), parameters(), untilEnd(), at);
    }

    /** The first output is the value. Any other is a derivative, or the like. */
    private Node matlabFunction() {
        int at = tokens.take().offset();
        List<Node> outputs = List.of();
        if (tokens.is("[") || tokens.operatorAt(1).equals("assign")) {
            outputs = tokens.accept("[") ? outputs() : List.of(new Node.Name(tokens.name(), at));
            tokens.expect("assign");
        }
        String name = tokens.name();
        List<Node> parameters = parameters();
        List<Node> body = new ArrayList<>(
                hasEnds ? untilEnd() : block(() -> tokens.nameAt(0).equals("function")));
        body.add(new Node.Compound(Node.Kind.RETURN, outputs.stream().limit(1).toList(), at));
        return definition(name, parameters, body, at);
    }

    private List<Node> outputs() {
        List<Node> names = new ArrayList<>();
        while (!tokens.accept("]")) {
            names.add(new Node.Name(tokens.name(), tokens.offset()));
            tokens.accept(",");
        }
        return names;
    }

    private Node procedure(int at) {
        Node function = new Node.Function(parameters(), untilEnd(), false, at);
        tokens.acceptWord("proc");
        return function;
    }
}
