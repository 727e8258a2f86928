package org.circuitroots.launcher.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.circuitroots.launcher.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program gets where there is no whole answer. */
class UnfinishedAnswersTest {
    /** A nanosecond is over before the reader first looks at its budget. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count                                              | {'positive':'undetermined',
            solve --region real                                | {'region':'real','count':'undetermined','reason':
            explain --region real                              | {'real':'undetermined','reasons':{'real':
            sweep --parameter signal --from 2 --to 1/2         \
            | 'complete':false,'walls':[],'chambers':[{'positive':'undetermined',
            sweep --parameter signal --from 2 --to 1/2         | 'unresolved':[{'from':'5e-1','to':'2e0'}]
            map --parameter signal=1:2 --parameter Km=1:2      \
            | {'parameters':['signal','Km'],'coverage':0,'cells':[],'shares':[],
            classify --parameter signal=0:inf                  \
            | {'parameters':['signal'],'region':'real','complete':false,'classes':[],
            compare                                            | {'systems':0,'agree':true,'results':[],
            """)
    void aTimeOutInReadingStillGivesOneObject(String words, String expected) {
        Run run = Run.of((words + " ../../examples/switch.ant --json --timeout 1e-9").split(" "))
                .expect(3, expected);
        assertEquals(1, run.out().lines().count(), run.out());
        assertTrue(run.out().contains("out of time") && run.out().endsWith("}\n"), run.out());
    }

    @Test
    void aCsvWithNoRowsSaysWhetherRootsWereFound() {
        String system = "(exp(x*exp(x) - 1) - x*exp(x))*(x - 2) = 0, x in [0, 3]";
        Run.of("solve", "-e", system, "--json").expect(3, "'found':[{'x':['2.0");
        Run run = Run.of("solve", "-e", system, "--csv").expect(3);
        assertEquals("x,degenerate\n", run.out());
        assertTrue(run.err().contains("1 root was found and proved"), run.err());
        assertFalse(Run.of("solve", "-e", "x - 3", "--csv").expect(0).err().contains("found"));
    }
}
