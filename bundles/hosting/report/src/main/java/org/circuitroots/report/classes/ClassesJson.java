package org.circuitroots.report.classes;

import java.util.Set;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Region;
import org.circuitroots.report.markup.Json;
import org.circuitroots.report.markup.Plain;
import org.circuitroots.report.output.CountReport;

/** Writes a classification for programs. */
public final class ClassesJson {
    private ClassesJson() {}

    public static Json of(ParameterRanges box, Region region, Classification answer) {
        Json json = new Json()
                .strings("parameters", box.names())
                .string("region", region.id())
                .value("complete", answer.complete());
        answer.walls().ifPresent(walls -> json.strings("walls", walls));
        return json.array("classes", answer.classes(), found -> of(found, region))
                .string("note", answer.note());
    }

    private static Json of(CountClass found, Region region) {
        Json json = CountReport.of(found.counts(), Set.of(region))
                .addCounts(new Json())
                .strings("example", found.example().stream().map(Plain::exactly).toList());
        return found.where().isEmpty() ? json : json.array("where", found.where(), Json::strings);
    }
}
