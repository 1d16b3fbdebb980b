package io.ingotdb.system;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.SearchNames;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.storage.SequenceCounter;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small questions about the objects in the catalog. */
final class CatalogFunctions {
    private CatalogFunctions() {}

    @Builtin(value = "to_regclass(text) -> regclass", stable = true)
    @Builtin(value = "to_regtype(text) -> regtype", stable = true)
    @Builtin(value = "to_regproc(text) -> regproc", stable = true)
    @Builtin(value = "to_regprocedure(text) -> regprocedure", stable = true)
    @Builtin(value = "to_regoper(text) -> regoper", stable = true)
    @Builtin(value = "to_regoperator(text) -> regoperator", stable = true)
    @Builtin(value = "to_regnamespace(text) -> regnamespace", stable = true)
    @Builtin(value = "to_regrole(text) -> regrole", stable = true)
    @Builtin(value = "to_regcollation(text) -> regcollation", stable = true)
    static @Nullable Integer lookUp(Call call, SystemContext session, String name) {
        return call.resultType().read(name, session) instanceof Integer oid ? oid : null;
    }

    @Builtin(value = "to_regtypemod(text) -> int4", stable = true)
    static @Nullable Integer modifierOf(SystemContext session, String name) {
        ModifiedType type = new TypeNames(session)
                .find(SqlParser.parseTypeName(name, session.settings().current().dialect));
        return type == null ? null : type.modifier();
    }

    @Builtin(
            value =
                    "pg_sequence_parameters(sequence_oid oid, OUT start_value int8, OUT minimum_value int8, OUT maximum_value int8, OUT increment int8, OUT cycle_option bool, OUT cache_size int8, OUT data_type oid) -> record",
            stable = true)
    static Object[] sequenceParameters(SystemContext session, int oid) {
        Sequence.Options range = session.catalog().get(oid, Sequence.class).options();
        return new Object[] {
            range.start(),
            range.minimum(),
            range.maximum(),
            range.increment(),
            range.cycle(),
            range.cache(),
            range.type().oid()
        };
    }

    @Builtin(value = "pg_table_is_visible(oid) -> bool", stable = true)
    static @Nullable Boolean tableIsVisible(SystemContext session, int oid) {
        CatalogObject object = session.catalog().find(oid);
        return object == null
                ? null
                : Descriptions.relationName(session, object).equals(Identifiers.quote(object.name()));
    }

    @Builtin(value = "pg_type_is_visible(oid) -> bool", stable = true)
    static @Nullable Boolean typeIsVisible(SystemContext session, int oid) {
        SqlType type = session.type(oid);
        TypeDefinition definition = session.catalog().definitionOf(oid);
        return type == null
                ? null
                : definition == null
                        || type.equals(new TypeNames(session)
                                .find(QualifiedName.of(definition.nameOf(type), SqlException.NO_POSITION)));
    }

    @Builtin(value = "pg_function_is_visible(oid) -> bool", stable = true)
    static @Nullable Boolean functionIsVisible(SystemContext session, int oid) {
        return session.catalog().find(oid) instanceof Routine routine
                ? Descriptions.routineName(session, routine).equals(Identifiers.quote(routine.name()))
                : null;
    }

    @Builtin(value = "pg_operator_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_collation_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_opclass_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_opfamily_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_conversion_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_ts_config_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_ts_dict_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_ts_parser_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_ts_template_is_visible(oid) -> bool", stable = true)
    @Builtin(value = "pg_statistics_obj_is_visible(oid) -> bool", stable = true)
    static @Nullable Boolean isVisible(SystemContext session, int oid) {
        CatalogObject object = session.catalog().find(oid);
        if (object instanceof SearchObject search) {
            return new SearchNames(session).isVisible(search);
        }
        if (oid != 0 && oid < CatalogObject.FIRST_USER_OID) {
            return true;
        }
        return object == null
                ? null
                : Boolean.valueOf(session.searchPath().contains(object.header().parent()));
    }

