package org.circuitroots.classification.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** A few recent items of each kind that has been met. It is not thread-safe. */
final class Reservoirs<K, T> {
    private static final int MOST_KINDS = 500;
    private static final int MOST_OF_A_KIND = 12;

    private final NavigableMap<K, List<T>> kinds;
    private final Random random;

    Reservoirs(Comparator<K> order, Random random) {
        this.kinds = new TreeMap<>(order);
        this.random = random;
    }

    void add(K kind, T item) {
        List<T> items = kinds.computeIfAbsent(kind, absent -> new ArrayList<>());
        if (items.size() < MOST_OF_A_KIND) {
            items.add(item);
        } else {
            items.set(random.nextInt(items.size()), item);
        }
        if (kinds.size() > MOST_KINDS) {
            kinds.remove(new ArrayList<>(kinds.keySet()).get(random.nextInt(kinds.size() - 1)));
        }
    }

    /** Returns the kinds in rising order. */
    List<K> kinds() {
        return List.copyOf(kinds.keySet());
    }

    /** Takes one of the kinds. */
    T draw(K kind) {
        List<T> items = Objects.requireNonNull(kinds.get(kind));
        return items.get(random.nextInt(items.size()));
    }

    /** Draws from the highest kind half of the time, and else from any, however rare it is. */
    Optional<T> draw() {
        if (kinds.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(draw(random.nextBoolean() ? kinds.lastKey() : kinds().get(random.nextInt(kinds.size()))));
    }
}
