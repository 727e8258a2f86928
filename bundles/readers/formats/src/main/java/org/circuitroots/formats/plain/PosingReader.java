package org.circuitroots.formats.plain;

import org.circuitroots.algebra.provider.NamedProvider;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.steady.Posed;

/**
 * A reader to whose problem the options <code>unknowns</code>, <code>where</code> and <code>critical-points</code> are
 * applied.
 */
public abstract class PosingReader extends NamedProvider implements SystemReader {
    /** Takes the format's name and rank. */
    protected PosingReader(String name, int rank) {
        super(name, rank);
    }

    /** Returns a reader that takes those options, whether or not a given one does. */
    public static SystemReader around(SystemReader reader) {
        return new PosingReader(reader.name(), reader.rank()) {
            @Override
            public boolean recognises(Source source) {
                return reader.recognises(source);
            }

            @Override
            protected Reading asWritten(Source source, Budget budget) {
                return reader.read(source, budget);
            }
        };
    }

    /** Reads the problem that a text itself states. */
    protected abstract Reading asWritten(Source source, Budget budget);

    @Override
    public final Reading read(Source source, Budget budget) {
        try {
            return posed(source, budget);
        } catch (InputException e) {
            throw MissingValues.withOffer(e, open -> posed(open, budget), source);
        }
    }

    private Reading posed(Source source, Budget budget) {
        boolean posed = source.options().containsKey(Posed.UNKNOWNS)
                || source.options().containsKey(Posed.WHERE)
                || source.options().containsKey(Posed.CRITICAL_POINTS);
        return posed ? Posing.read(source, budget, this::asWritten) : asWritten(source, budget);
    }
}
