package org.circuitroots.launcher.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.circuitroots.launcher.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifyCommandTest {
    private static Run classify(String system, String options) {
        return Run.withInput(system, ("classify - " + options).split(" "));
    }

    @Test
    void theCubicHasTwoClassesAndOneWall() {
        classify("x^3 - a*x + b", "--parameter a --parameter b --until 4")
                .expect(
                        0,
                        "The real roots in x, for all real a, b:",
                        "1 real root where 4*a^3 - 27*b^2 < 0",
                        "3 real roots where 4*a^3 - 27*b^2 > 0",
                        "No point off the walls has 4 or more.");
    }

    @Test
    void aClassOfStableStatesAlsoHasTheCountAtItsExample() {
        classify("x' = r*x - x^3", "--parameter r --stability --json")
                .expect(0, "{'real':'1','stable':'1','example':['-", "{'real':'3','stable':'2','example':[");
    }

    @Test
    void aModelShowsItsTotalsAndTheConstantsThatItKeeps() {
        classify("A -> B; k*A^n - B\nA = 1; B = 0; k = 1; n = 2", "--all-parameters --region positive")
                .expect(0, "Conserved: A(t) + B = A.", "Parameters: n = 2.", "for k, A > 0");
        classify("x' = k*y - x\ny' = x - k*y", "--parameter k=0:inf").expect(0, "infinitely many", "With no initial");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = a + b; a = 2     | a       | true
            x^2 = a + b; a > 0     | a       | true
            x^2 = a + b; a > b     | a=0:inf | true
            x^2 = a + b; a > 0     | a=0:inf | false
            x^2 = a + b; a > b     | a=1:2   | false
            x^2 = 1/a + b; x > a   | a       | false
            """)
    void aRelationWithNoUnknownGetsAWarningIfItCanFail(String system, String range, boolean warns) {
        Run run = classify(system, "--parameter " + range + " --set b=1").expect(0, "Proved");
        assertEquals(warns, run.err().contains("has no unknown"), run.err());
    }

    @Test
    void onlyAnUnknownToSpareMakesANameLookLikeASlip() {
        assertEquals(
                "",
                classify("x^2 = k + k1*e", "--parameter k --parameter k1 --parameter e")
                        .expect(0)
                        .err());
        assertTrue(classify("x^2 = k + x2", "--parameter k").err().contains("did you mean x^2?"));
    }

    /** Without any one of these options, the count would be another or the text would be refused. */
    @Test
    void eachPrintedCommandProvesItsClass() {
        String system = "exp(x) = a*x + b + k, y^2 = 1";
        Run run = classify(system, "--parameter a --parameter b=-1:1 --set k=1/3 --unknowns x,y --where y>0 --until 2")
                .expect(3, "The list may lack a class");
        List<MatchResult> classes = Pattern.compile("(\\d) real roots? at .*\n +circuitroots (.*)")
                .matcher(run.out())
                .results()
                .toList();
        assertTrue(classes.stream().anyMatch(each -> each.group(1).equals("2")), run.out());
        for (MatchResult each : classes) {
            Run.withInput(system, (each.group(2).replace("'", "") + " --json").split(" "))
                    .expect(0, "'real':'" + each.group(1) + "'");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --json                                        | say which symbols vary
            --parameter rate --parameter rate=0:1         | --parameter rate: it is given twice
            --parameter rate=2:2                          | the range is empty
            --parameter rate=1:1e-3                       | the range is empty
            --parameter rate=inf:inf                      | the range is empty
            --parameter rate=0:-inf                       | the range is empty
            --parameter rate=0                            | NAME=LO:HI
            --parameter rate=0:                           | NAME=LO:HI
            --parameter rate=1:2:log                      | NAME=LO:HI
            --parameter rate=0:many                       | 'many' is not a number
            --parameter rate --set rate=1                 | cannot also have a value
            --parameter rates                             | no symbol 'rates'; did you mean rate?
            --parameter rate --set c=1                    | --set c: standard input has no such symbol
            --parameter rate --region real --region nonzero | one --region
            --parameter rate --until -1                   | not a number of roots
            --parameter rate --stability                  | is for a model
            """)
    void aBadOptionIsNamed(String options, String message) {
        assertEquals("", classify("x^2 = rate", options).expect(2, message).out());
    }
}
