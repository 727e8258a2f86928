package org.circuitroots.report.classes;

import java.math.BigInteger;
import java.util.Optional;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.expressions.text.Printable;

/**
 * The count at which a search stops.
 *
 * @param least the least that will do, or nothing if every class is wanted
 */
public record CountTarget(Optional<BigInteger> least) {
    /** Reads the value of --until, which is empty if that was not given. */
    public static CountTarget of(Optional<String> text) {
        if (text.isPresent() && !text.get().matches("[0-9]{1,1000}")) {
            throw new IllegalArgumentException(
                    "--until: '" + Printable.line(text.get()) + "' is not a number of roots, such as 3");
        }
        return new CountTarget(text.map(BigInteger::new));
    }

    /** An infinite count meets any target. */
    public boolean isMetBy(CountClass found) {
        return least.isPresent()
                && (!(found.count() instanceof Count.Finite finite)
                        || finite.value().compareTo(least.get()) >= 0);
    }
}
