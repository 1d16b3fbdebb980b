package io.ingotdb.server.generated;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.server.WireClient;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * What a server makes of a statement.
 *
 * @param state the SQLSTATE of its error, or null
 * @param lines the types of the columns, the rows in sorted order and the command tag
 */
record Answer(String state, String message, List<String> lines) {
    static Answer of(List<WireClient.Message> messages) {
        List<String> heading = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (WireClient.Message message : messages) {
            switch (message.type()) {
                case 'E' -> {
                    return new Answer(
                            message.fields().get('C'), message.fields().get('M'), List.of());
                }
                case 'T' -> heading.add(columns(message));
                case 'C' -> heading.add(message.string());
                case 'D' -> rows.add(message.values().toString());
                default -> {}
            }
        }
        Collections.sort(rows);
        heading.addAll(rows);
        return new Answer(null, "", heading);
    }

    /** The oids of users' types differ between servers, and are shown as 0. */
    private static String columns(WireClient.Message description) {
        ByteBuffer body = description.body();
        StringJoiner columns = new StringJoiner(", ");
        for (int count = body.getShort(); count > 0; count--) {
            String name = description.string();
            int type = body.getInt(body.position() + Integer.BYTES + Short.BYTES);
            body.position(body.position() + 3 * (Integer.BYTES + Short.BYTES));
            columns.add(name + ":" + (type < CatalogObject.FIRST_USER_OID ? type : 0));
        }
        return columns.toString();
    }

    boolean failed() {
        return state != null;
    }

    boolean isInternalError() {
        return "XX000".equals(state);
    }

    /** The wording of an error does not count. */
    boolean agreesWith(Answer other) {
        return Objects.equals(state, other.state) && lines.equals(other.lines);
    }

    /** What this answer has and the other lacks, in short. */
    String beside(Answer other) {
        if (failed()) {
            return state + " " + message;
        }
        List<String> own = new ArrayList<>(lines);
        other.lines.forEach(own::remove);
        return own.subList(0, Math.min(own.size(), 4)).toString();
    }
}