    @Builtin(value = "pg_is_other_temp_schema(oid) -> bool", stable = true)
    static boolean isOtherTemporarySchema(SystemContext session, int oid) {
        return oid != session.temporarySchema()
                && session.catalog().find(oid) instanceof Schema schema
                && schema.name().startsWith("pg_temp_");
    }

    @Builtin(value = "pg_get_serial_sequence(text, text) -> text", stable = true)
    static @Nullable String serialSequence(SystemContext session, String tableName, String column) {
        Relation table = session.catalog().relation((Integer) Types.REGCLASS.parse(tableName, session));
        if (table.position(column) < 0) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN, "column \"%s\" of relation \"%s\" does not exist", column, table.name());
        }
        return session.catalog().members(table.oid(), Sequence.class).stream()
                .filter(sequence -> sequence.ownerColumn() == table.position(column))
                .map(sequence -> Descriptions.qualified(session, sequence, false))
                .findFirst()
                .orElse(null);
    }

    @Builtin(value = "pg_sequence_last_value(regclass) -> int8", isVolatile = true)
    static @Nullable Object lastValue(SystemContext session, int oid) {
        if (!(session.catalog().find(oid) instanceof Sequence sequence)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "\"%s\" is not a sequence",
                    session.catalog().relation(oid).name());
        }
        Authority authority = session.authority();
        if (!authority.allows(session.catalog(), sequence, Privilege.SELECT)
                && !authority.allows(session.catalog(), sequence, Privilege.USAGE)) {
            return null;
        }
        SequenceCounter.Position position = session.transaction().sequence(oid).position();
        return position.called() ? position.value() : null;
    }

    @Builtin(
            value = "pg_get_sequence_data(sequence_oid regclass, OUT last_value int8, OUT is_called bool) -> record",
            isVolatile = true)
    static Object[] sequenceData(SystemContext session, int oid) {
        SequenceCounter.Position position = session.catalog().find(oid) instanceof Sequence sequence
                        && session.authority().allows(session.catalog(), sequence, Privilege.SELECT)
                ? session.transaction().sequence(oid).position()
                : null;
        return position == null ? new Object[2] : new Object[] {position.value(), position.called()};
    }

    @Builtin("pg_options_to_table(options_array text[], OUT option_name text, OUT option_value text) -> SETOF record")
    static Iterator<Object[]> options(ArrayValue options) {
        return Arrays.stream(options.elements())
                .map(option -> Arrays.copyOf(String.valueOf(option).split("=", 2), 2, Object[].class))
                .iterator();
    }

    @Builtin(
            value =
                    "pg_available_extensions(OUT name name, OUT default_version text, OUT comment text) -> SETOF record",
            stable = true)
    static Iterator<Object[]> availableExtensions() {
        return Stream.concat(
                        Stream.<Object[]>of(new Object[] {"plpgsql", "1.0", "PL/pgSQL procedural language"}),
                        Bundles.all().stream()
                                .map(bundle -> new Object[] {bundle.name(), bundle.version(), bundle.comment()}))
                .iterator();
    }

    /** A column that {@code pg_database} had up to PostgreSQL 16. As a function of the row, it still serves the clients of that time. */
    @Builtin("daticulocale(record) -> text")
    static @Nullable Object icuLocale(RowValue database) {
        List<String> names = Lists.map(database.fields(), Field::name);
        if (!names.contains("datlocprovider")) {
            throw new SqlException(SqlState.UNDEFINED_COLUMN, "column \"daticulocale\" does not exist");
        }
        return Integer.valueOf('i').equals(database.get(names.indexOf("datlocprovider")))
                ? database.get(names.indexOf("datlocale"))
                : null;
    }

    @Builtin(value = "pg_tablespace_location(oid) -> text", stable = true)
    static String tablespaceLocation(SystemContext session, int oid) {
        return session.sharedCatalog().find(oid) instanceof Tablespace tablespace ? tablespace.location() : "";
    }
}
