package org.circuitroots.flint;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Loads FLINT and Arb on first use, and refuses versions whose headers have not been checked against {@link FlintCalls} and {@link ArbCalls}. <p>They are loaded only while somebody holds them. JNA keeps a thread for as long as it has a library open, and that thread would keep this bundle's class loader alive after a refresh. */
final class NativeLibraries {
    private static final String INSTALL = "on Debian 12, run: apt-get install libflint17 libflint-arb2";

    private static final String FLINT = System.getProperty("circuitroots.flint.library", "libflint.so.17");
    private static final String ARB = System.getProperty("circuitroots.arb.library", "libflint-arb.so.2");
    private static final Map<Class<?>, NativeLibrary> OPEN = new HashMap<>();
    private static int holders;

    private NativeLibraries() {}

    /** Keeps whatever is loaded from being closed until {@link #release()}. */
    static synchronized void hold() {
        holders++;
    }

    /** Closes the libraries if nobody else holds them. */
    static synchronized void release() {
        if (--holders == 0) {
            OPEN.forEach((calls, library) -> {
                Native.unregister(calls);
                library.close();
            });
            OPEN.clear();
        }
    }

    /** Tells whether some calls can be made now. */
    static synchronized boolean isLoaded(Class<?> calls) {
        return OPEN.containsKey(calls);
    }

    /** Loads FLINT, and Arb too if those are the calls, for a holder. Returns why it cannot, or nothing. */
    static synchronized Optional<String> load(Class<?> calls) {
        Optional<String> problem =
                isLoaded(FlintCalls.class) ? Optional.empty() : bind(FlintCalls.class, FLINT, "flint_version", "2.9.");
        return problem.isPresent() || isLoaded(calls) ? problem : bind(ArbCalls.class, ARB, "arb_version", "2.23.");
    }

    private static Optional<String> probe(Class<?> calls) {
        hold();
        try {
            return load(calls);
        } finally {
            release();
        }
    }

    /** Returns why FLINT cannot be used, or nothing. */
    static Optional<String> flintProblem() {
        return FlintState.PROBLEM;
    }

    /** Returns why Arb cannot be used, or nothing. */
    static Optional<String> arbProblem() {
        return ArbState.PROBLEM;
    }

    private static final class FlintState {
        static final Optional<String> PROBLEM = probe(FlintCalls.class);
    }

    private static final class ArbState {
        static final Optional<String> PROBLEM = probe(ArbCalls.class);
    }

    static synchronized Optional<String> bind(Class<?> calls, String file, String versionSymbol, String checked) {
        try {
            if (Native.POINTER_SIZE != Long.BYTES || Native.LONG_SIZE != Long.BYTES) {
                return Optional.of("only 64-bit Linux and its kin have been checked");
            }
        } catch (LinkageError e) {
            return Optional.of(
                    "JNA cannot load its own native library (" + brief(e)
                            + "). It is unpacked into a temporary directory, which must be writable and not mounted noexec; choose one with -Djava.io.tmpdir=DIR and -Djna.tmpdir=DIR");
        }
        try {
            FunctionMapper names = (library, method) -> method.getName()
                    .replaceAll("([A-Z])", "_$1")
                    .toLowerCase(Locale.ROOT)
                    .replace("2exp", "_2exp");
            NativeLibrary library = NativeLibrary.getInstance(file, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
            // flint_version is an array of characters, and arb_version is a pointer to one.
            Pointer symbol = library.getGlobalVariableAddress(versionSymbol);
            String version = (calls == ArbCalls.class ? symbol.getPointer(0) : symbol).getString(0);
            if (!version.startsWith(checked)) {
                library.close();
                return Optional.of(
                        file + " is version " + version + ", and only " + checked + "x has been checked; " + INSTALL);
            }
            Native.register(calls, library);
            OPEN.put(calls, library);
            return Optional.empty();
        } catch (LinkageError e) {
            return Optional.of("cannot load " + file + " (" + brief(e) + "); " + INSTALL);
        }
    }

    private static String brief(LinkageError error) {
        return String.valueOf(error.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
    }
}
