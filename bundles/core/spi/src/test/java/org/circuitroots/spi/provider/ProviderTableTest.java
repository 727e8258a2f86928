package org.circuitroots.spi.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.circuitroots.api.LogEvaluator;
import org.circuitroots.api.Provider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ProviderTableTest {
    private final ProviderTable roster = new ProviderTable();

    private static LogEvaluator named(String name, int rank) {
        LogEvaluator stage = mock(LogEvaluator.class);
        when(stage.name()).thenReturn(name);
        when(stage.rank()).thenReturn(rank);
        return stage;
    }

    private void add(String origin, Supplier<?> maker) {
        roster.add(origin, LogEvaluator.class, origin, maker);
    }

    private List<String> names() {
        return roster.get(LogEvaluator.class).stream().map(Provider::name).toList();
    }

    @Test
    void providersComeByRankAndThenByName() {
        List.of(named("b", 5), named("c", 9), named("a", 5)).forEach(stage -> add(stage.name(), () -> stage));
        assertEquals(List.of("c", "a", "b"), names());
        Object version = roster.version();
        roster.remove("c");
        assertEquals(List.of("a", "b"), names());
        assertNotEquals(version, roster.version());
    }

    @Test
    void anUnfitPluginIsSetAside() {
        LogEvaluator builtIn = named("series", 100);
        LogEvaluator impostor = named("series", 200);
        LogEvaluator nameless = mock(LogEvaluator.class);
        when(nameless.name()).thenThrow(new IllegalStateException());
        LogEvaluator garbled = named("a\033b", 1);
        add("org.circuitroots.logs", () -> builtIn);
        add("org.circuitroots.logsmith", () -> impostor);
        add("nameless", () -> nameless);
        add("garbled", () -> garbled);
        add("broken", () -> {
            throw new NoClassDefFoundError();
        });
        assertEquals(List.of(builtIn), roster.get(LogEvaluator.class));
    }

    @Test
    @Tag("long")
    void aPluginThatHangsJoinsWhenItIsReady() throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        LogEvaluator slow = named("slow", 1);
        add("slow", () -> {
            gate.acquireUninterruptibly();
            return slow;
        });
        assertEquals(List.of(), names());
        gate.release();
        for (int i = 0; i < 1000 && names().isEmpty(); i++) {
            Thread.sleep(10);
        }
        assertEquals(List.of("slow"), names());
    }
}
