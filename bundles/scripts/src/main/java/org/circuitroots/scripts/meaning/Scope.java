package org.circuitroots.scripts.meaning;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the top level, or of one call of a function. */
final class Scope {
    final Map<String, Binding> own = new LinkedHashMap<>();

    private final @Nullable Scope outer;

    /** One assignment to a name. Two are never equal. */
    static final class Binding {
        final String name;
        final Value value;
        final int offset;

        /** The assignments that went into this one. */
        final Set<Binding> uses = new HashSet<>();

        /** Whether it names a number, which the user may replace. */
        boolean isConstant;

        Binding(String name, Value value, int offset) {
            this.name = name;
            this.value = value;
            this.offset = offset;
        }
    }

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    Optional<Binding> find(String name) {
        return Optional.ofNullable(own.get(name)).or(() -> outer == null ? Optional.empty() : outer.find(name));
    }

    Binding put(String name, Value value, int offset) {
        Binding binding = new Binding(name, value, offset);
        own.remove(name);
        own.put(name, binding);
        return binding;
    }

    /** Returns a scope with the values that the names have now. */
    Scope frozen() {
        Scope copy = new Scope(outer == null ? null : outer.outer == null ? outer : outer.frozen());
        copy.own.putAll(own);
        return copy;
    }
}
