package org.circuitroots.pipeline;

import java.util.EnumSet;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Stages;
import org.circuitroots.api.Sweep;
import org.circuitroots.api.SystemReader;
import org.circuitroots.pipeline.registry.ModuleRegistry;
import org.circuitroots.pipeline.registry.Registry;
import org.circuitroots.pipeline.registry.Selection;
import org.circuitroots.pipeline.sweep.Family;
import org.circuitroots.pipeline.sweep.GridSweep;
import org.circuitroots.pipeline.sweep.ScalingSweep;
import org.circuitroots.pipeline.sweep.Search;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds walls: all of them where the parameter only shifts L, and by sampling otherwise. */
@Component(service = ParameterSweeper.class)
public final class Sweeper implements ParameterSweeper {
    private final Selection selection;
    private final Set<Region> regions;

    /** For {@link java.util.ServiceLoader}. */
    public Sweeper() {
        this(new ModuleRegistry());
    }

    /** For Declarative Services. */
    @Activate
    public Sweeper(@Reference Registry registry) {
        this(Selection.of(registry));
    }

    private Sweeper(Selection selection) {
        this(selection, EnumSet.allOf(Region.class));
    }

    private Sweeper(Selection selection, Set<Region> regions) {
        this.selection = selection;
        this.regions = regions;
    }

    @Override
    public Sweep sweep(
            PolynomialSystem family, String parameter, Rational from, Rational to, int digits, Budget budget) {
        return sweep(Family.of(family, parameter, budget), from, to, digits, budget);
    }

    @Override
    public Sweep sweep(
            SystemReader reader,
            Source source,
            String parameter,
            Rational from,
            Rational to,
            int digits,
            Budget budget) {
        return sweep(Family.of(reader, source, parameter, to, budget), from, to, digits, budget);
    }

    private Sweep sweep(Family family, Rational from, Rational to, int digits, Budget budget) {
        Solver.checkDigits(digits);
        if (from.compareTo(to) >= 0) {
            throw new IllegalArgumentException("the range is empty: its start must be less than its end");
        }
        return selection.run((snapshot, stages) -> {
            Search search = new Search(family, regions, new Pipeline(snapshot), digits, budget);
            return ScalingSweep.run(search, from, to).orElseGet(() -> GridSweep.run(search, from, to));
        });
    }

    @Override
    public ParameterSweeper using(Stages stages) {
        return new Sweeper(selection.fix(stages), regions);
    }

    @Override
    public ParameterSweeper in(Set<Region> asked) {
        return new Sweeper(selection, EnumSet.copyOf(asked));
    }
}
