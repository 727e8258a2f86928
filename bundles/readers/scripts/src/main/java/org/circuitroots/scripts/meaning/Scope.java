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

    /** The names that are declared to be its own, which hide those outside even while they have no value. */
    final Set<String> locals = new HashSet<>();

    /** The names that it has declared to be global, in MATLAB. */
    final Set<String> shared = new HashSet<>();

    private final @Nullable Scope outer;

    /** One assignment to a name. Two are never equal. */
    static final class Binding {
        final String name;
        final Value value;
        final int offset;

        /** The assignments that went into this one. */
        final Set<Binding> uses = new HashSet<>();

        /** If its value is not followed, the assignments of whose lists it may be a view. */
        final Set<Binding> sources = new HashSet<>();

        /** If it names a number that the user may replace, the number that the script gives. */
        Optional<Value> constant = Optional.empty();

        /** If it defines a function of Maxima's, the assignment that the name stands for where it is not called. */
        Optional<Binding> variable = Optional.empty();

        Binding(String name, Value value, int offset) {
            this.name = name;
            this.value = value;
            this.offset = offset;
        }
    }

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** Returns the innermost scope that has a name, or declares it. An indexed name belongs with its stem. */
    Optional<Scope> having(String name) {
        String stem = stem(name);
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.own.containsKey(name) || scope.locals.contains(stem)) {
                return Optional.of(scope);
            }
        }
        return Optional.empty();
    }

    /** Tells whether it, or a function around it, has declared a name to be global. */
    boolean shares(String name) {
        return !own.containsKey(name) && (shared.contains(name) || (outer != null && outer.shares(name)));
    }

    static String stem(String name) {
        int bracket = name.lastIndexOf('[');
        return bracket < 1 || name.charAt(bracket - 1) == '\\' ? name : name.substring(0, bracket);
    }

    Optional<Binding> find(String name) {
        return having(name).map(scope -> scope.own.get(name));
    }

    /** Returns the value of a name, or null if it has none. */
    @Nullable
    Value valueOf(String name) {
        return find(name).map(binding -> binding.value).orElse(null);
    }

    Binding put(String name, Value value, int offset) {
        Binding binding = new Binding(name, value, offset);
        own.remove(name);
        own.put(name, binding);
        return binding;
    }

    /** Takes the values from a name and from its indexed names. */
    void forget(String name) {
        own.keySet().removeIf(other -> stem(other).equals(name));
    }

    /** Returns a scope with the values that the names have now. */
    Scope frozen() {
        Scope copy = new Scope(outer == null ? null : outer.outer == null ? outer : outer.frozen());
        copy.own.putAll(own);
        shared.forEach(name -> find(name).ifPresent(binding -> copy.own.put(name, binding)));
        return copy;
    }
}
