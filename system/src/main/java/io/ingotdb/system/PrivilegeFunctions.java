package io.ingotdb.system;

import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.types.builtin.Types;
import org.jspecify.annotations.Nullable;

/** {@code has_table_privilege} and its like. Each role or object is given by name or by oid, and an unknown oid gives NULL. */
final class PrivilegeFunctions {
    private PrivilegeFunctions() {}

    @Builtin(value = "has_table_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onTable(SystemContext session, Object name, String privileges) {
        return onTable(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_table_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_table_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onTable(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onTable(name);
    }

    @Builtin(value = "has_any_column_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onAnyColumn(SystemContext session, Object name, String privileges) {
        return onAnyColumn(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_any_column_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_any_column_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onAnyColumn(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onAnyColumn(name);
    }

    @Builtin(value = "has_column_privilege(text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, int2, text) -> bool", stable = true)
    static @Nullable Boolean onColumn(SystemContext session, Object name, Object column, String privileges) {
        return onColumn(session, session.currentRole(), name, column, privileges);
    }

    @Builtin(value = "has_column_privilege(name, text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(name, oid, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, text, int2, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_column_privilege(oid, oid, int2, text) -> bool", stable = true)
    static @Nullable Boolean onColumn(
            SystemContext session, Object role, Object name, Object column, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onColumn(name, column);
    }

    @Builtin(value = "has_sequence_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onSequence(SystemContext session, Object name, String privileges) {
        return onSequence(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_sequence_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_sequence_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onSequence(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onSequence(name);
    }

    @Builtin(value = "has_function_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onFunction(SystemContext session, Object name, String privileges) {
        return onFunction(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_function_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_function_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onFunction(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onFunction(name);
    }

    @Builtin(value = "has_type_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onType(SystemContext session, Object name, String privileges) {
        return onType(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_type_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_type_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onType(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onType(name);
    }

    @Builtin(value = "has_parameter_privilege(text, text) -> bool", stable = true)
    static @Nullable Boolean onSetting(SystemContext session, Object name, String privileges) {
        return onSetting(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_parameter_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_parameter_privilege(oid, text, text) -> bool", stable = true)
    static @Nullable Boolean onSetting(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onSetting((String) name);
    }

    @Builtin(value = "has_schema_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onSchema(SystemContext session, Object name, String privileges) {
        return onSchema(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_schema_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_schema_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onSchema(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onNamed(ObjectKind.SCHEMA, Securable.SCHEMA, name);
    }

    @Builtin(value = "has_database_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onDatabase(SystemContext session, Object name, String privileges) {
        return onDatabase(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_database_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_database_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onDatabase(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onNamed(ObjectKind.DATABASE, Securable.DATABASE, name);
    }

    @Builtin(value = "has_language_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onLanguage(SystemContext session, Object name, String privileges) {
        return onLanguage(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_language_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_language_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onLanguage(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onNamed(ObjectKind.LANGUAGE, Securable.LANGUAGE, name);
    }

    @Builtin(value = "has_tablespace_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onTablespace(SystemContext session, Object name, String privileges) {
        return onTablespace(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_tablespace_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_tablespace_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onTablespace(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges)
                .onNamed(ObjectKind.TABLESPACE, Securable.TABLESPACE, name);
    }

    @Builtin(value = "has_foreign_data_wrapper_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_foreign_data_wrapper_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onWrapper(SystemContext session, Object name, String privileges) {
        return onWrapper(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_foreign_data_wrapper_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_foreign_data_wrapper_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_foreign_data_wrapper_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_foreign_data_wrapper_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onWrapper(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges)
                .onNamed(ObjectKind.FOREIGN_DATA_WRAPPER, Securable.FOREIGN_DATA_WRAPPER, name);
    }

    @Builtin(value = "has_server_privilege(text, text) -> bool", stable = true)
    @Builtin(value = "has_server_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onServer(SystemContext session, Object name, String privileges) {
        return onServer(session, session.currentRole(), name, privileges);
    }

    @Builtin(value = "has_server_privilege(name, text, text) -> bool", stable = true)
    @Builtin(value = "has_server_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_server_privilege(oid, text, text) -> bool", stable = true)
    @Builtin(value = "has_server_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onServer(SystemContext session, Object role, Object name, String privileges) {
        return new PrivilegeQuestion(session, role, privileges)
                .onNamed(ObjectKind.SERVER, Securable.FOREIGN_SERVER, name);
    }

    @Builtin(value = "row_security_active(oid) -> bool", stable = true)
    @Builtin(value = "row_security_active(text) -> bool", stable = true)
    static boolean hasPolicies(SystemContext session, Object name) {
        return PrivilegeQuestion.find(session, Types.REGCLASS, name) instanceof Relation table
                && session.authority().isSubjectToPolicies(table);
    }

    @Builtin(value = "has_largeobject_privilege(oid, text) -> bool", stable = true)
    static @Nullable Boolean onLargeObject(SystemContext session, int number, String privileges) {
        return onLargeObject(session, session.currentRole(), number, privileges);
    }

    @Builtin(value = "has_largeobject_privilege(name, oid, text) -> bool", stable = true)
    @Builtin(value = "has_largeobject_privilege(oid, oid, text) -> bool", stable = true)
    static @Nullable Boolean onLargeObject(SystemContext session, Object role, int number, String privileges) {
        return new PrivilegeQuestion(session, role, privileges).onLargeObject(number);
    }
}
