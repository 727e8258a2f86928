package org.circuitroots.classification.constants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeParametersTest {
    private static String free(String format, Source source) {
        return String.join(" ", FreeParameters.of(SystemReader.load(format), source, Budget.standard()));
    }

    /** A bar in a text is the end of a line. */
    private static Source text(String lines) {
        return Source.of("-", lines.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            plain    ==> a*x^2 + b*x + c                                      ==> a b c
            plain    ==> x^2 = 2                                              ==> ``
            plain    ==> x^2 + y^2 < r^2                                      ==> r
            plain    ==> variables: s|a*s^2 + b*s + z                         ==> a b z
            plain    ==> x' = r - k*x^n|n = 2|r = 1|unused = 3                ==> k r
            plain    ==> x' = k1 - k2*x|k1 = 2|k2 = 3*k1                      ==> k1
            plain    ==> v' = g*(E - v) + j|g = 2|E = -70|j = 0               ==> g
            plain    ==> x' = k*y - x|y' = x - k*y                            ==> k x y
            plain    ==> x' = k*y - x|y' = x - k*y|x(0) = 2|y(0) = 0          ==> k x
            plain    ==> x' = k*y - x|y' = x - k*y|x(0) = 2                   ==> k y x
            latex    ==> \\dot x = a - b x^2                                  ==> a b
            latex    ==> a x^2 + b x + c = 0                                  ==> a b c
            xpp      ==> par a=1,b=2,c=3|x'=a-b*x|aux y=c*x|done              ==> a b
            script   ==> from sympy import *|x, a, b = symbols('x a b')|solve(a*x**2 - b, x) ==> a b
            script   ==> from sympy import *|x = Symbol('x')|a = 2|b = 3*a|c = 5|solve(a*x**2 - b*x + c, x) ==> a c
            script   ==> from sympy import *|x = Symbol('x')|n = 3|c = 5|solve(sum(x**k for k in range(n)) - c, x) ==> c
            script   ==> import scipy.integrate as s|a = 2|s.odeint(lambda y, t: a - d*y, 1, [0, 1]) ==> d a
            antimony ==> -> X; v*X^n/(K^n + X^n)|X -> ; d*X|v = 1; n = 2; K = 1; d = 1; X = 1  ==> v K d
            antimony ==> $A -> X; k*A|X -> ; d*X - r*B|k = 1; d = 1; r = 0; A = 2; B = 3; X = 1 ==> A k d
            antimony ==> compartment c = 2; species X in c|-> m X; c*k|X -> ; c*X|k = 1; m = 2; X = 0 ==> k
            antimony ==> -> X; k|X -> ; d*X|k := 2*j; d = 3*j; j = 1; X = 0   ==> j
            antimony ==> A -> B; k*A - B|A = 1; B = 0                         ==> k A
            antimony ==> A -> B; A - B|A = 0; B = 1                           ==> B
            antimony ==> A -> B; A - B|A = 0; B = 0                           ==> A
            antimony ==> A -> B; A - B|A = 1; B = 1                           ==> A B
            antimony ==> A -> B; A - B|A = total; B = 0; total = 3            ==> total
            antimony ==> A + B -> C; A*B - C|A = 0; B = 0; C = 1              ==> A B C
            antimony ==> E -> E + X; E|X -> ; X|E = 2; X = 1                  ==> E
            antimony ==> A -> ; k*A - j*B|B -> ; j*B - l*A|A = 1; B = 1; k = 1; j = 1; l = 1 ==> k j l
            """)
    void freesWhatTheRootsDependOn(String format, String lines, String expected) {
        assertEquals(expected, free(format, text(lines)));
    }

    @Test
    void theDualCycleHasTwelveConstantsAndThreeTotals() {
        assertEquals(
                "a1 b1 c1 a2 b2 c2 a3 b3 c3 a4 b4 c4 S0 K P",
                free("antimony", Product.example("dual-phosphorylation.ant")));
        assertEquals("L beta mu gamma", free("plain", Product.example("sir.txt")));
    }

    @Test
    void whatIsSetStaysAndSoDoesItsTotal() {
        Source source = text("A -> B; k*A - j*B|A = 1; B = 1; k = 1; j = 1");
        assertEquals("j A B", free("antimony", source.set("k", Rational.ONE)));
        assertEquals("k j", free("antimony", source.set("A", Rational.ONE)));
        assertEquals("k j B", free("antimony", source.set("A", Rational.ZERO)));
    }

    @Test
    void theUnknownsSettleWhatTheNamesDoNot() {
        Source source = text("a^2*s + b");
        String message = assertThrows(IllegalArgumentException.class, () -> free("plain", source))
                .getMessage();
        assertTrue(message.contains("--unknowns"), message);
        assertEquals("a b", free("plain", source.withOption("unknowns", "s")));
        assertThrows(IllegalArgumentException.class, () -> free("plain", text("x^2 + y = a")));
        assertEquals("a", free("plain", text("a = 2|b = a/3|a*s = b").withOption("unknowns", "s")));
    }

    @Test
    void aSymbolThatIsVariedAlreadyTurnsOnItsReaction() {
        Source source = text("-> X; k - X|X -> ; r*j*X|k = 1; r = 0; j = 1");
        assertEquals("k", free("antimony", source));
        assertEquals("k j", free("antimony", source.withVariable("r")));
        assertEquals("", free("plain", text("p*s^2 + b").withVariable("p").withVariable("b")));
    }

    @Test
    void aModelKeepsItsOptions() {
        Source source = text("A -> B; k*A - B|A = 1; B = 0; k = 2");
        assertEquals(
                "k A", free("antimony", source.withOption("where", "A > 1/2").withOption("unknowns", "B,A")));
        assertEquals("A k", free("antimony", source.withOption("hold", "A")));
    }

    @Test
    void sbmlHasLocalConstantsAndKeepsItsCompartmentsAndStoichiometries() {
        assertEquals("gene_copies leak affinity decay.leak", free("sbml", Product.example("gene.xml")));
    }

    @Test
    void aTextThatCannotBeReadSaysWhy() {
        assertThrows(InputException.class, () -> free("plain", text("x' = k - x*sin(t)")));
        assertThrows(InputException.class, () -> free("plain", text("a*x +* 2")));
    }
}
