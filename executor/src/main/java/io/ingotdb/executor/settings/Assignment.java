package io.ingotdb.executor.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A text that has been given for a setting, and not yet checked. */
public record Assignment(String name, String text, Origin origin) {
    public static List<Assignment> of(Map<String, String> texts, Origin.Source source) {
        List<Assignment> assignments = new ArrayList<>();
        for (Map.Entry<String, String> each : texts.entrySet()) {
            assignments.add(new Assignment(each.getKey(), each.getValue(), Origin.of(source)));
        }
        return assignments;
    }
}
