package io.ingotdb.server.wire;

import io.ingotdb.protocol.ProtocolException;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The fields of the messages that carry errors and notices. */
final class Reports {
    private Reports() {}

    static SqlException toSqlException(ProtocolException violation) {
        SqlException error = new SqlException(violation.sqlState(), violation.message());
        String detail = violation.detail();
        return detail == null ? error : error.detail(detail);
    }

    static Map<Character, String> fatal(SqlException error) {
        return fields("FATAL", error.code(), error.message(), error.fields());
    }

    /** The source is the text that the error's position refers to. Clients count its characters from 1. */
    static Map<Character, String> error(SqlException error, String source) {
        Map<Character, String> fields = fields("ERROR", error.code(), error.message(), error.fields());
        if (error.position() >= 0 && error.position() <= source.length()) {
            fields.put('P', Integer.toString(source.codePointCount(0, error.position()) + 1));
        }
        return fields;
    }

    static Map<Character, String> notice(Notice notice) {
        return fields(notice.severity().name(), notice.code(), notice.message(), notice.fields());
    }

    private static Map<Character, String> fields(
            String severity, String code, String message, Map<ErrorField, String> optional) {
        Map<Character, String> fields = new LinkedHashMap<>();
        fields.put('S', severity);
        fields.put('V', severity);
        fields.put('C', code);
        fields.put('M', message);
        optional.forEach((field, text) -> fields.put(field.tag(), text));
        return fields;
    }
}
