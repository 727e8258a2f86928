package org.circuitroots.launcher.commands;

import org.circuitroots.launcher.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that pose a question reach every format and every command, and advice works as it is printed. */
class PosingOptionsTest {
    private static final String LINES = "{\"system\":\"x^2 = 4\"}\n{\"system\":\"x^2 = 9\"}\n";

    private static Run run(String input, String words) {
        return Run.withInput(input.replace('¶', '\n'), words.split(";", 0));
    }

    /** Each has the roots (1, 2) and (−1, −2). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        plain    | x^2 = 1, y = 2*x
        plain    | dx/dt = 1 - x^2, dy/dt = 2*x - y
        json     | {"system": "x^2 = a, y = 2*x, a = 1"}
        json     | {"variables":["x","y"],"exponents":[[2,0],[1,0],[0,1],[0,0]],"coefficients":[[1,0,0,-1],[0,2,-1,0]]}
        msolve   | x, y¶0¶x^2 - 1,¶y - 2*x
        phcpack  | 2¶x^2 - 1;¶y - 2*x;
        bertini  | variable_group x, y;¶function f, g;¶f = x^2 - 1;¶g = y - 2*x;¶END;
        antimony | x' = 1 - x^2; y' = 2*x - y
        xpp      | x'=1-x^2¶y'=2*x-y¶done
        script   | syms x y¶solve([x^2 == 1, y == 2*x])
        latex    | x^{2} = 1, y = 2x
        """)
    void everyFormatTakesUnknownsAndConditions(String format, String text) {
        run(text, "solve;-;--json;--digits;2;--unknowns;y,x;--where;x < 0;--format;" + format)
                .expect(0, "'variables':['y','x']", "'count':'1'", "['-2.0e0','-1.0e0']");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count",
                "solve",
                "explain",
                "compare",
                "sweep;--parameter;a;--from;0;--to;1",
                "map;--parameter;a=0:1;--parameter;b=0:1",
                "scan;--vary;a=0:1;--vary;b=0:1;--samples;1"
            })
    void everyCommandRefusesACallOfNoScript(String command) {
        run("x^2 = a + b", command + ";-;--call;1").expect(2, "--call is for a script");
    }

    @Test
    void theOptionsReachEachLineOfAFile() {
        run(LINES, "batch;-;--where;x > 5/2;--region;real").expect(0, "'id':1,'real':'0'", "'id':2,'real':'1'");
        run(LINES, "batch;-;--call;1").expect(2, "--call is for a script");
        run(LINES, "compare;-;--where;y > 0").expect(2, "no symbol");
    }

    @ParameterizedTest
    @ValueSource(strings = {"count", "solve"})
    void theAdviceOnParametersWorksAsItIsPrinted(String command) {
        String text = "k*x^2 = 4*m";
        String advice = "--unknowns x --set k=1 --set m=1";
        run(text, command + ";-").expect(0, "k, m look like parameters", advice);
        run(text, "count;-;--json;" + advice.replace(' ', ';')).expect(0, "'real':'2'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a*x^2 = b                    ==> 0 ==> --unknowns x --parameter a --parameter b
            variables: x|a*x^2 = b       ==> 2 ==> --parameter a --parameter b
            x' = a - x^2                 ==> 2 ==> --parameter a
            \\dot x = a - x^2            ==> 2 ==> --parameter a
            Solve[x^2 == a, x]           ==> 2 ==> --parameter a
            -> X; k|X -> ; d*X^2|X = 0   ==> 2 ==> --parameter k=0:inf --parameter d=0:inf
            variable_group x; parameter a, b; function f; f = a*x^2 - b; END; ==> 2 ==> --parameter a --parameter b
            """)
    void theOfferToClassifyWorksAsItIsPrinted(String lines, int status, String options) {
        String text = lines.replace('|', '\n');
        run(text, "count;-").expect(status, "as in: classify " + options + "\n");
        run(text, "classify;-;--json;" + options.replace(' ', ';')).expect(0, "'complete':true");
    }

    @Test
    void theOfferKeepsANameAsTextAndALongListShort() {
        run("Solve[x^2 == a[1], x]", "count;-").expect(2, "classify --parameter 'a[1]'");
        run("x' = a + b + c + d + f + g + h + j + k + l + m + n + p - x", "count;-")
                .expect(2, "classify --all-parameters");
    }
}
