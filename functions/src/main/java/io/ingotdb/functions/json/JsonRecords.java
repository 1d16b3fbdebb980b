package io.ingotdb.functions.json;

import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes rows, arrays and other SQL values of documents. */
final class JsonRecords {
    private final FunctionContext session;

    JsonRecords(FunctionContext session) {
        this.session = session;
    }

    @Builtin(
            value =
                    "json_populate_record(base anyelement, from_json json, use_json_as_text bool = 'false') -> anyelement",
            stable = true)
    static @Nullable Object populateText(
            Call call, @Nullable Object base, @Nullable Object json, @Nullable Boolean ignored) {
        return populate(call, base, json);
    }

    @Builtin(value = "jsonb_populate_record(anyelement, jsonb) -> anyelement", stable = true)
    static @Nullable Object populate(Call call, @Nullable Object base, @Nullable Object json) {
        List<Field> fields = fields(call, call.argumentType(0), base);
        return json == null
                ? base
                : new JsonRecords(call.session())
                        .checkedRow(call.argumentType(0), fields, (RowValue) base, Document.of(json));
    }

    @Builtin(value = "jsonb_populate_record_valid(anyelement, jsonb) -> bool", stable = true)
    static boolean isPopulatable(Call call, @Nullable Object base, @Nullable Object json) {
        fields(call, call.argumentType(0), base);
        try {
            populate(call, base, json);
            return true;
        } catch (SqlException e) {
            SqlJson.rethrowUnlessBadData(e);
            return false;
        }
    }

    @Builtin(
            value =
                    "json_populate_recordset(base anyelement, from_json json, use_json_as_text bool = 'false') -> SETOF anyelement",
            stable = true)
    static Iterator<Object> populateTextSet(Call call, @Nullable Object base, Object json, boolean ignored) {
        return populateSet(call, base, json);
    }

    @Builtin(value = "jsonb_populate_recordset(anyelement, jsonb) -> SETOF anyelement", stable = true)
    static Iterator<Object> populateSet(Call call, @Nullable Object base, Object json) {
        List<Field> fields = fields(call, call.resultType(), base);
        Document array = Document.of(json);
        if (!array.isArray() || !array.elements().stream().allMatch(Document::isObject)) {
            throw JsonAccess.invalid("the document must be an array of objects");
        }
        return array.elements().stream()
                .map(object ->
                        new JsonRecords(call.session()).checkedRow(call.resultType(), fields, (RowValue) base, object))
                .iterator();
    }

    @Builtin(value = "json_to_record(json) -> record", stable = true)
    @Builtin(value = "jsonb_to_record(jsonb) -> record", stable = true)
    static Object toRecord(Call call, Object json) {
        return new JsonRecords(call.session())
                .checkedRow(Types.RECORD, fields(call, Types.RECORD, null), null, Document.of(json));
    }

    @Builtin(value = "json_to_recordset(json) -> SETOF record", stable = true)
    @Builtin(value = "jsonb_to_recordset(jsonb) -> SETOF record", stable = true)
    static Iterator<Object> toRecordSet(Call call, Object json) {
        return populateSet(call, null, json);
    }

    private static List<Field> fields(Call call, SqlType type, @Nullable Object base) {
        if (type.base() instanceof CompositeType named) {
            return call.session().fields(named);
        } else if (!type.equals(Types.RECORD)) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "first argument must be a row type");
        }
        List<Field> fields = base instanceof RowValue row ? row.fields() : call.resultFields();
        if (fields == null) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "could not determine row type for result of %s",
                            call.name())
                    .hint(
                            "Provide a non-null record argument, or call the function in the FROM clause using a column definition list.");
        }
        return fields;
    }

    /** A document as a value of a type. A string is read as the type's text form, unless the type is JSON's own. */
    @Nullable
    Object convert(SqlType type, int modifier, @Nullable Object current, @Nullable Document json) {
        SqlType base = type.base();
        Object value;
        if (json == null || json.isNull()) {
            value = null;
        } else if (base.equals(Types.JSON) || base.equals(Types.JSONB)) {
            value = base.parse(json.value().toString(), session);
        } else if (base instanceof ArrayType array && !json.kind().equals("string")) {
            value = array(array.element(), modifier, json);
        } else if (base instanceof CompositeType named && !json.kind().equals("string")) {
            value = row(named, session.fields(named), (RowValue) current, json);
        } else {
            return Rejection.orThrow(type.read(requireNonNull(json.text()), modifier, session));
        }
        return checked(type, value);
    }

    private Object checkedRow(SqlType type, List<Field> fields, @Nullable RowValue base, Document json) {
        return requireNonNull(checked(type, row(type.base(), fields, base, json)));
    }

    private RowValue row(SqlType type, List<Field> fields, @Nullable RowValue base, Document json) {
        if (!json.isObject()) {
            throw JsonAccess.invalid("cannot call populate_composite on %s", json.isArray() ? "an array" : "a scalar");
        }
        Map<String, Document> members = new HashMap<>();
        json.members().forEach(member -> members.put(member.getKey(), member.getValue()));
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            Object current = base == null ? null : base.get(i);
            Document member = members.get(field.name());
            values[i] = field.dropped() || (member == null && base != null)
                    ? current
                    : convert(field.type(), field.modifier(), current, member);
        }
        return new RowValue(type, fields, values);
    }

    /** The first element at each depth gives the array its shape. */
    private ArrayValue array(SqlType element, int modifier, Document json) {
        List<Document> level = List.of(json);
        List<Integer> dimensions = new ArrayList<>();
        do {
            if (!level.stream().allMatch(Document::isArray)) {
                throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "expected JSON array");
            }
            List<List<Document>> rows = Lists.map(level, Document::elements);
            if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())
                    || dimensions.size() == ArrayValue.MAX_DIMENSIONS) {
                throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "malformed JSON array")
                        .detail("Multidimensional arrays must have sub-arrays with matching dimensions.");
            }
            dimensions.add(rows.get(0).size());
            level = rows.stream().flatMap(List::stream).toList();
        } while (!level.isEmpty() && level.get(0).isArray());
        return new ArrayValue(
                level.stream()
                        .map(each -> convert(element, modifier, null, each))
                        .toArray(),
                dimensions.stream().mapToInt(length -> length).toArray(),
                dimensions.stream().mapToInt(length -> 1).toArray());
    }

    private @Nullable Object checked(SqlType type, @Nullable Object value) {
        Rejection violation = type instanceof DomainType domain ? session.checkDomain(domain, value) : null;
        if (violation != null) {
            throw violation.toException();
        }
        return value;
    }
}
