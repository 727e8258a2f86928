package org.circuitroots.api;

import java.util.Objects;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one input format. Its {@link #name()} is the format's, and the rules of {@link Provider} apply.
 *
 * <p>A reader never guesses: a text that could mean two things is refused. To detect a format, ask the readers in order
 * of rank whether they {@linkplain #recognises recognise} the text. {@code plain} has rank 0 and recognises anything.
 */
@ConsumerType
@SuppressWarnings("exports") // The annotations are not needed by modules that use this one.
public interface SystemReader extends Provider {
    /**
     * Returns the reader of a format from the module path or class path.
     *
     * @throws IllegalArgumentException if there is none; the message lists the formats
     */
    static SystemReader load(String format) {
        return Services.reader(format, ServiceLoader.load(SystemReader.class));
    }

    /**
     * Returns the reader of a format among those which a given class loader sees; otherwise as {@link
     * #load(String)}.
     */
    static SystemReader load(String format, ClassLoader loader) {
        return Services.reader(
                format, ServiceLoader.load(SystemReader.class, Objects.requireNonNull(loader, "loader")));
    }

    /** Tells, quickly, whether the text looks as if it were meant to be in this format. It may still have errors. */
    boolean recognises(Source source);

    /**
     * Reads one system.
     *
     * @throws InputException if the text is wrong, ambiguous or past a limit
     * @throws UndeterminedException if the budget runs out
     */
    Reading read(Source source, Budget budget);

    /** Reads one system that has no parameters, or throws {@link InputException}. */
    default PolynomialSystem read(String text) {
        return read(Source.of("text", text), Budget.standard()).system();
    }
}
