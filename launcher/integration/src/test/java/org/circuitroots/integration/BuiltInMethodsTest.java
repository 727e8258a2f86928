package org.circuitroots.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.fixtures.Product;
import org.circuitroots.testkit.CountingMethodContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds every built-in method to the compatibility kit. */
class BuiltInMethodsTest {
    /** The contract for the method that has the name of the nested class, in lower case. */
    abstract static class BuiltIn extends CountingMethodContract {
        private final String example;
        private final String counts;

        BuiltIn(String example, String counts) {
            this.example = example;
            this.counts = counts;
        }

        @Override
        protected CountingMethod implementation() {
            return Product.COUNTER.methods().stream()
                    .filter(method -> method.name().equalsIgnoreCase(getClass().getSimpleName()))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        protected PolynomialSystem example() {
            return Product.PLAIN.read(example);
        }

        @Override
        protected List<Count> countsOfExample() {
            return Stream.of(counts.split(" "))
                    .map(count -> count.equals("infinite") ? Count.infinite() : Count.of(Long.parseLong(count)))
                    .toList();
        }
    }

    @Test
    void noMethodIsLeftOut() {
        assertEquals(
                Product.COUNTER.methods().stream().map(CountingMethod::name).collect(Collectors.toSet()),
                Stream.of(getClass().getDeclaredClasses())
                        .filter(type -> type.isAnnotationPresent(Nested.class))
                        .map(type -> type.getSimpleName().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet()));
    }

    @Nested
    class Rewriting extends BuiltIn {
        Rewriting() {
            super("abs(x) + 1/(x - 3) = 1", "1 2 2");
        }
    }

    @Nested
    class Circuit extends BuiltIn {
        Circuit() {
            super("x^5 - 3*x + 1", "2 3 3");
        }
    }

    @Nested
    class Hypersurface extends BuiltIn {
        Hypersurface() {
            super("x^2*y^4 + x^4*y^2 + 1 - 3*x^2*y^2", "1 4 4");
        }
    }

    @Nested
    class Reduction extends BuiltIn {
        Reduction() {
            super("x^2 - 2, y^3 - y", "1 4 6");
        }
    }

    @Nested
    class Lacunary extends BuiltIn {
        Lacunary() {
            super("(x - 1)*(x - 2)*(x + 3)*(x - 4)", "3 4 4");
        }
    }

    @Nested
    class Curve extends BuiltIn {
        Curve() {
            super("x + y - 1, (x - y)*(x - 2*y)*(x + 3*y)", "2 3 3");
        }
    }

    @Nested
    @Tag("long")
    class Box extends BuiltIn {
        Box() {
            super("x^2 + y^2 - 5, x*y - 2", "2 4 4");
        }
    }

    @Nested
    class Lattice extends BuiltIn {
        Lattice() {
            super("x^3000 - 6*x^2000 + 11*x^1000 - 6", "3 6 6");
        }
    }

    @Nested
    class Witness extends BuiltIn {
        Witness() {
            super("x^2 + y^2 < 9", "infinite infinite infinite");
        }
    }

    @Nested
    class Slice extends BuiltIn {
        Slice() {
            super("x^2 + y^2 + x*y + x + y - 9", "infinite infinite infinite");
        }
    }

    @Nested
    class Variety extends BuiltIn {
        Variety() {
            super("(x^2 - 1)^2 + (y^2 - y)^2", "1 2 4");
        }
    }

    @Nested
    class Homotopy extends BuiltIn {
        Homotopy() {
            super(
                    "(x-1)*(x-2)*(x+1)*(x+2)*(x-3), (y-1)*(y-2)*(y+1)*(y+2)*(y-3) + (x-1)*(x-2)*(x+1)*(x+2)*(x-3)",
                    "9 25 25");
        }
    }

    @Nested
    class Dense extends BuiltIn {
        Dense() {
            super("x^2 + y^2 - 5, x*y - 2", "2 4 4");
        }
    }

    @Nested
    class Faces extends BuiltIn {
        Faces() {
            super("x^2 - x, y^2 - y", "1 1 4");
        }
    }

    @Nested
    class Range extends BuiltIn {
        Range() {
            super("tan(x) = x, -10 < x < 10", "2 4 5");
        }
    }

    @Nested
    class Constants extends BuiltIn {
        Constants() {
            super("x + y = 3, x*y = log(2), x > 0, y > 0", "2 2 2");
        }
    }

    @Nested
    class Sonc extends BuiltIn {
        Sonc() {
            super("x^2*y^4 + x^4*y^2 + 1 < 3*x^2*y^2", "0 0 0");
        }
    }

    @Nested
    class Inequality extends BuiltIn {
        Inequality() {
            super("exp(x) <= 1 + x", "0 0 1");
        }
    }

    @Nested
    class Substitution extends BuiltIn {
        Substitution() {
            super("9*sin(x)^2 - 6*sin(x) + 1, -4 <= x <= 4", "2 3 3");
        }
    }
}
